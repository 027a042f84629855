// How the scores of several children become that of their parent.
import { illegalArgument, type ObjectReader } from '../../common';
import { type Matches, scoreAt } from '../query';

const SCORE_MODES = ['none', 'avg', 'sum', 'max', 'min'] as const;

export type ScoreMode = (typeof SCORE_MODES)[number];

export interface Families {
  /** By the number of the family: how many children match, and the score that they give it. */
  readonly counts: Int32Array;
  readonly scores: Float64Array;
}

export function readScoreMode(reader: ObjectReader, otherwise: ScoreMode): ScoreMode {
  const written = reader.string('score_mode') ?? otherwise;
  const mode = SCORE_MODES.find((known) => known === written);
  if (!mode) throw illegalArgument(`No score mode for child query [${written}] found`);
  return mode;
}

/** `familyOf` numbers the families from 0 up to `size`. */
export function gather(
  children: Matches,
  mode: ScoreMode,
  size: number,
  familyOf: (child: number) => number,
): Families {
  const counts = new Int32Array(size);
  const scores = new Float64Array(size);
  const combine =
    mode === 'max' ? Math.max : mode === 'min' ? Math.min : (left: number, right: number): number => left + right;
  children.docs.forEach((child, at) => {
    const family = familyOf(child);
    const score = mode === 'none' ? 0 : scoreAt(children, at);
    scores[family] = counts[family]++ === 0 ? score : combine(scores[family], score);
  });
  return { counts, scores: mode === 'avg' ? scores.map((total, family) => total / counts[family]) : scores };
}
