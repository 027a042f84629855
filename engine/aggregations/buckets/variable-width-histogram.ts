// Clusters values as Elasticsearch's documentation describes: finely on each shard, then by joining nearest neighbours.
import { illegalArgument, type ObjectReader, toInteger, unsupported } from '../../common';
import { double } from '../../json';
import type { ValueFormat } from '../../mapping';
import { type Aggregator, ancestorsOf, type Bucket, type Definition, type Slice } from '../aggregation';
import { readerOf } from '../options';
import type { NumberEntries } from '../values/entries';
import { doubleLabel, formatted } from '../values/kinds';
import { finishWithSource } from '../values/source';
import { toBucket } from './bucket';

const SINGLE_BUCKETS = [
  'filter',
  'global',
  'missing',
  'nested',
  'reverse_nested',
  'sampler',
  'diversified_sampler',
  'children',
  'parent',
];

interface Point {
  readonly slice: Slice;
  readonly doc: number;
  readonly value: number;
}

interface Cluster {
  readonly points: readonly Point[];
  readonly centre: number;
  min: number;
  max: number;
}

export function parseVariableWidthHistogram(definition: Definition): Aggregator {
  const { name } = definition;
  const reader = readerOf(definition);
  const count = readAbove(reader, 'buckets', 0, name) ?? 10;
  const shardSize = readAbove(reader, 'shard_size', 1, name) ?? count * 50;
  const bufferSize = readAbove(reader, 'initial_buffer', 0, name) ?? Math.min(10 * shardSize, 50_000);
  const perShard = Math.floor((shardSize * 3) / 4);
  const source = finishWithSource(reader, definition, { kinds: ['numeric'] });
  return {
    shape: 'multi-bucket',
    needsScores: source.needsScores,
    check(context) {
      if (bufferSize < count)
        throw illegalArgument(`initial_buffer must be at least buckets but was [${bufferSize}<${count}] for [${name}]`);
      if (perShard < count)
        throw illegalArgument(
          `3/4 of shard_size must be at least buckets but was [${perShard}<${count}] for [${name}]`,
        );
      source.on(context);
      if (ancestorsOf(definition).every(({ type }) => SINGLE_BUCKETS.includes(type))) return;
      throw illegalArgument(
        '[variable_width_histogram] cannot be nested inside an aggregation that collects more than a single bucket.',
      );
    },
    async run(slices, search) {
      const clusters: Cluster[] = [];
      for (const slice of slices) {
        const points = pointsOf(await source.of(slice).numbers(slice), slice);
        if (points.length > bufferSize)
          throw unsupported('[variable_width_histogram] on more values than its [initial_buffer]');
        clusters.push(...evenClusters(points, perShard));
      }
      const { format } = source.leading(search);
      const buckets = separate(joinNearest(clusters, count)).map((cluster) => bucketOf(cluster, slices, format));
      return { shape: 'multi-bucket', typeName: 'variable_width_histogram', buckets };
    },
  };
}

function readAbove(reader: ObjectReader, key: string, floor: number, name: string): number | undefined {
  return reader.converted(key, (value) => {
    if (toInteger(value) > floor) return toInteger(value);
    throw illegalArgument(`${key} must be greater than [${floor}] for [${name}]`);
  });
}

function pointsOf({ docs, values }: NumberEntries, slice: Slice): Point[] {
  return Array.from(values, (value, at) => ({ slice, doc: docs[at], value })).filter(
    ({ doc, value }, at) => doc !== docs[at - 1] || value !== values[at - 1],
  );
}

function evenClusters(points: Point[], count: number): Cluster[] {
  points.sort((left, right) => left.value - right.value);
  const size = Math.ceil(points.length / count);
  const clusters: Cluster[] = [];
  for (let from = 0; from < points.length; from += size) {
    const members = points.slice(from, from + size);
    const centre = members.reduce((sum, { value }) => sum + value, 0) / members.length;
    clusters.push({ points: members, centre, min: members[0].value, max: members[members.length - 1].value });
  }
  return clusters;
}

function joinNearest(all: readonly Cluster[], count: number): Cluster[] {
  const clusters = joinAlike(
    all.toSorted((left, right) => left.centre - right.centre),
    'centre',
  );
  const gapAfter = (at: number): number => clusters[at + 1].centre - clusters[at].centre;
  while (clusters.length > count) {
    let nearest = 0;
    for (let at = 1; at < clusters.length - 1; at++) if (gapAfter(at) < gapAfter(nearest)) nearest = at;
    clusters.splice(nearest, 2, join(clusters[nearest], clusters[nearest + 1]));
  }
  return clusters;
}

function joinAlike(clusters: readonly Cluster[], member: 'centre' | 'min'): Cluster[] {
  const joined: Cluster[] = [];
  for (const cluster of clusters) {
    const last = joined.at(-1);
    if (last?.[member] === cluster[member])
      joined[joined.length - 1] = { ...join(last, cluster), [member]: last[member] };
    else joined.push(cluster);
  }
  return joined;
}

function join(left: Cluster, right: Cluster): Cluster {
  const points = left.points.concat(right.points);
  const centre = (left.centre * left.points.length + right.centre * right.points.length) / points.length;
  return { points, centre, min: Math.min(left.min, right.min), max: Math.max(left.max, right.max) };
}

/** Clusters from different shards can overlap; they then meet in the middle. */
function separate(overlapping: readonly Cluster[]): Cluster[] {
  const clusters = joinAlike(overlapping, 'min');
  clusters.slice(1).forEach((cluster, before) => {
    if (cluster.min < clusters[before].max)
      clusters[before].max = cluster.min = (clusters[before].max + cluster.min) / 2;
  });
  return clusters;
}

function bucketOf({ points, centre, min, max }: Cluster, slices: readonly Slice[], format: ValueFormat): Bucket {
  const parts = slices.map((slice) => (): Slice => {
    const docs = new Set(points.filter((point) => point.slice === slice).map(({ doc }) => doc));
    return { ...slice, docs: Int32Array.from(docs).sort() };
  });
  const members = Object.entries({ min, key: centre, max }).flatMap(([name, value]) => [
    [name, double(value)] as const,
    [`${name}_as_string`, formatted(format, value)] as const,
  ]);
  return toBucket(
    { key: centre, docCount: points.length, parts },
    { label: doubleLabel(format, centre), head: Object.fromEntries(members) },
  );
}
