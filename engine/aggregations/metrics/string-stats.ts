import { double, type OutputObject } from '../../json';
import { type Aggregator, type Definition, mapInTurn } from '../aggregation';
import { readerOf } from '../options';
import { unknownProperty } from '../pipelines/bucket-paths';
import { extentOf } from '../values/entries';
import { finishWithSource } from '../values/source';
import { compensatedSum } from './metric';

const METRICS = ['count', 'min_length', 'max_length', 'avg_length', 'entropy'];

export function parseStringStats(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const showsDistribution = reader.boolean('show_distribution') ?? false;
  const source = finishWithSource(reader, definition, { kinds: ['keyword'] });
  return {
    shape: 'metric',
    sortable: (metric) => METRICS.includes(metric),
    ...source.needs,
    async run(slices) {
      const texts = (
        await mapInTurn(slices, async (slice) => (await source.of(slice).objects<string>(slice)).values)
      ).flat();
      const { metrics, shares } = measure(texts);
      const distribution = showsDistribution
        ? new Map(shares.map(([unit, share]) => [unit, double(share)]))
        : undefined;
      return {
        shape: 'metric',
        typeName: 'string_stats',
        metric(key) {
          if (METRICS.includes(key)) return metrics[key];
          throw unknownProperty(definition.name, key);
        },
        render: () => ({ ...renderMetrics(metrics), distribution }),
      };
    },
  };
}

/** `shares` has each character's share of all the text, the commonest first. */
function measure(texts: readonly string[]): { metrics: Record<string, number>; shares: [string, number][] } {
  const lengths = Float64Array.from(texts, (text) => text.length);
  const total = compensatedSum(lengths);
  const counts = new Map<string, number>();
  for (const text of texts) for (const unit of text.split('')) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  const shares = [...counts]
    .map(([unit, count]): [string, number] => [unit, count / total])
    .sort((left, right) => right[1] - left[1]);
  const entropy = compensatedSum(Float64Array.from(shares, ([, share]) => -share * Math.log2(share)));
  const { min, max } = extentOf(lengths);
  return {
    shares,
    metrics: { count: texts.length, min_length: min, max_length: max, avg_length: total / texts.length, entropy },
  };
}

function renderMetrics(metrics: Record<string, number>): OutputObject {
  if (metrics.count === 0)
    return { count: 0, min_length: null, max_length: null, avg_length: null, entropy: double(0) };
  return { ...metrics, avg_length: double(metrics.avg_length), entropy: double(metrics.entropy) };
}
