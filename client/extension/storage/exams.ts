// The mock exams that were sat, oldest first. Only the last one can still be running.
import type { Exam, ExamReport } from '../../../labs';
import { type Format, hasShape, isListOf } from './versioned-file';

export interface Sitting {
  /** As drawn. It is kept because the same seed draws other tasks once labs are added. */
  readonly exam: Exam;
  /** Epoch milliseconds, so the clock runs on while the editor is closed. */
  readonly started: number;
  /** The address of the answer file. */
  readonly file: string;
  /** The answer as it was handed in. It is stored before grading, so a failed grading gives no extra time. */
  readonly answer?: string;
  readonly report?: ExamReport;
}

export interface Exams {
  readonly sittings: readonly Sitting[];
}

export const EXAMS: Format<Exams> = {
  name: 'exam-record',
  version: 1,
  empty: { sittings: [] },
  isValid: ({ sittings }) => isListOf(sittings, isSitting),
};

function isSitting(sitting: unknown): boolean {
  return (
    hasShape(sitting, { started: 'number', file: 'string', answer: 'string?', report: 'object?' }) &&
    hasShape(sitting.exam, { seed: 'number', minutes: 'number' }) &&
    isListOf(sitting.exam.questions, (question) =>
      hasShape(question, { number: 'number', lab: 'string', task: 'number' }),
    )
  );
}

export function millisecondsLeft({ exam, started }: Sitting, now: number): number {
  return Math.max(0, started + exam.minutes * 60_000 - now);
}

export function changeSitting(exams: Exams, started: number, change: (sitting: Sitting) => Sitting): Exams {
  return { ...exams, sittings: exams.sittings.map((each) => (each.started === started ? change(each) : each)) };
}
