import { seek } from '../../store/doc-ids';
import type { FilteredText } from '../components';

export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Applies replacements, given in order, and remembers how they moved the offsets after them. */
export function rewrite(input: string, replacements: Iterable<Replacement>): FilteredText {
  const points: number[] = [];
  const shifts: number[] = [];
  let text = '';
  let copied = 0;
  let shift = 0;
  for (const { start, end, text: inserted } of replacements) {
    text += input.slice(copied, start) + inserted;
    copied = end;
    const growth = inserted.length - (end - start);
    // Each character that a replacement has too many maps to the last one that it replaced.
    for (let extra = growth; extra > 0; extra--) {
      points.push(text.length - extra);
      shifts.push(--shift);
    }
    if (growth >= 0) continue;
    points.push(text.length);
    shifts.push((shift -= growth));
  }
  const sorted = Int32Array.from(points);
  return {
    text: text + input.slice(copied),
    originalOffset: (offset) => offset + (shifts[seek(sorted, offset + 1) - 1] ?? 0),
  };
}
