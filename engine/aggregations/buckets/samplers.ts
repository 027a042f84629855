// `sampler` and `diversified_sampler`: each shard's best-scoring documents.
import { illegalArgument, ObjectReader, parsingErrors } from '../../common';
import { type Aggregator, type Definition, mapInTurn, type Slice } from '../aggregation';
import { readerOf } from '../options';
import { TERM_KINDS } from '../values/kinds';
import { finishWithSource } from '../values/source';
import { singleBucket } from './bucket';
import { Groups } from './groups';
import { firstInOrder } from './order';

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
  const sample = async (slice: Slice): Promise<Slice> => {
    const keys = await source.of(slice).keys(slice);
    if (!keys.isSingleValued) throw illegalArgument('Sample diversifying key must be a single valued-field');
    const groups = new Groups(slice, keys);
    const hasValue = new Set(keys.docs);
    // The documents without a value count as having the same one.
    const sets = [...groups.ids.map((id) => groups.slice(id).docs), slice.docs.filter((doc) => !hasValue.has(doc))];
    return sampleOf(
      slice,
      sets.flatMap((docs) => bestOf(slice, [...docs], perValue)),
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
  if (size > 0) return;
  throw illegalArgument(
    'numHits must be > 0; please use TotalHitCountCollectorManager if you just need the total hit count',
  );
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
