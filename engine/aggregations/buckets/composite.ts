import { badRequest, illegalArgument, wrapErrors } from '../../common';
import { isScalar, type JsonObject, javaString, type Output } from '../../json';
import type { ColumnValue } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import {
  type Aggregator,
  ancestorsOf,
  type Bucket,
  type Definition,
  mapInTurn,
  perShard,
  type Search,
  type Slice,
} from '../aggregation';
import { failedToBuild, missingMembers, reduceFailure } from '../errors';
import { bucketLimit, tooManyBuckets } from '../limits';
import { readerOf, readPositive } from '../options';
import { combineKeys, type Keys, withGaps } from '../values/keys';
import { type Draft, toBucket } from './bucket';
import { type CompositeSource, parseCompositeSource } from './composite-sources';
import { Drafts, Groups } from './groups';
import { compareKeys, firstInOrder } from './order';

/** Null stands for the documents without a value. */
type Key = (ColumnValue | null)[];

const ALLOWED_PARENTS = ['nested', 'reverse_nested', 'filter'];

export function parseComposite(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const written = reader.objects('sources');
  const sources =
    written &&
    reader.within('sources', () => requireDistinct(written.map((object) => parseCompositeSource(object, definition))));
  const size = readPositive(reader, 'size', 'size', definition.name) ?? 10;
  const after = reader.object('after');
  reader.finish();
  if (!sources) throw missingMembers('sources');
  const afterOn = perShard((context) => after && parseAfter(after, sources, definition, context));
  const compare = (left: { key: Key }, right: { key: Key }): number => compareComposite(left.key, right.key, sources);
  return {
    shape: 'multi-bucket',
    needsScores: sources.some(({ source }) => source.needsScores),
    check(context) {
      checkComposite(definition, sources, size);
      for (const { source } of sources) source.on(context);
      afterOn(context);
    },
    async run(slices, search) {
      const drafts = new Drafts<Key>();
      for (const slice of slices) {
        const groups = new Groups(
          slice,
          combineKeys(await mapInTurn(sources, (source) => keysOfSource(source, slice))),
        );
        const start = afterOn(slice.shard.context);
        const rows = groups.ids.map((id) => ({ id, key: groups.keyOf(id) }));
        const later = start ? rows.filter((row) => compare(row, { key: start }) > 0) : rows;
        drafts.add(
          groups,
          firstInOrder(later, size, compare).map(({ id }) => id),
        );
      }
      const page = firstInOrder(drafts.all(), size, compare);
      const buckets = wrapErrors(() => page.map((draft) => bucketOf(draft, sources, search)), reduceFailure);
      return { shape: 'multi-bucket', typeName: 'composite', head: { after_key: buckets.at(-1)?.head?.key }, buckets };
    },
  };
}

function requireDistinct(sources: CompositeSource[]): CompositeSource[] {
  const names = sources.map(({ name }) => name);
  const repeated = new Set(names.filter((name, at) => names.indexOf(name) < at));
  if (sources.length > 0 && repeated.size === 0) return sources;
  const reason =
    sources.length === 0
      ? 'Composite [sources] cannot be null or empty'
      : `Composite source names must be unique, found duplicates: [${[...repeated].join(', ')}]`;
  throw failedToBuild('composite', illegalArgument(reason));
}

function checkComposite(definition: Definition, sources: readonly CompositeSource[], size: number): void {
  const parent = ancestorsOf(definition).find(({ type }) => !ALLOWED_PARENTS.includes(type));
  if (parent) {
    const className = parent.type.replace(/(?:^|_)(.)/g, (_match, letter: string) => letter.toUpperCase());
    throw illegalArgument(
      `[composite] aggregation cannot be used with a parent aggregation of type: [${className}AggregatorFactory]`,
    );
  }
  if (sources.some(({ hasMissingBucket, missingPlace }) => !hasMissingBucket && missingPlace !== undefined)) {
    throw illegalArgument('missingOrder can only be set if missingBucket is true');
  }
  const limit = bucketLimit(definition.context.cluster);
  if (size > limit) throw tooManyBuckets(limit, size);
}

function parseAfter(
  after: JsonObject,
  sources: readonly CompositeSource[],
  definition: Definition,
  context: ShardContext,
): Key {
  if (after.size !== sources.length) {
    throw illegalArgument(`[after] has ${after.size} value(s) but [sources] has ${sources.length}`);
  }
  return sources.map(({ name, source, hasMissingBucket, parse }, at) => {
    const value = after.get(name);
    if (value === undefined) throw illegalArgument(`Missing value for [after.${name}]`);
    if (value === null && hasMissingBucket) return null;
    if (!isScalar(value))
      throw illegalArgument(`Invalid value for [after.${name}], expected comparable, got [${javaString(value)}]`);
    return wrapErrors(
      () => parse(value, source.on(context), context.now),
      (cause) => {
        const detail = `incompatible value in the position ${at}: ${cause.reason}`;
        const reason = `Cannot set after key in the composite aggregation [${definition.name}] - ${detail}`;
        return badRequest('parse_exception', reason, illegalArgument(detail, cause));
      },
    );
  });
}

async function keysOfSource(source: CompositeSource, slice: Slice): Promise<Keys<ColumnValue | null>> {
  const keys = await source.keys(slice);
  return source.hasMissingBucket ? withGaps(keys, slice.docs) : keys;
}

function compareComposite(left: Key, right: Key, sources: readonly CompositeSource[]): number {
  for (let at = 0; at < sources.length; at++) {
    if (left[at] === right[at]) continue;
    const { sign, missingPlace = -sign } = sources[at];
    if (left[at] === null || right[at] === null) return left[at] === null ? missingPlace : -missingPlace;
    const difference = sign * compareKeys(left[at], right[at]);
    if (difference !== 0) return difference;
  }
  return 0;
}

function bucketOf(draft: Draft<Key>, sources: readonly CompositeSource[], search: Search): Bucket {
  const key = new Map<string, Output>();
  sources.forEach(({ name, source, show }, at) => {
    const part = draft.key[at];
    key.set(name, part === null ? null : show(part, source.leading(search)));
  });
  const label = `{${[...key].map(([name, part]) => `${name}=${String(part)}`).join(', ')}}`;
  return toBucket(draft, { label, head: { key } });
}
