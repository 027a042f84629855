import { illegalArgument, toInteger } from '../../common';
import { type CalendarUnit, createRounding, DAY, HOUR, MINUTE, SECOND, UTC, type Zone } from '../../time';
import { type Aggregator, type Definition, mapInTurn } from '../aggregation';
import { bucketLimit } from '../limits';
import { readerOf } from '../options';
import { extentOf } from '../values/entries';
import { finishWithSource } from '../values/source';
import { toBucket } from './bucket';
import { showDate } from './date-histogram';
import { keysBetween } from './date-intervals';
import { Drafts, Groups } from './groups';

interface Scale {
  readonly unit: CalendarUnit;
  readonly letter: string;
  readonly roughLength: number;
  /** How many units a bucket may span, the most first. */
  readonly multiples: readonly number[];
}

const SCALES: readonly Scale[] = [
  { unit: 'second', letter: 's', roughLength: SECOND, multiples: [30, 10, 5, 1] },
  { unit: 'minute', letter: 'm', roughLength: MINUTE, multiples: [30, 10, 5, 1] },
  { unit: 'hour', letter: 'h', roughLength: HOUR, multiples: [12, 3, 1] },
  { unit: 'day', letter: 'd', roughLength: DAY, multiples: [7, 1] },
  { unit: 'month', letter: 'M', roughLength: 30 * DAY, multiples: [3, 1] },
  { unit: 'year', letter: 'y', roughLength: 365 * DAY, multiples: [100, 50, 20, 10, 5, 1] },
];

interface Cuts {
  readonly interval: string;
  /** The start of each bucket, and then the end of the last. */
  readonly boundaries: readonly number[];
}

export function parseAutoDateHistogram(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const target =
    reader.converted('buckets', (value) => {
      if (toInteger(value) > 0) return toInteger(value);
      throw illegalArgument(`buckets must be greater than 0 for [${definition.name}]`);
    }) ?? 10;
  const scales =
    reader.value('minimum_interval') === null
      ? SCALES
      : (reader.converted('minimum_interval', (unit) => scalesFrom(String(unit))) ?? SCALES);
  const source = finishWithSource(reader, definition, { kinds: ['date', 'numeric', 'boolean'], takesZone: true });
  return {
    shape: 'multi-bucket',
    needsScores: source.needsScores,
    check(context) {
      source.on(context);
      const widest = Math.max(1, ...scales.slice(0, -1).map(({ multiples }) => multiples[0]));
      const most = Math.floor(bucketLimit(definition.context.cluster) / widest);
      if (target > most) throw illegalArgument(`buckets must be less than ${most}`);
    },
    async run(slices, search) {
      const parts = await mapInTurn(slices, (slice) => source.of(slice).numbers(slice));
      const ends = parts
        .filter(({ values }) => values.length > 0)
        .flatMap(({ values }) => Object.values(extentOf(values)));
      const { interval, boundaries } = chooseCuts(ends, target, scales, source.options.zone ?? UTC);
      const drafts = new Drafts<number>();
      for (const start of boundaries.slice(0, -1)) drafts.at(start);
      slices.forEach((slice, at) =>
        drafts.add(new Groups(slice, keysBetween(parts[at], Float64Array.from(boundaries)))),
      );
      const { format } = source.leading(search);
      const buckets = drafts.all().map((draft) => toBucket(draft, showDate(draft.key, format)));
      return { shape: 'multi-bucket', typeName: 'auto_date_histogram', buckets, tail: { interval } };
    },
  };
}

function scalesFrom(unit: string): readonly Scale[] {
  const first = SCALES.findIndex((scale) => scale.unit === unit);
  if (first >= 0) return SCALES.slice(first);
  throw illegalArgument(`minimum_interval must be one of [[${SCALES.map((scale) => scale.unit).join(', ')}]]`);
}

/** The finest interval that needs no more buckets than the target. Its buckets count from the earliest date. */
function chooseCuts(dates: readonly number[], target: number, [scale, ...coarser]: readonly Scale[], zone: Zone): Cuts {
  if (dates.length === 0) return { interval: `1${scale.letter}`, boundaries: [0] };
  const { round, next } = createRounding(scale.unit, zone);
  const [first, last] = [Math.min(...dates), Math.max(...dates)].map((date) => round(Math.trunc(date)));
  const mostUnits = coarser.length > 0 ? target * scale.multiples[0] : Infinity;
  if (last - first > mostUnits * scale.roughLength) return chooseCuts(dates, target, coarser, zone);
  const starts: number[] = [];
  for (let start = first; start <= last; start = next(start)) starts.push(start);
  if (starts.length > mostUnits) return chooseCuts(dates, target, coarser, zone);
  const multiple = scale.multiples.findLast((count) => starts.length <= target * count) ?? 1;
  return {
    interval: `${multiple}${scale.letter}`,
    boundaries: [...starts.filter((_, at) => at % multiple === 0), next(last)],
  };
}
