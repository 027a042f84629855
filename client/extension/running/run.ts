// One run, from its first step to its last, and what the panel is told of it.
import type * as vscode from 'vscode';
import type { RequestFile } from '../../../syntax';
import type { RunResult, RunStep } from '../../running';
import { TargetError } from '../../targets';
import { DRAWN_BODY_LIMIT, type RunDetail, type RunEntry, type RunPage } from '../../webview/protocol';
import { type Destination, labelOf } from '../connections/destinations';

export interface Source {
  readonly file: RequestFile;
  /** Where requests without `@connection` go. It is fixed at the start, so a switch cannot redirect half a run. */
  readonly fallback: Destination;
  /** The file that the text came from, for its `!file` lines, its settings and its captured values. */
  readonly uri?: vscode.Uri;
  /** Absent when the text is not that of an open file, as for a request from the history. */
  readonly document?: vscode.TextDocument;
}

const SHOWN_START = 100_000;

let lastId = 0;

export class Run {
  readonly id = ++lastId;
  readonly time = Date.now();
  readonly results: RunResult[] = [];
  /** By step, once it is known. */
  readonly destinations: Destination[] = [];
  readonly controller = new AbortController();

  constructor(
    readonly source: Source,
    readonly steps: readonly RunStep[],
  ) {}

  get isRunning(): boolean {
    return this.results.length < this.steps.length;
  }

  /** How much response text the run keeps in memory. */
  get characters(): number {
    return this.results.reduce((sum, { response }) => sum + (response?.body.length ?? 0), 0);
  }

  entry(index: number): RunEntry {
    const { line, title } = this.steps[index];
    const result = this.results.at(index);
    const destination = this.destinations.at(index);
    return {
      line,
      title,
      connection: destination ? labelOf(destination) : '',
      state: result?.state ?? (index === this.results.length ? 'running' : 'waiting'),
      status: result?.response?.status,
      milliseconds: result?.milliseconds,
      sent: result !== undefined && wasSent(result),
    };
  }

  page(): RunPage {
    const entries = this.steps.map((_, index) => this.entry(index));
    return { kind: 'run', id: this.id, running: this.isRunning, entries };
  }

  detail(index: number): RunDetail {
    const { request, response, problem, warnings, expectations } = this.results[index];
    return {
      run: this.id,
      index,
      request: request && { ...request, body: drawn(request.body) },
      body: drawn(response?.body),
      length: response?.body.length ?? 0,
      problem,
      warnings,
      expectations,
    };
  }
}

function wasSent({ response, error }: RunResult): boolean {
  const afterSending = ['unreachable', 'timeout', 'interrupted', 'cancelled', 'crashed'];
  return response !== undefined || (error instanceof TargetError && afterSending.includes(error.kind));
}

function drawn(body: string | undefined): string | undefined {
  return body !== undefined && body.length > DRAWN_BODY_LIMIT ? body.slice(0, SHOWN_START) : body;
}
