// `sampler` and `diversified_sampler`: each shard's best-scoring documents.
import { illegalArgument, ObjectReader, parsingErrors } from '../../common';
import { type Aggregator, type Definition, mapInTurn, type Slice } from '../aggregation';
import { noHitsAsked } from '../errors';
import { readerOf } from '../options';
import { keysOf, withGaps } from '../values/keys';
import { TERM_KINDS } from '../values/kinds';
import { finishWithSource } from '../values/source';
import { singleBucket } from './bucket';
import { Groups } from './groups';
import { compareKeys, firstInOrder } from './order';
import { allKeysOf } from './top-terms';

const DEFAULT_SAMPLE_SIZE = 100;
const HINTS = ['map', 'bytes_hash', 'global_ordinals'];
const ERRORS = parsingErrors(({ name }, key) => `Unsupported property "${key}" for aggregation "${name}`);

export function parseSampler(definition: Definition): Aggregator {
  const reader = new ObjectReader(definition.name, definition.body, ERRORS);
  const size = reader.integer('shard_size') ?? DEFAULT_SAMPLE_SIZE;
  reader.finish();
  return {
    shape: 'single-bucket',
    needsScores: true,
    check: () => checkSampler(definition, size),
    run: async (slices) =>
      singleBucket(
        'sampler',
        slices.map((slice) => sampleOf(slice, [...slice.docs], size)),
      ),
  };
}

export function parseDiversifiedSampler(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const size = reader.integer('shard_size') ?? DEFAULT_SAMPLE_SIZE;
  const perValue = reader.integer('max_docs_per_value') ?? 1;
  const hint = reader.string('execution_hint');
  const source = finishWithSource(reader, definition, { kinds: TERM_KINDS, refusesFormat: true });
  const allKeys = allKeysOf((slice) => source.of(slice).keys(slice));
  const sample = async (slice: Slice): Promise<Slice> => {
    const values = source.of(slice);
    const keys = withGaps(await values.keys(slice), slice.docs);
    if (!keys.isSingleValued) throw illegalArgument('Sample diversifying key must be a single valued-field');
    // Elasticsearch takes a document without a value for one with 0, or with the shard's first term.
    const fallback = values.isNumeric ? 0 : firstInOrder(await allKeys(slice), 1, compareKeys).at(0);
    const groups = new Groups(
      slice,
      keysOf({ ...keys, values: Array.from(keys.values, (id) => keys.keyOf(id) ?? fallback) }),
    );
    return sampleOf(
      slice,
      groups.ids.flatMap((id) => bestOf(slice, [...groups.slice(id).docs], perValue)),
      size,
    );
  };
  return {
    shape: 'single-bucket',
    needsScores: true,
    check(context) {
      const { isUnmapped, isNumeric } = source.on(context);
      if (!isUnmapped) checkSampler(definition, size);
      if (isUnmapped || isNumeric || hint === undefined || HINTS.includes(hint)) return;
      throw illegalArgument(`Unknown \`execution_hint\`: [${hint}], expected any of [${HINTS.join(', ')}]`);
    },
    run: async (slices) =>
      singleBucket(
        'sampler',
        await mapInTurn(
          slices.filter((slice) => !source.of(slice).isUnmapped),
          sample,
        ),
      ),
  };
}

function checkSampler({ children }: Definition, size: number): void {
  if (children.length === 0) throw illegalArgument('Sampler aggregation must be used with child aggregations.');
  if (size <= 0) throw noHitsAsked();
}

function sampleOf(slice: Slice, candidates: readonly number[], size: number): Slice {
  return { ...slice, docs: Int32Array.from(bestOf(slice, candidates, size)).sort() };
}

function bestOf({ scoreOf }: Slice, docs: readonly number[], count: number): number[] {
  const scored = docs.map((doc) => ({ doc, score: scoreOf(doc) }));
  return firstInOrder(scored, count, (left, right) => right.score - left.score || left.doc - right.doc).map(
    ({ doc }) => doc,
  );
}
