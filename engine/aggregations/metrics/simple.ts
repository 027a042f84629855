// The metrics that give one number.
import { illegalArgument, ObjectReader } from '../../common';
import { DOUBLE_FORMAT, patternFormat } from '../../mapping';
import { type AggregationParser, type Aggregator, type Definition, mapInTurn, type Slice } from '../aggregation';
import { readCount, readerOf } from '../options';
import { cursorOver, extentOf } from '../values/entries';
import { distinctKeys } from '../values/keys';
import { ALL_KINDS, NUMBER_KINDS } from '../values/kinds';
import { finishWithSource, type ValuesSource } from '../values/source';
import { countOf, countValue, numbersOf, singleValue, sumOf } from './metric';

const CARDINALITY_HINTS = [
  'global_ordinals',
  'segment_ordinals',
  'direct',
  'save_memory_heuristic',
  'save_time_heuristic',
];

export const parseSum = overNumbers(sumOf);
export const parseAvg = overNumbers((parts) => sumOf(parts) / countOf(parts));
export const parseMin = overNumbers((parts) => Math.min(...parts.map((values) => extentOf(values).min)));
export const parseMax = overNumbers((parts) => Math.max(...parts.map((values) => extentOf(values).max)));

function overNumbers(measure: (parts: readonly Float64Array[]) => number): AggregationParser {
  return (definition) => {
    const source = finishWithSource(readerOf(definition), definition, { kinds: NUMBER_KINDS });
    return {
      shape: 'metric',
      sortable: 'value',
      ...source.needs,
      run: async (slices, search) =>
        singleValue(definition.type, measure(await numbersOf(source, slices)), source.leading(search).format),
    };
  };
}

export function parseValueCount(definition: Definition): Aggregator {
  const source = finishWithSource(readerOf(definition), definition, { kinds: ALL_KINDS });
  return {
    shape: 'metric',
    sortable: 'value',
    ...source.needs,
    async run(slices) {
      const parts = await mapInTurn(slices, (slice) => source.of(slice).entries(slice));
      return countValue(
        'value_count',
        parts.reduce((count, { docs }) => count + docs.length, 0),
      );
    },
  };
}

/** Exact, where Elasticsearch estimates. */
export function parseCardinality(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  readCount(reader, 'precision_threshold', 'precisionThreshold', definition.name);
  reader.converted('execution_hint', (hint) => {
    if (CARDINALITY_HINTS.includes(String(hint).toLowerCase())) return;
    throw illegalArgument(
      `Invalid execution mode for cardinality aggregation.  Got [${hint}]expected one of [${CARDINALITY_HINTS.join(', ')}]`,
    );
  });
  const source = finishWithSource(reader, definition, { kinds: ALL_KINDS, refusesFormat: true });
  const distinct = async (slice: Slice): Promise<unknown[]> => {
    const values = source.of(slice);
    if (values.isNumeric || values.kind === 'keyword' || values.kind === 'ip')
      return distinctKeys(await values.keys(slice));
    return [...new Set((await values.objects<object>(slice)).values.map((value) => Object.values(value).join()))];
  };
  return {
    shape: 'metric',
    sortable: 'value',
    ...source.needs,
    async run(slices) {
      const parts = await mapInTurn(slices, distinct);
      const all = parts.length === 1 ? parts[0] : [...new Set(parts.flat())];
      return { ...countValue('cardinality', all.length), distinct: all };
    },
  };
}

export function parseWeightedAvg(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const [value, weight] = ['value', 'weight'].map((key) => readInnerSource(reader, key, definition));
  const pattern = reader.string('format');
  reader.accept('value_type');
  reader.finish();
  const required = (): [ValuesSource, ValuesSource] => {
    if (value && weight) return [value, weight];
    throw illegalArgument(`Could not find field name [${value ? 'weight' : 'value'}] in multiValuesSource`);
  };
  return {
    shape: 'metric',
    sortable: 'value',
    needsScores: value?.needsScores || weight?.needsScores,
    check: (context) => required().map((source) => source.on(context)),
    async run(slices) {
      const parts = await mapInTurn(slices, (slice) => weigh(...required(), slice));
      const average = sumOf(parts.map(({ products }) => products)) / sumOf(parts.map(({ weights }) => weights));
      return singleValue('weighted_avg', average, pattern === undefined ? DOUBLE_FORMAT : patternFormat(pattern));
    },
  };
}

function readInnerSource(outer: ObjectReader, key: string, definition: Definition): ValuesSource | undefined {
  const object = outer.object(key);
  const rules = { kinds: NUMBER_KINDS, refusesFormat: true };
  return (
    object && outer.within(key, () => finishWithSource(new ObjectReader('field_config', object), definition, rules))
  );
}

async function weigh(
  value: ValuesSource,
  weight: ValuesSource,
  slice: Slice,
): Promise<Record<'products' | 'weights', Float64Array>> {
  const { docs, values } = await value.of(slice).numbers(slice);
  const weightsOf = cursorOver(await weight.of(slice).numbers(slice));
  const weights = new Float64Array(docs.length);
  docs.forEach((doc, at) => {
    const found = at > 0 && doc === docs[at - 1] ? [weights[at - 1]] : weightsOf(doc);
    if (found.length > 1) {
      throw illegalArgument(
        'Encountered more than one weight for a single document. ' +
          'Use a script to combine multiple weights-per-doc into a single value.',
      );
    }
    weights[at] = found[0] ?? 0;
  });
  return { weights, products: weights.map((factor, at) => factor * values[at]) };
}
