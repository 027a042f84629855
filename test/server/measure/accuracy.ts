// How often validation raises a false error, catches a misspelt key, and completion offers the right key.
import fc from 'fast-check';
import { complete } from '../../../server/completion/complete';
import { contentOf } from '../../../server/common/nodes';
import { AnalysedFile } from '../../../server/file/analysed-file';
import type { Span } from '../../../syntax';
import { SEED } from '../../syntax/arbitraries';
import { applyEdits } from '../support';
import type { Sample } from './corpus';

export interface Tally {
  total: number;
  misses: string[];
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export function errorsIn(samples: readonly Sample[]): Tally {
  const misses = samples.flatMap(({ name, text }) => {
    const error = new AnalysedFile(text).findings().find(({ severity }) => severity === 'error');
    return error ? `${name}: ${error.message}` : [];
  });
  return { total: samples.length, misses };
}

/** One key of each request gets one slip. It counts when a diagnostic's fix gives back the very text. */
export function misspellings(samples: readonly Sample[], seed = SEED): Tally {
  const dice = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat())), {
    seed,
    numRuns: samples.length,
  });
  const tally: Tally = { total: 0, misses: [] };
  samples.forEach(({ name, text }, index) => {
    const keys = fixedKeys(text);
    if (keys.length === 0) return;
    const [pick, ...rolls] = dice[index];
    const key = keys[pick % keys.length];
    const slipped = withSlip(text.slice(key.start, key.end), rolls);
    const broken = applyEdits(text, [{ ...key, text: slipped }]);
    const fixes = new AnalysedFile(broken).findings().flatMap(({ fix }) => fix ?? []);
    tally.total++;
    if (!fixes.some(({ edits }) => applyEdits(broken, edits) === text)) {
      tally.misses.push(`${name}: ${text.slice(key.start, key.end)} as ${slipped}`);
    }
  });
  return tally;
}

/** Each key in turn is emptied, and the cursor put between its quotes. */
export function completions(samples: readonly Sample[]): Tally {
  const tally: Tally = { total: 0, misses: [] };
  for (const { name, text } of samples) {
    for (const key of fixedKeys(text)) {
      const wanted = text.slice(key.start, key.end);
      const offers = complete(new AnalysedFile(applyEdits(text, [{ ...key, text: '' }])), key.start);
      tally.total++;
      if (!offers.some(({ label }) => label === wanted)) tally.misses.push(`${name}: ${wanted}`);
    }
  }
  return tally;
}

/** The written keys that the model names, as opposed to those the user chooses. A dotted setting is one key. */
function fixedKeys(text: string): Span[] {
  const analysed = new AnalysedFile(text);
  if (analysed.file.requests.length === 0) return [];
  return analysed.readingAt(0).reading.places.flatMap((place) => {
    if (!place.key || !place.member || text[contentOf(place.key).end] !== '"') return [];
    let first = place;
    while (text[contentOf(first.key!).start - 1] === '.' && first.parent?.member) first = first.parent;
    const span = { start: contentOf(first.key!).start, end: contentOf(place.key).end };
    return text[span.start - 1] === '"' ? [span] : [];
  });
}

/** Drops, doubles, replaces or adds a letter, or swaps two. */
function withSlip(key: string, [kind, place, letter]: number[]): string {
  const at = place % key.length;
  const [before, rest, other] = [key.slice(0, at), key.slice(at), LETTERS[letter % LETTERS.length]];
  const slips = [
    rest.slice(1),
    rest[0] + rest,
    other + rest.slice(1),
    other + rest,
    (rest[1] ?? '') + rest[0] + rest.slice(2),
  ];
  const changed = slips.map((slip) => before + slip).filter((slipped) => slipped !== key && slipped !== '');
  return changed[kind % changed.length];
}
