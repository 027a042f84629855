// Runs steps one at a time and in order. A failure does not stop the rest.
import {
  type Directive,
  readDuration,
  type RequestFile,
  type RequestNode,
  responseDirectivesOf,
  UnsendableRequestError,
  type WireRequest,
  type WireResponse,
} from '../../syntax';
import { effectOf, messageOf, TargetError } from '../targets';
import { errorOffsetOf } from './error-place';
import { prepareInScope } from './prepare';
import { Refresher } from './refresh';
import { requireValid, Scope } from './scope';
import type { Captures, NamedTarget, RunOptions, RunResult, RunStep } from './types';
import { judge, readDemands } from './verdict';

/** Filled in as a step goes, so that a failure is reported with all that was known by then. */
type Draft = { -readonly [Key in keyof RunResult]: RunResult[Key] };

interface Run extends RunOptions {
  readonly file: RequestFile;
  readonly captures: Captures;
  readonly refresher: Refresher;
}

/** Each step gets exactly one result. Files that share a `refresher` see each other's writes on a remote cluster. */
export async function runSteps(
  file: RequestFile,
  steps: readonly RunStep[],
  options: RunOptions,
  refresher: Refresher = new Refresher(),
): Promise<RunResult[]> {
  const run: Run = { ...options, file, captures: options.captures ?? new Map(), refresher };
  const results: RunResult[] = [];
  for (const [index, step] of steps.entries()) {
    const result: Draft = { step, state: 'skipped', warnings: [], expectations: [] };
    if (!run.signal?.aborted && results.at(-1)?.state !== 'skipped') {
      run.onStart?.(step, index);
      const performing = step.node ? runRequest(run, step.node, result) : runDirective(run, step.directive, result);
      await performing.catch((error: unknown) => Object.assign(result, failure(error)));
    }
    results.push(result);
    await run.onResult?.(result, index);
  }
  return results;
}

async function runRequest(run: Run, node: RequestNode, result: Draft): Promise<void> {
  const scope = new Scope(run.file, result.step, run);
  const demands = readDemands(responseDirectivesOf(run.file, node), scope);
  // A value from an earlier run must not stand in for one that this run fails to get.
  for (const { name } of demands.captures) run.captures.delete(name);
  const { request, warnings, connectionName } = await prepareInScope(run.file, node, scope, run);
  Object.assign(result, { request, warnings });
  const named = await resolveTarget(run, connectionName, result);
  if (effectOf(request) === 'destructive' && !(await isConfirmed(run, named, request, result))) return;
  const response = await send(run, named, request, result);
  Object.assign(result, judge(response, demands, run.captures));
  if (response.status < 400 || result.state === 'passed') return;
  result.errorOffset = errorOffsetOf(run.file, node, response.body, scope.values);
}

async function runDirective(run: Run, directive: Directive, result: Draft): Promise<void> {
  requireValid(directive);
  const scope = new Scope(run.file, result.step, run);
  const argument = scope.substitute(directive.argument, directive);
  const named = await resolveTarget(run, scope.connectionName(), result);
  if (directive.name === 'load') return loadSampleData(run, named, argument, result);
  if (named.remote) throw new Error(`@advance moves the embedded engine's clock, and ${named.name} is a real cluster.`);
  result.request = { method: 'POST', path: `/_eslab/clock/_advance?by=${readDuration(argument)}` };
  result.state = (await send(run, named, result.request, result)).status < 400 ? 'passed' : 'failed';
}

async function loadSampleData(run: Run, named: NamedTarget, argument: string, result: Draft): Promise<void> {
  if (!run.loadSampleData) throw new Error('Sample data cannot be loaded here.');
  if (!(await isConfirmed(run, named, { method: 'POST', path: '/_bulk' }, result))) return;
  const started = performance.now();
  await run.loadSampleData(argument, named.target);
  Object.assign(result, { state: 'passed', milliseconds: Math.round(performance.now() - started) });
}

async function resolveTarget(run: Run, connectionName: string | undefined, result: Draft): Promise<NamedTarget> {
  result.connection = connectionName;
  const named = await run.resolveTarget(connectionName);
  result.connection = named.name;
  return named;
}

async function isConfirmed(run: Run, named: NamedTarget, request: WireRequest, { step }: Draft): Promise<boolean> {
  return !named.remote || !run.confirm || run.confirm({ step, request, connection: named.name });
}

async function send(run: Run, named: NamedTarget, request: WireRequest, result: Draft): Promise<WireResponse> {
  const refresher = named.remote && run.refresh !== false ? run.refresher : undefined;
  const doubts = (await refresher?.refreshBefore(named, request, run.signal)) ?? [];
  const started = performance.now();
  const response = await named.target.send(request, run.signal);
  const milliseconds = Math.round(performance.now() - started);
  Object.assign(result, { response, milliseconds, warnings: [...result.warnings, ...doubts, ...response.warnings] });
  refresher?.noteWrite(named, request, response);
  return response;
}

function failure(error: unknown): Partial<RunResult> {
  const cancelled = error instanceof TargetError && error.kind === 'cancelled';
  const errorOffset = error instanceof UnsendableRequestError ? error.offset : undefined;
  return { state: cancelled ? 'skipped' : 'failed', problem: messageOf(error), error, errorOffset };
}
