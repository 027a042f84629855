// The light front of labs and exams: their commands and view, and the signs that they have to be loaded.
import * as vscode from 'vscode';
import { type Sandbox, sandboxOf } from '../connections/sandbox';
import { onDidMoveDestination } from '../connections/status-bar';
import { registerCommands, setContext } from '../shell/commands';
import { parse, requestEditor } from '../shell/documents';
import { report } from '../shell/messages';
import type { Labs, LabServices } from './labs';
import { LabsView } from './view';

const COMMANDS: readonly (keyof Labs['commands'])[] = [
  'openLab',
  'gradeLab',
  'gradeLabOnCluster',
  'showTasks',
  'showHint',
  'showSolution',
  'resetLab',
  'refreshLabs',
  'startExam',
  'showExam',
  'handInExam',
  'loadSampleData',
];

export class LabsEntry implements vscode.Disposable {
  private readonly view = new LabsView(async () => (await this.load()).tree());
  private readonly registrations: vscode.Disposable;
  private labs: Promise<Labs> | undefined;
  private answerKind = '';

  constructor(private readonly services: LabServices) {
    const commands = COMMANDS.map((name) => [
      name,
      async (subject: unknown, task?: number) => (await this.load()).commands[name](subject, task),
    ]);
    this.registrations = vscode.Disposable.from(
      registerCommands(Object.fromEntries(commands)),
      this.view,
      onDidMoveDestination(services.destinations, () => this.noticeAnswerFile()),
    );
    setTimeout(() => {
      this.noticeAnswerFile();
      if (this.hasOpenExam()) this.load().catch(report);
    });
  }

  async prepareSandbox(sandbox: Sandbox): Promise<void> {
    await (await this.load()).sandboxes.prepare(sandbox);
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private load(): Promise<Labs> {
    return (this.labs ??= import('./labs').then(({ Labs }) => new Labs(this.services, () => this.view.refresh())));
  }

  private noticeAnswerFile(): void {
    const editor = requestEditor();
    const [kind] = (editor ? sandboxOf(parse(editor.document)) : '').split(' ');
    if (kind === this.answerKind) return;
    this.answerKind = kind;
    setContext('answer', kind);
    if (kind !== '') this.load().catch(report);
  }

  private hasOpenExam(): boolean {
    try {
      const latest = this.services.record.read().sittings.at(-1);
      return latest !== undefined && !latest.report;
    } catch {
      // Starting an exam reads the record again, and says then what is wrong with it.
      return false;
    }
  }
}
