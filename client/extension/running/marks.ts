// Ties the steps of runs to their places in files that go on being edited.
import * as vscode from 'vscode';
import { tryParseExactJson } from '../../../syntax';
import type { RunResult } from '../../running';
import { readCauses } from '../../webview/models/error';
import type { RunEntry } from '../../webview/protocol';
import type { Run } from './run';
import type { Runner } from './runner';

/** It holds no response, so that an old run can be let go while its status stays above the request. */
export interface Mark {
  readonly run: number;
  readonly index: number;
  start: number;
  readonly length: number;
  entry: RunEntry;
  /** `offset` counts from `start`. */
  error?: { readonly offset: number; readonly message: string };
}

export class Marks implements vscode.Disposable {
  private readonly marks = new WeakMap<vscode.TextDocument, Mark[]>();
  private readonly byRun = new WeakMap<Run, Mark[]>();
  private readonly diagnostics = vscode.languages.createDiagnosticCollection('eslab-run');
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private readonly registrations: vscode.Disposable;

  constructor(runner: Runner) {
    this.registrations = vscode.Disposable.from(
      this.diagnostics,
      runner.onDidStart((run) => this.place(run)),
      runner.onDidProgress((run) => this.record(run)),
      runner.onDidEnd(({ source: { document } }) => document && this.publish(document)),
      vscode.workspace.onDidChangeTextDocument((event) => this.follow(event)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.diagnostics.delete(uri)),
    );
  }

  in(document: vscode.TextDocument): readonly Mark[] {
    return this.marks.get(document) ?? [];
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private place(run: Run): void {
    const { document } = run.source;
    if (!document) return;
    const added = run.steps.map((step, index): Mark => {
      const { start, end } = step.node ?? step.directive;
      return { run: run.id, index, start, length: end - start, entry: run.entry(index) };
    });
    const taken = new Set(added.map(({ start }) => start));
    this.byRun.set(run, added);
    this.marks.set(document, [...this.in(document).filter(({ start }) => !taken.has(start)), ...added]);
    this.publish(document);
    this.changes.fire();
  }

  private record(run: Run): void {
    const index = run.results.length - 1;
    const [finished, next] = this.byRun.get(run)?.slice(index, index + 2) ?? [];
    if (!finished) return;
    finished.entry = run.entry(index);
    finished.error = placedError(run.results[index]);
    if (next) next.entry = run.entry(index + 1);
    this.changes.fire();
  }

  /** A status says nothing about a request that was edited since, so an edit inside one removes its mark. */
  private follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    let marks = this.in(document);
    if (marks.length === 0) return;
    const hadErrors = marks.some(({ error }) => error);
    for (const { rangeOffset: from, rangeLength, text } of contentChanges) {
      const to = from + rangeLength;
      // Text right after a request may be its new body or the rest of its URL.
      const extendsIt = text.trim() !== '';
      marks = marks.filter(({ start, length }) => to <= start || from >= start + length + Number(extendsIt));
      for (const mark of marks) if (to <= mark.start) mark.start += text.length - rangeLength;
    }
    this.marks.set(document, [...marks]);
    if (hadErrors) this.publish(document);
  }

  private publish(document: vscode.TextDocument): void {
    const diagnostics = this.in(document).flatMap(({ start, error, entry }) => {
      if (!error) return [];
      const diagnostic = new vscode.Diagnostic(tokenAt(document, start + error.offset), error.message);
      diagnostic.source = entry.connection || 'ES Lab';
      return [diagnostic];
    });
    if (!document.isClosed) this.diagnostics.set(document.uri, diagnostics);
  }
}

/** A cluster points at the start of a value, at its end, or into a script. */
function tokenAt(document: vscode.TextDocument, offset: number): vscode.Range {
  const position = document.positionAt(offset);
  const quoted = /^"[^"]*"/.exec(document.lineAt(position).text.slice(position.character))?.[0];
  const word = document.getWordRangeAtPosition(position, /[\w.@$-]+/);
  return word ?? new vscode.Range(position, position.translate(0, quoted?.length ?? 1));
}

function placedError({ step, errorOffset, response, problem }: RunResult): Mark['error'] {
  // The language server has marked what is malformed already.
  const isMalformed = step.node?.problems.some(({ start }) => start === errorOffset) && !response;
  if (errorOffset === undefined || isMalformed) return undefined;
  const causes = readCauses(tryParseExactJson(response?.body ?? '')).map(({ reason }) => reason);
  return { offset: errorOffset - (step.node ?? step.directive).start, message: causes.join('\n') || (problem ?? '') };
}
