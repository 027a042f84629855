// Starts and cancels runs, and keeps the recent ones. What shows them listens to its events.
import * as vscode from 'vscode';
import { parseRequestFile, type RequestFile, type RequestNode } from '../../../syntax';
import { bodyFileReader, type Captures, planRun, type PrepareOptions, type RunOptions, runSteps } from '../../running';
import { effectOf } from '../../targets';
import type { Destination, Destinations } from '../connections/destinations';
import { sandboxOf } from '../connections/sandbox';
import { outsideVariables } from '../shell/variables';
import { confirmation } from './confirmation';
import { Run, type Source } from './run';

const KEPT_RUNS = 50;
const KEPT_CHARACTERS = 100_000_000;

export class Runner implements vscode.Disposable {
  private readonly starts = new vscode.EventEmitter<Run>();
  private readonly progress = new vscode.EventEmitter<Run>();
  private readonly ends = new vscode.EventEmitter<Run>();
  readonly onDidStart = this.starts.event;
  /** A step has its result. */
  readonly onDidProgress = this.progress.event;
  readonly onDidEnd = this.ends.event;
  private readonly captures = new Map<string, Captures>();
  /** Oldest first. */
  readonly runs: Run[] = [];

  constructor(private readonly destinations: Destinations) {}

  /** Without `requests`, the whole file. They must come from `source.file`. */
  async run(source: Source, requests?: readonly RequestNode[]): Promise<Run> {
    const run = new Run(source, planRun(source.file, requests));
    if (run.steps.length === 0) throw new Error('There is no request to run. Write one such as: GET _cat/indices');
    this.runs.push(run);
    this.starts.fire(run);
    await runSteps(source.file, run.steps, this.optionsFor(run));
    this.forgetOldRuns();
    this.ends.fire(run);
    if (run.results.some(({ request, step }) => !step.node || (request && effectOf(request) !== 'read'))) {
      this.destinations.announceChange();
    }
    return run;
  }

  runText(text: string, fallback: Destination, uri?: vscode.Uri): Promise<Run> {
    return this.run({ file: parseRequestFile(text), fallback, uri });
  }

  /** A snapshot of the file: the run is not disturbed by typing. */
  sourceOf(document: vscode.TextDocument): Source {
    const file: RequestFile = parseRequestFile(document.getText());
    return { file, document, uri: document.uri, fallback: this.destinations.named(undefined, sandboxOf(file)) };
  }

  destinationOf(source: Source, connectionName: string | undefined): Destination {
    if (connectionName === undefined) return source.fallback;
    return this.destinations.named(connectionName, sandboxOf(source.file));
  }

  prepareOptions({ uri }: Source): PrepareOptions {
    const key = uri?.toString() ?? '';
    const captures = this.captures.get(key) ?? new Map();
    this.captures.set(key, captures);
    return { variables: outsideVariables(uri), captures, readBodyFile: (path) => readBodyFile(uri, path) };
  }

  find(id: number): Run | undefined {
    return this.runs.find((run) => run.id === id);
  }

  /** Without an id, every run. */
  cancel(id?: number): void {
    for (const run of this.runs) if (id === undefined || run.id === id) run.controller.abort();
  }

  dispose(): void {
    this.cancel();
  }

  private optionsFor(run: Run): RunOptions {
    const { signal } = run.controller;
    return {
      ...this.prepareOptions(run.source),
      ...(sandboxOf(run.source.file) !== '' && { readBodyFile: refuseBodyFile }),
      signal,
      confirm: confirmation(run),
      resolveTarget: (name) => {
        const destination = this.destinationOf(run.source, name);
        run.destinations[run.results.length] = destination;
        return this.destinations.open(destination);
      },
      loadSampleData: async (argument, target) => {
        const { loadSampleData, parseLoad } = await import('../../../labs');
        const { name, ...options } = parseLoad(argument);
        return loadSampleData(name, target, { ...options, signal });
      },
      onResult: (result) => {
        run.results.push(result);
        this.progress.fire(run);
      },
    };
  }

  private forgetOldRuns(): void {
    let characters = this.runs.reduce((sum, run) => sum + run.characters, 0);
    for (const run of this.runs.slice(0, -1).filter(({ isRunning }) => !isRunning)) {
      if (this.runs.length <= KEPT_RUNS && characters <= KEPT_CHARACTERS) return;
      characters -= run.characters;
      this.runs.splice(this.runs.indexOf(run), 1);
    }
  }
}

async function readBodyFile(uri: vscode.Uri | undefined, path: string): Promise<string> {
  if (!vscode.workspace.isTrusted) throw new Error(`A body is read from ${path} only in a trusted workspace.`);
  if (uri?.scheme !== 'file') throw new Error(`Save this file first, so that ${path} can be found from its folder.`);
  return bodyFileReader(uri.fsPath)(path);
}

function refuseBodyFile(): never {
  throw new Error('An answer cannot take a body from a file, because the grader reads the answer alone.');
}
