import { badRequest, illegalArgument, wrapErrors } from '../../common';
import { isScalar, type JsonObject, javaString, type Output } from '../../json';
import type { ColumnValue } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import {
  type Aggregator,
  ancestorsOf,
  type Bucket,
  type Definition,
  perShard,
  type Search,
  type Slice,
} from '../aggregation';
import { failedToBuild, missingMembers, reduceFailure } from '../errors';
import { bucketLimit, tooManyBuckets } from '../limits';
import { readerOf, readPositive } from '../options';
import { withGaps } from '../values/keys';
import { type Draft, toBucket } from './bucket';
import { type CompositeSource, parseCompositeSource } from './composite-sources';
import { Drafts, Groups } from './groups';
import { compareKeys, type Comparison, firstInOrder } from './order';

/** Null stands for the documents without a value. */
type Part = ColumnValue | null;
type Key = Part[];

interface Page {
  readonly sources: readonly CompositeSource[];
  readonly size: number;
  readonly after: Key | undefined;
}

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
      for (const slice of slices)
        await addFirstBuckets(drafts, slice, { sources, size, after: afterOn(slice.shard.context) }, []);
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

/** Splits by one source after another, in order, and stops once the page is full. Gives how many it added. */
async function addFirstBuckets(
  drafts: Drafts<Key>,
  slice: Slice,
  { sources, size, after }: Page,
  prefix: Key,
): Promise<number> {
  const source = sources[prefix.length];
  const isLast = prefix.length === sources.length - 1;
  const keys = await source.keys(slice);
  const groups = new Groups<Part>(slice, source.hasMissingBucket ? withGaps(keys, slice.docs) : keys);
  const pastStart = (id: number): number => (after ? compareParts(groups.keyOf(id), after[prefix.length], source) : 1);
  const ids = groups.ids.filter((id) => pastStart(id) > 0 || (pastStart(id) === 0 && !isLast));
  let added = 0;
  for (const id of lazilySorted(ids, size + 1, (left, right) =>
    compareParts(groups.keyOf(left), groups.keyOf(right), source),
  )) {
    const key = [...prefix, groups.keyOf(id)];
    const rest = { sources, size: size - added, after: pastStart(id) === 0 ? after : undefined };
    if (isLast) drafts.addGroup(key, groups, id);
    added += isLast ? 1 : await addFirstBuckets(drafts, groups.slice(id), rest, key);
    if (added === size) break;
  }
  return added;
}

/** Sorts all of them only if more than `expected` are taken. */
function* lazilySorted(ids: readonly number[], expected: number, compare: Comparison<number>): Generator<number> {
  yield* firstInOrder(ids, expected, compare);
  yield* ids.toSorted(compare).slice(expected);
}

function compareComposite(left: Key, right: Key, sources: readonly CompositeSource[]): number {
  return sources.reduce((difference, source, at) => difference || compareParts(left[at], right[at], source), 0);
}

function compareParts(left: Part, right: Part, { sign, missingPlace = -sign }: CompositeSource): number {
  if (left === right) return 0;
  if (left === null || right === null) return left === null ? missingPlace : -missingPlace;
  return sign * compareKeys(left, right);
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
