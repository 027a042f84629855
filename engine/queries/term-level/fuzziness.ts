// How many edits a fuzzy search allows, and which terms lie within them.
import { badRequest, illegalArgument, type ObjectReader } from '../../common';
import { Decimal } from '../../json';
import type { Field } from '../../mapping';
import type { Query } from '../query';
import { expandingQuery, type TermPattern } from '../scoring/expansion';
import { editDistanceOf } from './edit-distance';

/** Gives the edits allowed for a term. */
export type Fuzziness = (term: string) => number;

export interface FuzzyOptions {
  readonly prefixLength: number;
  readonly maxExpansions: number;
  readonly transpositions: boolean;
  readonly rewrite?: string;
}

export const AUTO_FUZZINESS = byLength(3, 6);

export function readFuzziness(reader: ObjectReader): Fuzziness | undefined {
  return reader.converted('fuzziness', (value) => {
    if (typeof value === 'boolean') throw illegalArgument("Can't parse fuzziness on token: [VALUE_BOOLEAN]");
    return parseFuzziness(String(value instanceof Decimal ? Math.trunc(value.value) : value));
  });
}

export function parseFuzziness(written: string): Fuzziness {
  const text = written.toUpperCase();
  if (text === '') throw illegalArgument('fuzziness cannot be null or empty.');
  if (text === 'AUTO') return AUTO_FUZZINESS;
  if (text.startsWith('AUTO:')) return parseLengths(text);
  const edits = Number(text);
  if (Number.isNaN(edits)) throw illegalArgument(`fuzziness cannot be [${written}].`);
  if (!Number.isInteger(edits)) throw illegalArgument(`fuzziness needs to be one of 0.0, 1.0 or 2.0 but was ${edits}`);
  if (edits < 0 || edits > 2) throw illegalArgument(`Valid edit distances are [0, 1, 2] but was [${edits}]`);
  return () => edits;
}

export function fuzzyQuery(field: Field, term: string, edits: number, options: FuzzyOptions): Query {
  if (options.prefixLength < 0) throw illegalArgument('prefixLength cannot be negative.');
  if (options.maxExpansions <= 0) throw illegalArgument('maxExpansions must be positive.');
  const rewrite = options.rewrite ?? `top_terms_blended_freqs_${options.maxExpansions}`;
  return expandingQuery(field, fuzzyPattern(field, term, edits, options), rewrite);
}

export function fuzzyPattern(field: Field, term: string, edits: number, options: FuzzyOptions): TermPattern {
  const characters = [...term];
  const prefix = characters.slice(0, options.prefixLength).join('');
  const rest = term.slice(prefix.length);
  const distance = (other: string): number =>
    editDistanceOf(rest, other.slice(prefix.length), edits, options.transpositions);
  return {
    kind: 'fuzzy',
    description: `${field.name}:${term}~${edits}`,
    accepts: (other) =>
      Math.abs(other.length - term.length) <= 2 * edits && other.startsWith(prefix) && distance(other) <= edits,
    closeness: (other) =>
      other === term
        ? 1
        : Math.fround(1 - Math.fround(distance(other) / Math.min(characters.length, [...other].length))),
  };
}

function byLength(low: number, high: number): Fuzziness {
  return (term) => {
    const { length } = [...term];
    return length < low ? 0 : length < high ? 1 : 2;
  };
}

function parseLengths(text: string): Fuzziness {
  const limits = text.slice('AUTO:'.length).split(',');
  if (limits.length !== 2) throw badRequest('parse_exception', 'failed to find low and high distance values');
  if (!limits.every((limit) => /^-?\d+$/.test(limit))) {
    throw badRequest('parse_exception', `failed to parse [${text}] as a "auto:int,int"`);
  }
  const [low, high] = limits.map(Number);
  if (low >= 0 && low <= high) return byLength(low, high);
  throw badRequest(
    'parse_exception',
    `fuzziness wrongly configured [${text}]. Must be 0 < lower value <= higher value.`,
  );
}
