// `eslab run`: the files are one run, so a later one sees what an earlier one wrote.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { directiveProblems, parseRequestFile, type RequestFile } from '../../../syntax';
import { bodyFileReader, environmentVariables, planRun, Refresher, type RunOptions, runSteps } from '../../running';
import { messageOf } from '../../targets';
import { EXIT, raiseExitStatus } from '../exit';
import { readInputs } from '../input';
import { counted, printable, printLine, printProblem } from '../output';
import { Targets } from '../targets';
import type { RunCommandOptions } from './command';
import { type FileOutcome, junitReport } from './junit';
import { describeResult, jsonLine } from './report';
import { explainEmptySearch } from './why';

export async function runFiles(paths: readonly string[], options: RunCommandOptions): Promise<void> {
  const targets = new Targets(options, 'eslab run');
  const inputs = await readInputs(paths);
  // Later files may depend on the missing one.
  if (inputs.length < paths.length) return;
  const stop = new AbortController();
  const interrupt = (): void => {
    raiseExitStatus(EXIT.failed);
    stop.abort();
  };
  process.once('SIGINT', interrupt);
  const shared = sharedOptions(targets, options, stop.signal);
  const refresher = new Refresher();
  const outcomes: FileOutcome[] = [];
  try {
    await targets.start();
    for (const { path, text } of inputs) {
      const file = parseRequestFile(text);
      const onResult = reporter(path, file, { options, targets, stop });
      const errors = reportFileProblems(path, file);
      if (errors.length > 0 && options.bail) stop.abort();
      const ofFile = { ...shared, readBodyFile: bodyFileReader(path), onResult };
      outcomes.push({ path, errors, results: await runSteps(file, planRun(file), ofFile, refresher) });
    }
  } finally {
    process.off('SIGINT', interrupt);
    await targets.close();
  }
  if (!options.json) process.stderr.write(`${summary(outcomes)}\n`);
  if (options.junit !== undefined) await writeReport(options.junit, outcomes);
}

function sharedOptions(targets: Targets, options: RunCommandOptions, signal: AbortSignal): RunOptions {
  return {
    resolveTarget: (name) => targets.resolve(name),
    variables: new Map([...environmentVariables(process.env), ...(options.var ?? [])]),
    loadSampleData: async (argument, target) => {
      const { loadSampleData, parseLoad } = await import('../../../labs');
      const { name, ...load } = parseLoad(argument);
      return loadSampleData(name, target, { ...load, signal });
    },
    refresh: options.refresh,
    signal,
  };
}

interface Session {
  readonly options: RunCommandOptions;
  readonly targets: Targets;
  readonly stop: AbortController;
}

function reporter(path: string, file: RequestFile, { options, targets, stop }: Session): RunOptions['onResult'] {
  return async (result) => {
    const failed = result.state === 'failed';
    if (!failed && (options.quiet || (result.state === 'skipped' && !result.problem))) return;
    const why = options.why ? await explainEmptySearch(result, targets, stop.signal) : undefined;
    if (!options.json) printLine(printable(describeResult(path, file, result, why)));
    else if (result.step.node || failed) printLine(jsonLine(path, file, result, why));
    if (failed) raiseExitStatus(EXIT.failed);
    if (failed && options.bail) stop.abort();
  };
}

/** Prints what is wrong outside the requests, such as a misspelt method, and returns the errors among it. */
function reportFileProblems(path: string, file: RequestFile): FileOutcome['errors'] {
  // A run refuses the request of a broken directive. A misspelt one would pass unseen, as a test that never fails.
  const doubts = directiveProblems(file).filter(({ severity }) => severity !== 'error' || file.requests.length === 0);
  const problems = [...file.problems, ...doubts];
  for (const { line, severity, message } of problems) printProblem(`${path}:${line}: ${severity}: ${message}`);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) raiseExitStatus(EXIT.failed);
  return errors;
}

function summary(outcomes: readonly FileOutcome[]): string {
  const results = outcomes.flatMap((outcome) => outcome.results);
  const count = (state: string): number => results.filter((result) => result.state === state).length;
  const errors = outcomes.flatMap((outcome) => outcome.errors).length;
  const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped` : '';
  const unread = errors > 0 ? `; ${counted(errors, 'error')} outside the requests` : '';
  return `${count('passed')} passed, ${count('failed')} failed${skipped}${unread}`;
}

async function writeReport(path: string, outcomes: readonly FileOutcome[]): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, junitReport(outcomes));
  } catch (error) {
    throw new Error(`Cannot write the JUnit report to ${path}: ${messageOf(error)}`, { cause: error });
  }
}
