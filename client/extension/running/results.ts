// Shows runs in the panel, and carries out what its buttons ask for.
import * as vscode from 'vscode';
import type { EntryAction } from '../../webview/protocol';
import { copy, type Panel, save } from '../panel/panel';
import { registerCommands, setContext } from '../shell/commands';
import { showDocument } from '../shell/documents';
import type { ReadOnlyTexts } from '../shell/read-only-texts';
import type { Why } from '../tools/why';
import type { Marks } from './marks';
import { readableBody } from './readable-body';
import type { Run } from './run';
import type { Runner } from './runner';

const REDRAW_MILLISECONDS = 100;

export interface ResultServices {
  readonly runner: Runner;
  readonly marks: Marks;
  readonly panel: Panel;
  readonly texts: ReadOnlyTexts;
  readonly why: Why;
}

export class Results implements vscode.Disposable {
  private shown: Run | undefined;
  private focus: { index: number; turn: number } | undefined;
  private redraw: NodeJS.Timeout | undefined;
  private readonly registrations: vscode.Disposable;

  constructor(private readonly services: ResultServices) {
    const { runner, panel } = services;
    panel.on('cancel', () => this.shown?.controller.abort());
    panel.on('entry', ({ action, run, index }) => this.shown?.id === run && this.act(action, this.shown, index));
    const noteRunning = (): void =>
      setContext(
        'running',
        runner.runs.some(({ isRunning }) => isRunning),
      );
    this.registrations = vscode.Disposable.from(
      runner.onDidStart((run) => this.show(run)),
      runner.onDidProgress(() => (this.redraw ??= setTimeout(() => this.update(), REDRAW_MILLISECONDS))),
      runner.onDidEnd(() => this.update()),
      runner.onDidStart(noteRunning),
      runner.onDidEnd(noteRunning),
      registerCommands({ showResult: (id: number, index: number) => this.showEarlier(id, index) }),
    );
  }

  dispose(): void {
    clearTimeout(this.redraw);
    this.registrations.dispose();
  }

  private show(run: Run, index?: number): void {
    this.shown = run;
    this.focus = index === undefined ? undefined : { index, turn: Date.now() };
    this.services.panel.show({ ...run.page(), focus: this.focus });
  }

  private showEarlier(id: number, index: number): void {
    const run = this.services.runner.find(id);
    if (!run) throw new Error('That response is no longer kept. Run the request again.');
    this.show(run, index);
  }

  private update(): void {
    clearTimeout(this.redraw);
    this.redraw = undefined;
    if (this.shown) this.services.panel.update({ ...this.shown.page(), focus: this.focus });
  }

  private async act(action: EntryAction, run: Run, index: number): Promise<void> {
    if (action === 'detail') return this.services.panel.showDetail(run.detail(index));
    if (action === 'reveal') return this.reveal(run, index);
    const { request, response, step } = run.results[index];
    if (action === 'why') {
      return request && this.services.why.explain({ request, destination: run.destinations[index], title: step.title });
    }
    const { text, extension } = readableBody(response?.body ?? '');
    if (action === 'copy') return copy(text);
    if (action === 'save') return save(`response.${extension}`, text);
    return this.services.texts.show(`response.${extension}`, text);
  }

  private async reveal({ id, source: { document }, steps }: Run, index: number): Promise<void> {
    if (!document) return;
    const mark = this.services.marks.in(document).find((each) => each.run === id && each.index === index);
    await showDocument(document.uri, mark ? document.positionAt(mark.start).line + 1 : steps[index].line);
  }
}
