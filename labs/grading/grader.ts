// Grades answers to one lab. Each task is replayed on a cluster of its own, so no check disturbs another task.

import { checkerOf } from '../checks/table';
import { LabError } from '../errors';
import type { Check } from '../format/schema';
import { type DataVariant, type PlayerOptions, RequestStopped } from '../replay/player';
import { changesCluster, parseScript, parseTasks, requestsOf, type Script, type TaskScript } from '../replay/script';
import type { Grade, GradeOptions, Lab, Task, TaskResult } from '../types';
import { attempt, type Attempt, type Observation } from './attempt';
import { explain } from './explain';
import { gradeOf, taskResult } from './score';
import { ScratchStage, type Stage } from './stage';
import { Workbench } from './workbench';

const NO_ANSWER: TaskScript = { line: 1, steps: [], problems: [] };

export async function gradeAnswer(lab: Lab, answer: string, options: GradeOptions): Promise<Grade> {
  return withGrader(lab, new ScratchStage(options.createScratch), options, (grader) => grader.grade(answer));
}

export async function withGrader<Result>(
  lab: Lab,
  stage: Stage,
  options: PlayerOptions,
  work: (grader: Grader) => Promise<Result>,
): Promise<Result> {
  const workbench = new Workbench(lab, stage, options);
  try {
    return await work(new Grader(lab, workbench));
  } finally {
    await workbench.clear();
  }
}

export class Grader {
  private readonly solutions: readonly Script[];
  private readonly stopped = new WeakSet<Script>();
  private readonly references = new Map<string, Attempt>();

  constructor(
    readonly lab: Lab,
    private readonly workbench: Workbench,
  ) {
    const tasks = parseTasks(lab.solution);
    this.solutions = lab.tasks.map((task) => tasks.get(task.number) ?? NO_ANSWER);
  }

  async grade(answer: string): Promise<Grade> {
    const scripts = parseTasks(answer);
    if (scripts.size === 1 && this.lab.tasks.length === 1) scripts.set(1, scripts.get(0) ?? NO_ANSWER);
    const results: TaskResult[] = [];
    const written: Script[] = [];
    const mended: Script[] = [];
    for (const task of this.lab.tasks) {
      const script = scripts.get(task.number);
      const result = await this.gradeAfterEither(task, script, mended, written);
      results.push(result);
      written.push(script && !this.stopped.has(script) ? script : NO_ANSWER);
      mended.push(script && result.passed ? script : this.solutions[task.number - 1]);
    }
    return gradeOf(this.lab.id, results);
  }

  /** `earlier` is what ran before the task: by default, the solutions of the tasks before it. */
  async gradeTask(task: Task, script: TaskScript | undefined, earlier?: readonly Script[]): Promise<TaskResult> {
    const line = script?.line ?? 1;
    const failAll = (message: string): TaskResult =>
      taskResult(
        task,
        line,
        task.checks.map(() => message),
      );
    if (!script) return failAll(`The answer has no "# Task ${task.number}" comment to put this task's requests under.`);
    const blank = whyUnanswered(task, script);
    if (blank) return failAll(blank);
    try {
      return taskResult(task, line, await this.judge(task, script, earlier ?? this.solutionsBefore(task)));
    } catch (error) {
      if (!(error instanceof RequestStopped)) throw error;
      this.stopped.add(script);
      await this.workbench.clear();
      return failAll(`${error.message} Look for a script that never ends, or a request that needs too much memory.`);
    }
  }

  /** What the solution's own requests and checks run into; empty for a sound lab. */
  async solutionMishaps(task: Task): Promise<readonly string[]> {
    return (await this.reference(task, 'visible')).mishaps;
  }

  /**
   * A mistake costs only its own task, so a failed task is replaced by its solution. But a later task may build on
   * what the learner did write, so that is tried too, and the better result counts.
   */
  private async gradeAfterEither(
    task: Task,
    script: TaskScript | undefined,
    mended: readonly Script[],
    written: readonly Script[],
  ): Promise<TaskResult> {
    const result = await this.gradeTask(task, script, mended);
    const differs = written.some((own, at) => own !== mended[at] && [own, mended[at]].some(changesCluster));
    if (result.passed || !differs) return result;
    const other = await this.gradeTask(task, script, written);
    return other.score > result.score ? other : result;
  }

  /** One message for each check, empty where it passed. */
  private async judge(task: Task, script: Script, earlier: readonly Script[]): Promise<string[]> {
    const messages = await this.judgeOn('visible', task, script, earlier);
    const retried = task.checks.map((check, at) => messages[at] === '' && (check.unseen ?? compares(check)));
    if (!this.workbench.hasUnseenData || !retried.includes(true)) return messages;
    const unseen = await this.judgeOn('unseen', task, script, earlier);
    return messages.map((message, at) =>
      retried[at] && unseen[at] ? `Right on the lab's data, but not on a second data set. ${unseen[at]}` : message,
    );
  }

  private async judgeOn(
    variant: DataVariant,
    task: Task,
    script: Script,
    earlier: readonly Script[],
  ): Promise<string[]> {
    const reference = task.checks.some(compares) ? await this.reference(task, variant) : undefined;
    const player = await this.workbench.playerAfter(earlier, variant);
    const { observations, mishaps } = await attempt(player, script, task.checks);
    return task.checks.map((check, at) => {
      const wanted = compares(check) ? this.requireSeen(reference?.observations[at], task, check) : undefined;
      const observation = observations[at];
      const fault =
        'seen' in observation ? checkerOf(check).judge(check, observation.seen, wanted) : observation.failure;
      return fault === undefined ? '' : explain(fault, check, script, mishaps);
    });
  }

  private async reference(task: Task, variant: DataVariant): Promise<Attempt> {
    const key = `${task.number} ${variant}`;
    const known = this.references.get(key);
    if (known) return known;
    try {
      const player = await this.workbench.playerAfter(this.solutionsBefore(task), variant);
      const made = await attempt(player, this.solutions[task.number - 1], task.checks);
      this.references.set(key, made);
      return made;
    } catch (error) {
      throw error instanceof RequestStopped ? new LabError(`${this.lab.id}: the solution's ${error.message}`) : error;
    }
  }

  private solutionsBefore(task: Task): readonly Script[] {
    return this.solutions.slice(0, task.number - 1);
  }

  private requireSeen(observation: Observation | undefined, task: Task, check: Check): unknown {
    const fault =
      observation && 'seen' in observation
        ? checkerOf(check).judge(check, observation.seen, observation.seen)
        : observation?.failure;
    if (fault === undefined && observation && 'seen' in observation) return observation.seen;
    throw new LabError(`${this.lab.id}, task ${task.number}: the solution fails its check "${check.name}". ${fault}`);
  }
}

function compares(check: Check): boolean {
  return checkerOf(check).compares === true;
}

function whyUnanswered(task: Task, script: Script): string | undefined {
  const spelling = (source: Script): string =>
    requestsOf(source)
      .map(({ file, node }) => file.text.slice(node.start, node.end).replace(/\s/g, ''))
      .join();
  if (requestsOf(script).length === 0) return script.problems[0] ?? 'There is no request under this task yet.';
  return spelling(script) === spelling(parseScript(task.starter)) ? 'The given request is still unchanged.' : undefined;
}
