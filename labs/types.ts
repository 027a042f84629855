// What the editor and the command line see of labs and grades. All of it is plain data that survives JSON.

import type { Target } from '../syntax';
import type { Check } from './format/schema';

export type Level = 'first-step' | 'practice' | 'exam';

export interface Lab {
  /** `<section>/<name>`: the lab's folder, relative to the folder of labs that holds it. */
  readonly id: string;
  readonly directory: string;
  readonly title: string;
  /** Ids from `OBJECTIVES`; the first is the one the lab is filed under. */
  readonly objectives: readonly string[];
  readonly level: Level;
  readonly minutes: number;
  /** True when the lab starts from something broken. */
  readonly repair: boolean;
  /** Like all of a lab's prose: paragraphs, `- ` lists and `code` in backticks. */
  readonly intro: string;
  /** Addresses of documentation pages. */
  readonly links: readonly string[];
  readonly tasks: readonly Task[];
  /** The texts of `setup.es`, `unseen.es` and `solution.es`; the first two may be empty. */
  readonly setup: string;
  readonly unseenSetup: string;
  readonly solution: string;
}

export interface Task {
  /** Counts from 1. */
  readonly number: number;
  readonly text: string;
  readonly points: number;
  /** From a nudge to nearly the answer. */
  readonly hints: readonly string[];
  readonly explanation: string;
  /** Requests that the answer file starts with, such as a broken search to mend; often empty. */
  readonly starter: string;
  /** This task's part of `solution.es`. */
  readonly solution: string;
  /** The objective that a mock exam counts the task under. */
  readonly objective: string;
  /** False for a task that a mock exam must not draw. */
  readonly exam: boolean;
  readonly checks: readonly Check[];
  /** The mutants of the solution that are still correct, each with the reason. */
  readonly harmless: Readonly<Record<string, string>>;
}

export interface Catalog {
  /** By objective, then from first step to exam level. */
  readonly labs: readonly Lab[];
  /** One for each lab that could not be read; the others are still usable. */
  readonly problems: readonly { readonly directory: string; readonly message: string }[];
}

export interface CheckResult {
  readonly task: number;
  readonly name: string;
  readonly passed: boolean;
  /** What was expected and what was seen; empty when the check passed. */
  readonly message: string;
  /** The line of the task's `# Task N` comment in the answer, or 1 when it has none. */
  readonly line: number;
}

export interface TaskResult {
  readonly task: number;
  readonly line: number;
  readonly score: number;
  readonly max: number;
  readonly passed: boolean;
  readonly checks: readonly CheckResult[];
}

export interface Grade {
  readonly lab: string;
  readonly score: number;
  readonly max: number;
  readonly passed: boolean;
  readonly tasks: readonly TaskResult[];
  /** The checks of all tasks, in order. */
  readonly checks: readonly CheckResult[];
}

export interface GradeOptions {
  /** Gives a new, empty embedded engine. It is called several times for one grade, and each target is closed. */
  readonly createScratch: () => Target | Promise<Target>;
  readonly signal?: AbortSignal;
  /** How long one request of the answer may take. */
  readonly requestTimeoutMilliseconds?: number;
}

export interface ExamQuestion {
  /** The N of its `# Task N` comment in the exam's answer file. */
  readonly number: number;
  readonly lab: string;
  /** The task's number within its lab. */
  readonly task: number;
  readonly objective: string;
}

export interface Exam {
  readonly seed: number;
  readonly minutes: number;
  readonly questions: readonly ExamQuestion[];
}

export interface ObjectiveReport {
  readonly objective: string;
  readonly title: string;
  readonly score: number;
  readonly max: number;
  /** Ids of the labs to practise next; empty after full marks. */
  readonly practise: readonly string[];
}

export interface ExamReport {
  readonly seed: number;
  readonly score: number;
  readonly max: number;
  /** In each result, `task` is the question's number. */
  readonly questions: readonly (ExamQuestion & { readonly result: TaskResult })[];
  readonly objectives: readonly ObjectiveReport[];
}

export interface ClusterPlan {
  /** What may be created on the cluster and is removed afterwards, such as `index blogs`. */
  readonly creates: readonly string[];
  /** Set when the lab cannot run on a remote cluster, as when it needs the embedded clock. */
  readonly refusal?: string;
}
