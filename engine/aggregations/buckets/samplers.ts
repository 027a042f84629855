// `sampler` and `diversified_sampler`, which take each shard's best-scoring documents, and `random_sampler`.
import { illegalArgument, ObjectReader, parsingErrors, toDouble, unsupported } from '../../common';
import { double, doubleToString } from '../../json';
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

/** Only a probability of 1, which takes every document, has an answer that can be reproduced. */
export function parseRandomSampler(definition: Definition): Aggregator {
  const { name, parent, children } = definition;
  const reader = readerOf(definition);
  const probability = reader.converted('probability', (value) => parseProbability(toDouble(value)));
  const seed = reader.integer('seed') ?? 0;
  const shardSeed = reader.integer('shard_seed');
  reader.finish();
  if (probability !== undefined && probability < 1) throw unsupported('a [probability] below 1 in [random_sampler]');
  return {
    shape: 'single-bucket',
    check() {
      const subject = `[random_sampler] aggregation [${name}]`;
      if (probability === undefined) throw illegalArgument(`${subject} must have [probability] set`);
      if (parent) throw illegalArgument(`${subject} cannot have a parent aggregation`);
      if (children.length === 0) throw illegalArgument(`${subject} must have sub-aggregations`);
    },
    run: async (slices) => ({
      ...singleBucket('random_sampler', slices),
      head: { seed, shard_seed: shardSeed, probability: double(1) },
    }),
  };
}

function parseProbability(probability: number): number {
  if (probability === 1 || (probability > 0 && probability <= 0.5)) return probability;
  throw illegalArgument(
    `[probability] must be between 0.0 and 0.5 or exactly 1.0, was [${doubleToString(probability)}]`,
  );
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
