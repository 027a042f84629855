// What an answer file shows of its lab or exam: codelenses, and each failed check at its task's line.
import * as vscode from 'vscode';
import { type TaskResult, taskLines } from '../../../labs';
import { plural, points } from '../../webview/wording';
import { link } from '../shell/commands';
import { LANGUAGE, parse } from '../shell/documents';
import { hintsTaken, progressIn } from '../storage/progress';
import { answeredIn } from './answers';
import type { MockExams } from './exams';
import type { Library } from './library';
import type { Study } from './study';

export class Annotations implements vscode.CodeLensProvider, vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.changes.event;
  private readonly diagnostics = vscode.languages.createDiagnosticCollection('eslab-grade');
  private readonly registrations: vscode.Disposable;

  constructor(
    private readonly library: Library,
    private readonly study: Study,
    private readonly exams: MockExams,
  ) {
    const redraw = (): void => {
      this.changes.fire();
      for (const document of vscode.workspace.textDocuments) this.publish(document);
    };
    this.registrations = vscode.Disposable.from(
      this.diagnostics,
      vscode.languages.registerCodeLensProvider(LANGUAGE, this),
      ...[library, study, exams].map((source) => source.onDidChange(redraw)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.publish(document)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.diagnostics.delete(uri)),
    );
  }

  async provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
    const id = answeredIn(document, 'lab');
    return id === undefined ? this.examLenses(document) : this.labLenses(document, id);
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private async labLenses(document: vscode.TextDocument, id: string): Promise<vscode.CodeLens[]> {
    const lab = (await this.library.catalog()).labs.find((each) => each.id === id);
    const { uri } = document;
    const grade = link('$(checklist) Grade', 'gradeLab', uri);
    const header = [grade, link('Tasks', 'showTasks', uri), link('Reset', 'resetLab', uri)];
    const results = this.resultsFor(document);
    const isStale = this.study.attempt(id)?.text !== document.getText();
    const tasks = taskLines(document.getText()).flatMap(({ task, line }) => {
      const hints = lab?.tasks[task - 1]?.hints.length;
      if (hints === undefined) return [];
      const left = hints - hintsTaken(progressIn(this.study.progress, id), task);
      const result = results.find((each) => each.task === task);
      const verdict = result && `${verdictOf(result)}${isStale ? ' (edited since)' : ''}`;
      return lensesAt(line, [
        grade,
        link(`$(lightbulb) ${left > 0 ? `Hint (${left})` : 'Hints'}`, 'showHint', uri, task),
        ...(verdict ? [link(verdict, 'showTasks', uri, task)] : []),
      ]);
    });
    return [...lensesAt(headerLine(document), header), ...tasks];
  }

  private examLenses(document: vscode.TextDocument): vscode.CodeLens[] {
    const sitting = this.exams.sittingOf(document);
    if (!sitting) return [];
    const handIn = [link('$(send) Hand In', 'handInExam'), link('Tasks', 'showExam')];
    const results = this.resultsFor(document);
    const tasks = taskLines(document.getText()).flatMap(({ task, line }) => {
      const result = results.find((each) => each.task === task);
      return lensesAt(line, result ? [link(verdictOf(result), 'showTasks', document.uri)] : []);
    });
    return [
      ...lensesAt(headerLine(document), sitting.report ? [link('Report', 'showTasks', document.uri)] : handIn),
      ...tasks,
    ];
  }

  private resultsFor(document: vscode.TextDocument): readonly TaskResult[] {
    const id = answeredIn(document, 'lab');
    const attempt = id === undefined ? undefined : this.study.attempt(id);
    if (attempt?.file === document.uri.toString()) return attempt.grade.tasks;
    return this.exams.sittingOf(document)?.report?.questions.map(({ result }) => result) ?? [];
  }

  private publish(document: vscode.TextDocument): void {
    const failed = this.resultsFor(document).flatMap(({ checks }) => checks.filter(({ passed }) => !passed));
    if (failed.length === 0 && !this.diagnostics.has(document.uri)) return;
    const lines = taskLines(document.getText());
    const diagnostics = failed.map(({ task, name, message }) => {
      const { range } = document.lineAt((lines.find((each) => each.task === task)?.line ?? 1) - 1);
      const diagnostic = new vscode.Diagnostic(range, `${name}: ${message}`, vscode.DiagnosticSeverity.Warning);
      return Object.assign(diagnostic, { source: 'last grade' });
    });
    this.diagnostics.set(document.uri, diagnostics);
  }
}

function verdictOf({ passed, score, max }: TaskResult): string {
  return `$(${passed ? 'pass' : 'error'}) ${points(score)} of ${plural(max, 'point')}`;
}

function headerLine(document: vscode.TextDocument): number {
  return parse(document).directives.find(({ name }) => name === 'lab' || name === 'exam')?.line ?? 1;
}

function lensesAt(line: number, commands: readonly vscode.Command[]): vscode.CodeLens[] {
  return commands.map((command) => new vscode.CodeLens(new vscode.Range(line - 1, 0, line - 1, 0), command));
}
