// How the significance of a term is scored, from how common it is in a bucket and in the background.
import { illegalArgument, ObjectReader } from '../../common';

export interface Frequencies {
  /** The documents of the bucket that have the term, and all of them. */
  readonly count: number;
  readonly size: number;
  readonly backgroundCount: number;
  readonly backgroundSize: number;
}

export type Heuristic = (frequencies: Frequencies) => number;

/** Documents by whether they have the term (`with`, `without`) and whether they are in the bucket (`In`, `Out`). */
interface Table {
  readonly withIn: number;
  readonly withOut: number;
  readonly withoutIn: number;
  readonly withoutOut: number;
}

const HEURISTICS = new Map<string, (reader: ObjectReader) => Heuristic>([
  ['jlh', () => jlh],
  [
    'percentage',
    () =>
      ({ count, backgroundCount }) =>
        backgroundCount === 0 ? 0 : count / backgroundCount,
  ],
  ['gnd', (reader) => overTable(reader, googleDistance)],
  ['chi_square', (reader) => overTable(reader, directed(reader, chiSquare))],
  ['mutual_information', (reader) => overTable(reader, directed(reader, mutualInformation))],
]);

/** Of several, the last one written counts. */
export function readHeuristic(outer: ObjectReader): Heuristic {
  outer.refuse('script_heuristic', 'p_value');
  outer.accept(...HEURISTICS.keys());
  let heuristic = jlh;
  for (const key of outer.source.keys()) {
    const parse = HEURISTICS.get(key);
    const object = parse && outer.object(key);
    if (!parse || !object) continue;
    const reader = new ObjectReader(key, object);
    heuristic = outer.within(key, () => parse(reader));
    outer.within(key, () => reader.finish());
  }
  return heuristic;
}

function jlh({ count, size, backgroundCount, backgroundSize }: Frequencies): number {
  if (size === 0 || backgroundSize === 0) return 0;
  const share = count / size;
  const usualShare = Math.max(1, backgroundCount) / backgroundSize;
  return share <= usualShare ? 0 : (share - usualShare) * (share / usualShare);
}

function overTable(reader: ObjectReader, score: (table: Table) => number): Heuristic {
  const isSuperset = reader.boolean('background_is_superset') ?? true;
  return ({ count, size, backgroundCount, backgroundSize }) => {
    const withOut = backgroundCount - (isSuperset ? count : 0);
    const withoutOut = backgroundSize - backgroundCount - (isSuperset ? size - count : 0);
    if (withOut >= 0 && withoutOut >= 0) return score({ withIn: count, withoutIn: size - count, withOut, withoutOut });
    throw illegalArgument(
      'The background set is smaller than the foreground set. If you provided a background filter that does not ' +
        'contain all documents of the bucket, set "background_is_superset": false',
    );
  };
}

/** These scores are as high for a term that is unusually rare in the bucket, which is not wanted unless asked for. */
function directed(reader: ObjectReader, score: (table: Table) => number): (table: Table) => number {
  if (reader.boolean('include_negatives')) return score;
  return (table) => {
    const { withIn, withOut, withoutIn, withoutOut } = table;
    return withIn / (withIn + withoutIn) < withOut / (withOut + withoutOut) ? -Infinity : score(table);
  };
}

function googleDistance({ withIn, withOut, withoutIn, withoutOut }: Table): number {
  if (withIn === 0) return 0;
  if (withOut === 0 && withoutIn === 0) return 1;
  const logs = [Math.log(withIn + withOut), Math.log(withIn + withoutIn)];
  const all = Math.log(withIn + withOut + withoutIn + withoutOut);
  return Math.exp(-(Math.max(...logs) - Math.log(withIn)) / (all - Math.min(...logs)));
}

function chiSquare({ withIn, withOut, withoutIn, withoutOut }: Table): number {
  const margins = (withIn + withoutIn) * (withIn + withOut) * (withoutIn + withoutOut) * (withOut + withoutOut);
  return ((withIn + withOut + withoutIn + withoutOut) * (withIn * withoutOut - withoutIn * withOut) ** 2) / margins;
}

function mutualInformation({ withIn, withOut, withoutIn, withoutOut }: Table): number {
  const all = withIn + withOut + withoutIn + withoutOut;
  const cell = (count: number, sameRow: number, sameColumn: number): number =>
    count === 0 ? 0 : (count / all) * Math.log2((all * count) / ((count + sameRow) * (count + sameColumn)));
  return (
    cell(withoutOut, withoutIn, withOut) +
    cell(withoutIn, withoutOut, withIn) +
    cell(withOut, withIn, withoutOut) +
    cell(withIn, withOut, withoutIn)
  );
}
