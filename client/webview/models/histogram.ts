// Where a histogram's columns stand, as fractions of the plot.
import { extent, nice, pairs, ticks } from 'd3-array';
import { type Bucket, type BucketGroup, COUNT, measureOf } from './aggregations';

/** One measure of each bucket, or the document counts of the buckets of a sub-aggregation, stacked. */
export type Plotted = { readonly measure: string } | { readonly splitBy: string };

export interface Column {
  readonly bucket: Bucket;
  readonly left: number;
  readonly width: number;
  readonly blocks: readonly { series: number; text: string; bottom: number; height: number }[];
}

export interface Histogram {
  readonly columns: readonly Column[];
  readonly series: readonly string[];
  readonly ticks: readonly { readonly value: number; readonly height: number }[];
}

interface Piece {
  readonly series: number;
  readonly value: number;
  readonly text: string;
}

/** As many as the theme has chart colours. */
const SERIES_LIMIT = 6;
const TICK_COUNT = 4;
const AXIS_CHARACTERS = 64;

export function layOutHistogram(group: BucketGroup, plotted: Plotted): Histogram {
  const buckets = group.buckets.toSorted((first, second) => (first.position ?? 0) - (second.position ?? 0));
  const { series, stacks } = 'splitBy' in plotted ? split(buckets, plotted.splitBy) : single(buckets, plotted.measure);
  const [least = 0, most = 0] = extent([0, ...stacks.map((stack) => stack.reduce((sum, { value }) => sum + value, 0))]);
  const [low, high] = nice(least, most === least ? 1 : most, TICK_COUNT);
  const heightOf = (value: number): number => (value - low) / (high - low);
  const { lefts, width } = place(buckets.map(({ position }) => position ?? 0));
  const columns = buckets.map((bucket, at) => {
    let top = 0;
    const blocks = stacks[at].map(({ series, value, text }) => {
      const bottom = heightOf(Math.min(top, top + value));
      top += value;
      return { series, text, bottom, height: Math.abs(value) / (high - low) };
    });
    return { bucket, left: lefts[at], width, blocks };
  });
  const counts = 'splitBy' in plotted || plotted.measure === COUNT;
  const marks = ticks(low, high, TICK_COUNT).filter((value) => !counts || Number.isInteger(value));
  return { columns, series, ticks: marks.map((value) => ({ value, height: heightOf(value) })) };
}

/** By key rather than by rank, so that buckets which `min_doc_count` removed leave a gap. */
function place(positions: readonly number[]): { lefts: number[]; width: number } {
  const [step = 1] = extent(pairs(positions, (first, second) => second - first).filter((gap) => gap > 0));
  const span = positions[positions.length - 1] - positions[0] + step;
  return { lefts: positions.map((position) => (position - positions[0]) / span), width: step / span };
}

function single(buckets: readonly Bucket[], name: string): { series: string[]; stacks: Piece[][] } {
  const stacks = buckets.map((bucket) => {
    const measure = measureOf(bucket, name);
    return measure?.value === undefined ? [] : [{ series: 0, value: measure.value, text: `${name}: ${measure.text}` }];
  });
  return { series: [name], stacks };
}

function split(buckets: readonly Bucket[], name: string): { series: string[]; stacks: Piece[][] } {
  const inner = buckets.map(({ groups }) => groups.find((group) => group.name === name)?.buckets ?? []);
  const totals = new Map<string, number>();
  for (const { label, count } of inner.flat()) totals.set(label, (totals.get(label) ?? 0) + count);
  const labels = [...totals].sort((first, second) => second[1] - first[1]).map(([label]) => label);
  const named = labels.length > SERIES_LIMIT ? labels.slice(0, SERIES_LIMIT - 1) : labels;
  const seriesOf = (label: string): number => (named.includes(label) ? named.indexOf(label) : named.length);
  const stacks = inner.map((parts) =>
    parts
      .map(({ label, count }) => ({ series: seriesOf(label), value: count, text: `${label}: ${count}` }))
      .sort((first, second) => first.series - second.series),
  );
  return { series: named === labels ? labels : [...named, `(${labels.length - named.length} more)`], stacks };
}

/** As many labels as fit under a narrow plot, evenly spread, without the part of a date that none of them needs. */
export function axisLabels(columns: readonly Column[]): { text: string; centre: number }[] {
  const labels = columns.map(({ bucket }) => bucket.label);
  const needless = [/T00:00:00(\.000)?(Z|[+-][\d:]+)$/, /:00(\.000)?Z$/, /\.0$/].find((ending) =>
    labels.every((label) => ending.test(label)),
  );
  const texts = labels.map((label) => (needless ? label.replace(needless, '') : label));
  const room = texts.reduce((longest, text) => Math.max(longest, text.length + 3), 0) / AXIS_CHARACTERS;
  let free = -Infinity;
  return columns.flatMap(({ left, width }, at) => {
    const centre = left + width / 2;
    if (centre < free || (at > 0 && centre + room / 3 > 1)) return [];
    free = centre + room;
    return [{ text: texts[at], centre }];
  });
}
