// What the extension and the panel say to each other. All of it is plain data that survives JSON.
import type { TaskResult } from '../../labs';
import type { WireRequest } from '../../syntax';
import type { MatchExplanation } from '../insight';

/** A larger body is not drawn: the panel gets its start, and offers to open or save the whole. */
export const DRAWN_BODY_LIMIT = 5_000_000;

export interface RunEntry {
  readonly line: number;
  /** The request line as written. */
  readonly title: string;
  readonly connection: string;
  readonly state: 'waiting' | 'running' | 'passed' | 'failed' | 'skipped';
  /** Absent when no response came. */
  readonly status?: number;
  readonly milliseconds?: number;
  /** False when it was never tried: it is malformed, or was refused or declined here. */
  readonly sent: boolean;
}

export interface RunDetail {
  readonly run: number;
  readonly index: number;
  readonly request?: WireRequest;
  readonly body?: string;
  /** Of the whole body, in characters. It exceeds the length of `body` when that was cut. */
  readonly length: number;
  /** Why no response came, or what to do about the one that did. */
  readonly problem?: string;
  readonly warnings: readonly string[];
  readonly expectations: readonly { readonly text: string; readonly passed: boolean; readonly message: string }[];
}

export interface RunPage {
  readonly kind: 'run';
  readonly id: number;
  readonly running: boolean;
  readonly entries: readonly RunEntry[];
  /** The entry to show. A new `turn` shows it again. */
  readonly focus?: { readonly index: number; readonly turn: number };
}

export interface TaskView {
  readonly number: number;
  readonly text: string;
  readonly points: number;
  /** Only those that the learner has asked for. */
  readonly hints: readonly string[];
  readonly hintsLeft: number;
  readonly result?: TaskResult;
  readonly explanation?: string;
  readonly solution?: string;
}

export interface LabPage {
  readonly kind: 'lab';
  readonly id: string;
  readonly title: string;
  readonly facts: readonly string[];
  readonly intro: string;
  readonly links: readonly string[];
  readonly tasks: readonly TaskView[];
  readonly grade?: { readonly score: number; readonly max: number; readonly passed: boolean; readonly on?: string };
  /** The answer was edited after it was graded. */
  readonly stale: boolean;
  readonly grading: boolean;
  readonly next?: LabLink;
  /** The task to scroll to, or 0 for the top. A new `turn` scrolls again. */
  readonly focus?: { readonly task: number; readonly turn: number };
}

export interface LabLink {
  readonly id: string;
  readonly title: string;
}

export interface ExamPage {
  readonly kind: 'exam';
  readonly seed: number;
  /** Sent anew every second: the panel may run on another machine, whose clock differs. */
  readonly millisecondsLeft: number;
  readonly tasks: readonly (TaskView & { readonly intro: string })[];
  readonly report?: {
    readonly score: number;
    readonly max: number;
    readonly objectives: readonly {
      readonly title: string;
      readonly score: number;
      readonly max: number;
      readonly practise: readonly LabLink[];
    }[];
  };
}

export interface ImportPage {
  readonly kind: 'import';
  readonly file: string;
  readonly index: string;
  readonly connection: string;
  readonly imported: number;
  /** Why the import ended before the end of the file. */
  readonly stopped?: string;
  readonly notes: readonly string[];
  readonly rejected: readonly { readonly line: number; readonly reason: string }[];
}

export interface WhyPage {
  readonly kind: 'why';
  readonly title: string;
  readonly connection: string;
  readonly explanation: MatchExplanation;
}

export type Page = RunPage | LabPage | ExamPage | ImportPage | WhyPage;

export type ToPanel =
  | { readonly type: 'page'; readonly page: Page; readonly select: boolean }
  | { readonly type: 'detail'; readonly detail: RunDetail };

export type EntryAction = 'detail' | 'reveal' | 'open' | 'save' | 'copy' | 'why';
export type LabAction = 'grade' | 'hint' | 'solution' | 'reset' | 'reveal';

export type FromPanel =
  | { readonly type: 'ready' }
  | { readonly type: 'copy'; readonly text: string }
  | { readonly type: 'save'; readonly name: string; readonly text: string }
  | { readonly type: 'cancel' }
  | { readonly type: 'why'; readonly id?: string }
  | { readonly type: 'entry'; readonly action: EntryAction; readonly run: number; readonly index: number }
  | { readonly type: 'lab'; readonly action: LabAction; readonly lab: string; readonly task?: number }
  | { readonly type: 'openLab'; readonly lab: string }
  | { readonly type: 'exam'; readonly action: 'handIn' | 'reveal'; readonly task?: number };
