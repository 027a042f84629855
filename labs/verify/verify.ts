// Tests a lab: its solution and right answers pass, and blank, idle and wrong answers do not.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseRequestFile } from '../../syntax';
import { LabError } from '../errors';
import { answerFileText, splitIntoSections } from '../format/answer-file';
import { LAB_FILE, readLabText } from '../format/load';
import { type Grader, withGrader } from '../grading/grader';
import { ScratchStage } from '../grading/stage';
import { parseScript, parseTasks, requestsOf } from '../replay/script';
import type { Grade, GradeOptions, Lab, Task } from '../types';
import { mutantsOf } from './mutants';

const LEAST_RIGHT = 2;
const LEAST_WRONG = 3;
const KNOWN_FILES = [LAB_FILE, 'setup.es', 'unseen.es', 'solution.es', 'right', 'wrong'];

export interface VerifyOptions extends GradeOptions {
  /** Also grades every mutant of the solution. */
  readonly mutate?: boolean;
}

export interface Verification {
  readonly lab: string;
  readonly passed: boolean;
  readonly problems: readonly string[];
  readonly right: number;
  readonly wrong: number;
  readonly mutants: number;
  /** The mutants that got full marks. */
  readonly survivors: number;
}

interface Sample {
  readonly name: string;
  readonly text: string;
}

export async function verifyLab(lab: Lab, options: VerifyOptions): Promise<Verification> {
  const [right, wrong] = [samplesIn(lab, 'right'), samplesIn(lab, 'wrong')];
  const problems = layoutProblems(lab, right, wrong);
  const counts = { mutants: 0, survivors: 0 };
  try {
    await withGrader(lab, new ScratchStage(options.createScratch), options, async (grader) => {
      const unsound = await solutionProblems(grader);
      problems.push(...unsound);
      if (unsound.length > 0) return;
      problems.push(...(await freePoints(grader)));
      for (const { name, text } of right) problems.push(...failures(name, await grader.grade(text)));
      for (const sample of wrong) problems.push(...(await uncaught(grader, sample)));
      for (const task of options.mutate ? lab.tasks : []) problems.push(...(await mutate(grader, task, counts)));
    });
  } catch (error) {
    if (!(error instanceof LabError)) throw error;
    problems.push(error.message);
  }
  return { lab: lab.id, passed: problems.length === 0, problems, right: right.length, wrong: wrong.length, ...counts };
}

function samplesIn(lab: Lab, folder: string): Sample[] {
  const directory = join(lab.directory, folder);
  return visibleFiles(directory)
    .filter((file) => file.endsWith('.es'))
    .map((file) => ({ name: `${folder}/${file}`, text: readLabText(join(directory, file)) }));
}

function visibleFiles(directory: string): string[] {
  return existsSync(directory)
    ? readdirSync(directory)
        .filter((name) => !name.startsWith('.'))
        .sort()
    : [];
}

function layoutProblems(lab: Lab, right: readonly Sample[], wrong: readonly Sample[]): string[] {
  const problems = visibleFiles(lab.directory)
    .filter((file) => !KNOWN_FILES.includes(file))
    .map((file) => `${file} is no part of a lab.`);
  if (right.length < LEAST_RIGHT) problems.push(`right/ needs at least ${LEAST_RIGHT} answers.`);
  if (wrong.length < LEAST_WRONG) problems.push(`wrong/ needs at least ${LEAST_WRONG} answers.`);
  const spellings = [lab.solution, ...right.map(({ text }) => text)].map(spellingOf);
  const copies = right.filter((_, position) => spellings.indexOf(spellings[position + 1]) <= position);
  return [...problems, ...copies.map(({ name }) => `${name} is written like the solution or another right answer.`)];
}

function spellingOf(text: string): string {
  const requests = requestsOf(parseScript(text));
  return requests.map(({ node }) => text.slice(node.start, node.end).replace(/\s/g, '')).join();
}

async function solutionProblems(grader: Grader): Promise<string[]> {
  const problems: string[] = [];
  for (const task of grader.lab.tasks) {
    problems.push(
      ...(await grader.solutionMishaps(task)).map((mishap) => `solution.es, task ${task.number}: ${mishap}`),
    );
  }
  return problems.length > 0 ? problems : failures('solution.es', await grader.grade(grader.lab.solution));
}

function failures(name: string, grade: Grade): string[] {
  return grade.checks
    .filter((check) => !check.passed)
    .map((check) => `${name} fails task ${check.task}, "${check.name}": ${check.message}`);
}

/** The blank file, and for each task an answer that sends something yet does nothing, must score 0. */
async function freePoints(grader: Grader): Promise<string[]> {
  const blank = await grader.grade(answerFileText(grader.lab));
  const problems = blank.score > 0 ? [`The blank answer scores ${blank.score}.`] : [];
  const idle = { ...parseScript('GET _cluster/health'), line: 1 };
  for (const task of grader.lab.tasks) {
    const { checks, score } = await grader.gradeTask(task, idle);
    const free = checks.filter((check, position) => check.passed && !task.checks[position].guard);
    if (score > 0)
      problems.push(`Task ${task.number}: "${free[0].name}" passes with nothing done. Mark it as a guard.`);
  }
  return problems;
}

/** A near miss names, under its task's comment, the check that must catch it: `# @fails NAME`. */
async function uncaught(grader: Grader, { name, text }: Sample): Promise<string[]> {
  const claims = splitIntoSections(text).flatMap((section) =>
    parseRequestFile(section.text)
      .directives.filter((directive) => directive.name === 'fails')
      .map((directive) => ({ number: section.task, check: directive.argument })),
  );
  const problems = claims.length === 0 ? [`${name} names no check. Add "# @fails NAME" under its "# Task N".`] : [];
  for (const { number, check } of claims) {
    const task = grader.lab.tasks[number - 1] as Task | undefined;
    const script = parseTasks(text).get(number);
    const result = task && (await grader.gradeTask(task, script)).checks.find((own) => own.name === check);
    const typo = script && requestsOf(script).flatMap(({ node }) => node.problems)[0];
    if (!result) problems.push(`${name} names the check "${check}", which task ${number} does not have.`);
    else if (typo) problems.push(`${name} is malformed, so it tests no check. Line ${typo.line}: ${typo.message}`);
    else if (result.passed) problems.push(`${name} passes the check "${check}" of task ${number}.`);
  }
  return problems;
}

async function mutate(grader: Grader, task: Task, counts: { mutants: number; survivors: number }): Promise<string[]> {
  const survivors: string[] = [];
  for (const { name, text } of mutantsOf(task.solution)) {
    counts.mutants++;
    if ((await grader.gradeTask(task, { ...parseScript(text), line: 1 })).passed) survivors.push(name);
  }
  counts.survivors += survivors.length;
  const unexplained = survivors.filter((name) => !Object.hasOwn(task.harmless, name));
  const stale = Object.keys(task.harmless).filter((name) => !survivors.includes(name));
  return [
    ...unexplained.map(
      (name) => `Task ${task.number}: the mutant "${name}" gets full marks. Add a check, or list it as harmless.`,
    ),
    ...stale.map((name) => `Task ${task.number}: "${name}" is listed as harmless, but no such mutant gets full marks.`),
  ];
}
