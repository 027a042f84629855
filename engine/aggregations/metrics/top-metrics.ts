import { illegalArgument, ObjectReader } from '../../common';
import { double, type JsonObject, type Output } from '../../json';
import { type ColumnValue, DateField, type ValueFormat } from '../../mapping';
import { type Candidate, mergeCandidates, Ranking } from '../../search/ranking';
import type { ShardContext } from '../../search/shard-context';
import { parseSorts } from '../../search/sort/parse';
import type { Sort } from '../../search/sort/sort';
import { type Aggregator, type Definition, mapInTurn, type MetricResult, type Slice } from '../aggregation';
import { missingMembers } from '../errors';
import { readerOf, readPositive } from '../options';
import { severalValues } from '../pipelines/bucket-paths';
import { TERM_KINDS } from '../values/kinds';
import { finishWithSource, type ValuesSource } from '../values/source';
import { matchesOf } from './top-hits';

const DEFAULT_SIZE_LIMIT = 10;

interface Row {
  readonly sort: Output;
  readonly metrics: ReadonlyMap<string, { value?: ColumnValue; shown: Output }>;
}

export function parseTopMetrics(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const sorts = reader.within('sort', () => parseSorts(reader.value('sort'), definition.context));
  const size = readPositive(reader, 'size', 'size', definition.name) ?? 1;
  const written = reader.objects('metrics') ?? [];
  const sources = new Map(reader.within('metrics', () => written.map((object) => parseMetric(object, definition))));
  reader.finish();
  if (sorts.length === 0 || sources.size === 0) throw missingMembers(sorts.length === 0 ? 'sort' : 'metrics');
  if (sorts.length > 1) throw illegalArgument('[sort] must contain exactly one sort');
  const [sort] = sorts;
  const needsScores = sort.name === '_score' || sort.needsScores === true;
  return {
    shape: 'metric',
    needsScores,
    sortable: (name) => sources.has(name),
    async check(context) {
      checkSize(size, context);
      await checkSort(sort, context);
      for (const source of sources.values()) source.on(context);
    },
    async run(slices) {
      const lists = await mapInTurn([...slices.entries()], async ([order, slice]) => {
        const shard = matchesOf(slice, needsScores);
        return (await Ranking.bind(shard, order, sorts)).best(shard.matches, size);
      });
      const best = mergeCandidates(lists).slice(0, size);
      const rows = await mapInTurn(best, (candidate) =>
        rowOf(candidate, slices[candidate.ranking.shardOrder], sources),
      );
      return resultOf(rows, definition.name, [...sources.keys()]);
    },
  };
}

function parseMetric(object: JsonObject, definition: Definition): [string, ValuesSource] {
  const rules = { kinds: TERM_KINDS, refusesScript: true, refusesFormat: true };
  const source = finishWithSource(new ObjectReader('field_config', object), definition, rules);
  return [source.options.field ?? '', source];
}

function checkSize(size: number, { index }: ShardContext): void {
  const limit = index.settings.integer('index.top_metrics_max_size') ?? DEFAULT_SIZE_LIMIT;
  if (size <= limit) return;
  throw illegalArgument(
    `[top_metrics.size] must not be more than [${limit}] but was [${size}]. ` +
      'This limit can be set by changing the [index.top_metrics_max_size] index level setting.',
  );
}

async function checkSort(sort: Sort, context: ShardContext): Promise<void> {
  if ((await sort.bind(context, 0)).type !== 'STRING') return;
  throw illegalArgument(
    `error building sort for field [${sort.name}] of type [${context.fields.get(sort.name)?.type}] in index ` +
      `[${context.indexName}]: only supported on numeric fields`,
  );
}

async function rowOf(candidate: Candidate, whole: Slice, sources: ReadonlyMap<string, ValuesSource>): Promise<Row> {
  const slice = { ...whole, docs: Int32Array.of(candidate.doc) };
  const metrics = await mapInTurn([...sources], async ([name, source]) => {
    const values = source.of(slice);
    const value = (await values.objects<ColumnValue>(slice)).values.at(0);
    return [
      name,
      { value, shown: value === undefined ? null : show(value, values.format, values.isFractional) },
    ] as const;
  });
  return { sort: showSort(candidate), metrics: new Map(metrics) };
}

function showSort({ ranking, values: [value] }: Candidate): Output {
  const field = ranking.shard.context.fields.get(ranking.sorts[0].name);
  if (field instanceof DateField && value !== null && Math.abs(Number(value)) < 2 ** 63)
    return field.valueFormat().format(value);
  return ranking.keys[0].type === 'FLOAT' || ranking.keys[0].type === 'DOUBLE' ? double(Number(value)) : value;
}

function show(value: ColumnValue, format: ValueFormat, isFractional: boolean): Output {
  if (!format.isRaw) return String(format.format(value));
  return isFractional ? double(Number(value)) : value;
}

function resultOf(rows: readonly Row[], name: string, metricNames: readonly string[]): MetricResult {
  const metric = (key: string): unknown => {
    if (!metricNames.includes(key)) throw illegalArgument(`unknown metric [${key}]`);
    const value = rows.at(0)?.metrics.get(key)?.value ?? NaN;
    return typeof value === 'string' ? value : Number(value);
  };
  const showRow = ({ sort, metrics }: Row): Output => ({
    sort: [sort],
    metrics: new Map([...metrics].map(([key, { shown }]) => [key, shown])),
  });
  return {
    shape: 'metric',
    typeName: 'top_metrics',
    metric,
    soleMetric() {
      if (metricNames.length > 1) throw severalValues(name);
      return metric(metricNames[0]);
    },
    render: () => ({ top: rows.map(showRow) }),
  };
}
