// `eslab grade`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  findLab,
  type Grade,
  gradeAnswer,
  gradeOnCluster,
  type Lab,
  planClusterGrading,
  readAnswerHeader,
} from '../../../labs';
import type { NamedTarget } from '../../running';
import { EXIT, raiseExitStatus } from '../exit';
import { readInputs } from '../input';
import { printable, printJsonLine, printLine, printProblem } from '../output';
import { remoteFromOptions } from '../remote';
import { type Case, junitDocument } from '../run/junit';
import type { GradeCommandOptions } from './commands';
import { foldersOf, printTask, SCRATCH } from './support';

export async function gradeFile(id: string, path: string, options: GradeCommandOptions): Promise<void> {
  const lab = findLab(id, foldersOf(options));
  // ESLAB_URL is for running files. Grading goes to a real cluster only when a flag says so.
  const remote = remoteFromOptions(options, { ...process.env, ESLAB_URL: undefined });
  const answer = (await readInputs([path])).at(0)?.text;
  if (answer === undefined) return;
  const writtenFor = readAnswerHeader(answer).lab ?? lab.id;
  if (writtenFor !== lab.id) printProblem(`${path} was started for ${writtenFor}, and is graded as ${lab.id}.`);
  const grade = remote
    ? await gradeRemotely(lab, answer, remote, options).finally(() => remote.target.close())
    : await gradeAnswer(lab, answer, SCRATCH);
  printGrade(grade, options);
  if (options.junit !== undefined) writeJunit(grade, options.junit);
  if (!grade.passed) raiseExitStatus(EXIT.failed);
}

async function gradeRemotely(
  lab: Lab,
  answer: string,
  remote: NamedTarget,
  options: GradeCommandOptions,
): Promise<Grade> {
  if (options.readOnly) throw new Error('A lab creates its own data, so it cannot be graded with --read-only.');
  const plan = await planClusterGrading(lab, answer, SCRATCH);
  if (plan.refusal) throw new Error(plan.refusal);
  const list = plan.creates.map((label) => `\n  ${label}`).join('');
  printProblem(`On ${remote.name}, grading creates these and then removes them:${list}`);
  if (!options.yes) throw new Error('Nothing was sent. Add --yes to go ahead.');
  // An interrupted grade must still clean up.
  const controller = new AbortController();
  const interrupt = (): void => controller.abort(new Error('Interrupted. What the lab created has been removed.'));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    return await gradeOnCluster(lab, answer, remote.target, plan, { signal: controller.signal });
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

function printGrade({ lab, score, max, passed, tasks, checks }: Grade, options: GradeCommandOptions): void {
  if (options.json) return printJsonLine({ lab, score, max, passed, checks });
  tasks.forEach(printTask);
  printLine(printable(`${lab}: ${score} of ${max} points${passed ? ', passed' : ''}`));
}

function writeJunit(grade: Grade, path: string): void {
  const cases = grade.checks.map(({ task, name, passed, message }): Case => {
    return { name: `task ${task}: ${name}`, seconds: 0, verdict: passed ? undefined : 'failure', message };
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, junitDocument([{ path: grade.lab, cases }]));
}
