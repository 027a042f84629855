// The mock exam: tasks drawn by seed from different labs, graded together.

import type { Target } from '../syntax';
import { LabError } from './errors';
import { asComment, HOW_TO_ANSWER, readAnswerHeader, taskBlock } from './format/answer-file';
import { withGrader } from './grading/grader';
import { totalOf } from './grading/score';
import { ScratchStage } from './grading/stage';
import { type Objective, OBJECTIVES } from './objectives';
import { Random } from './random';
import { Player } from './replay/player';
import { parseScript, parseTasks, type Script } from './replay/script';
import type { Catalog, Exam, ExamQuestion, ExamReport, GradeOptions, Lab, ObjectiveReport, Task } from './types';

const QUESTIONS = 10;
const MINUTES = 180;
const MOST_LABS_TO_PRACTISE = 3;
const DRAWN_LINE = /^# Drawn, for the grader: (.*)$/m;

interface Source {
  readonly lab: Lab;
  readonly task: Task;
}

export function drawExam(catalog: Catalog, seed: number): Exam {
  const random = new Random(seed % 2 ** 32, Math.floor(seed / 2 ** 32));
  const pool = catalog.labs.flatMap((lab) => lab.tasks.filter((task) => task.exam).map((task) => ({ lab, task })));
  const drawn: Source[] = [];
  // The second round matters only to a catalog that covers few objectives.
  for (const objective of [...spreadObjectives(random), ...spreadObjectives(random)]) {
    const free = pool.filter(
      ({ lab, task }) => task.objective === objective.id && !drawn.some((own) => own.lab === lab),
    );
    const harder = free.filter(({ lab }) => lab.level !== 'first-step');
    if (free.length > 0 && drawn.length < QUESTIONS) drawn.push(random.pick(harder.length > 0 ? harder : free));
  }
  return toExam(seed, random.shuffle(drawn));
}

/** Takes the sections in turn, so that an exam covers them all. */
function spreadObjectives(random: Random): Objective[] {
  const sections = random.shuffle([...new Set(OBJECTIVES.map(({ section }) => section))]);
  const lists = sections.map((section) => random.shuffle(OBJECTIVES.filter((own) => own.section === section)));
  return OBJECTIVES.flatMap((_, round) => lists.flatMap((list) => list[round] ?? []));
}

function toExam(seed: number, sources: readonly Source[]): Exam {
  const questions = sources.map(({ lab, task }, position) => {
    return { number: position + 1, lab: lab.id, task: task.number, objective: task.objective };
  });
  return { seed, minutes: MINUTES, questions };
}

export function examFileText(exam: Exam, catalog: Catalog): string {
  const about = `A mock exam of ${exam.questions.length} tasks, for ${exam.minutes} minutes.\n\n${HOW_TO_ANSWER}`;
  const blocks = exam.questions.map((question) => {
    const { lab, task } = sourceOf(question, catalog);
    return taskBlock(question.number, task.points, `${lab.intro}\n\n${task.text}`, task.starter);
  });
  const drawn = exam.questions.map(({ lab, task }) => `${encodeURI(lab)}#${task}`).join(' ');
  return [`# @exam ${exam.seed}\n${asComment(about)}`, ...blocks, `# Drawn, for the grader: ${drawn}\n`].join('\n');
}

/** The file names its tasks, because the same seed draws others once labs have been added. */
export function readExam(text: string, catalog: Catalog): Exam {
  const { examSeed } = readAnswerHeader(text);
  if (examSeed === undefined)
    throw new LabError('This is not the answer file of a mock exam: it has no "# @exam" line.');
  const drawn = DRAWN_LINE.exec(text)?.[1].trim().split(/\s+/);
  if (!drawn) return drawExam(catalog, examSeed);
  const sources = drawn
    .map((entry) => entry.split('#'))
    .map(([lab, task]) => sourceOf({ lab: decodeURI(lab), task: Number(task) }, catalog));
  return toExam(examSeed, sources);
}

/** Puts on one empty cluster what every task starts from: its lab's setup, and the tasks before it, solved. */
export async function setUpExam(exam: Exam, catalog: Catalog, cluster: Target, engine?: Target): Promise<void> {
  const player = new Player({ cluster, engine });
  const loaded = new Set<string>();
  for (const question of exam.questions) {
    const { lab, task } = sourceOf(question, catalog);
    await player.prepare(withoutLoads(parseScript(lab.setup), loaded), `${lab.id}/setup.es`);
    const earlier = [...parseTasks(lab.solution)].filter(([number]) => number < task.number);
    for (const [, script] of earlier) await player.play(script, { trusted: false });
  }
}

/** Labs share the sample data under its own name, and only read it. */
function withoutLoads(script: Script, loaded: Set<string>): Script {
  const steps = script.steps.filter((step) => step.kind !== 'load' || !loaded.has(step.argument));
  for (const step of steps) if (step.kind === 'load' && !/\sinto\s/.test(step.argument)) loaded.add(step.argument);
  return { ...script, steps };
}

export async function gradeExam(
  exam: Exam,
  catalog: Catalog,
  answer: string,
  options: GradeOptions,
): Promise<ExamReport> {
  const scripts = parseTasks(answer);
  const questions: ExamReport['questions'][number][] = [];
  for (const question of exam.questions) {
    const { lab, task } = sourceOf(question, catalog);
    const script = scripts.get(question.number) ?? { line: 1, steps: [], problems: [] };
    const stage = new ScratchStage(options.createScratch);
    const result = await withGrader(lab, stage, options, (grader) => grader.gradeTask(task, script));
    const checks = result.checks.map((check) => ({ ...check, task: question.number }));
    questions.push({ ...question, result: { ...result, task: question.number, checks } });
  }
  const objectives = OBJECTIVES.flatMap((objective) => reportOn(objective, questions, catalog) ?? []);
  return { seed: exam.seed, ...totalOf(questions.map(({ result }) => result)), questions, objectives };
}

function reportOn(
  { id, title }: Objective,
  all: ExamReport['questions'],
  catalog: Catalog,
): ObjectiveReport | undefined {
  const questions = all.filter((question) => question.objective === id);
  if (questions.length === 0) return undefined;
  const failed = questions.filter(({ result }) => !result.passed).map(({ lab }) => lab);
  const related = catalog.labs.filter((lab) => lab.objectives[0] === id).map((lab) => lab.id);
  const practise = failed.length === 0 ? [] : [...new Set([...failed, ...related])].slice(0, MOST_LABS_TO_PRACTISE);
  return { objective: id, title, ...totalOf(questions.map(({ result }) => result)), practise };
}

function sourceOf(question: Pick<ExamQuestion, 'lab' | 'task'>, catalog: Catalog): Source {
  const lab = catalog.labs.find(({ id }) => id === question.lab);
  const task = lab?.tasks[question.task - 1];
  if (lab && task) return { lab, task };
  throw new LabError(`The exam holds task ${question.task} of the lab ${question.lab}, which cannot be found.`);
}
