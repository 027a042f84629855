// How far the learner has come in each lab.
import type { Grade } from '../../../labs';
import { type Format, hasShape, isListOf } from './versioned-file';

export interface LabProgress {
  readonly id: string;
  /** The best grade so far. A later, worse attempt does not take a pass away. */
  readonly best?: Pick<Grade, 'score' | 'max' | 'passed'>;
  /** One task number for each hint that was asked for. */
  readonly hints: readonly number[];
  /** The tasks whose solution was asked for. */
  readonly solutions: readonly number[];
}

export interface Progress {
  readonly labs: readonly LabProgress[];
}

export const PROGRESS: Format<Progress> = {
  name: 'progress',
  version: 1,
  empty: { labs: [] },
  isValid: ({ labs }) => isListOf(labs, isLabProgress),
};

function isLabProgress(lab: unknown): boolean {
  return (
    hasShape(lab, { id: 'string' }) &&
    [lab.hints, lab.solutions].every((tasks) => isListOf(tasks, Number.isInteger)) &&
    (lab.best === undefined || hasShape(lab.best, { score: 'number', max: 'number', passed: 'boolean' }))
  );
}

/** Nothing for a lab that was never started. */
export function progressIn(progress: Progress, id: string): LabProgress | undefined {
  return progress.labs.find((lab) => lab.id === id);
}

export function changeLab(progress: Progress, id: string, change: (lab: LabProgress) => LabProgress): Progress {
  const changed = change(progressIn(progress, id) ?? { id, hints: [], solutions: [] });
  return { ...progress, labs: [...progress.labs.filter((lab) => lab.id !== id), changed] };
}

export function withGrade(lab: LabProgress, { score, max, passed }: Grade): LabProgress {
  const isWorse = lab.best !== undefined && score / max < lab.best.score / lab.best.max;
  return isWorse ? lab : { ...lab, best: { score, max, passed } };
}

export function hintsTaken(lab: LabProgress | undefined, task: number): number {
  return lab?.hints.filter((number) => number === task).length ?? 0;
}
