// The single buckets that change which documents are in view: `global`, `missing`, `nested` and `reverse_nested`.
import { illegalArgument, ObjectReader, parsingError } from '../../common';
import { positionOf, tokenName } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import { type DocIds, filterDocs, NO_DOCS, subtract } from '../../store';
import { type Aggregator, ancestorsOf, type Definition, mapInTurn, perShard, type Slice } from '../aggregation';
import { unknownKeyErrors } from '../errors';
import { readerOf } from '../options';
import { ALL_KINDS } from '../values/kinds';
import { finishWithSource } from '../values/source';
import { singleBucket } from './bucket';

export function parseGlobal({ name, body, parent }: Definition): Aggregator {
  for (const [key, value] of body) {
    throw parsingError(
      `Expected [FIELD_NAME] under a [START_OBJECT], but got a [${tokenName(value)}] in [${name}]`,
      positionOf(body, key),
    );
  }
  return {
    shape: 'single-bucket',
    check() {
      if (!parent) return;
      throw illegalArgument(
        `Aggregation [${parent.name}] cannot have a global sub-aggregation [${name}]. ` +
          'Global aggregations can only be defined as top level aggregations',
      );
    },
    run: async (slices) =>
      singleBucket(
        'global',
        slices.map(({ shard }) => ({ shard, docs: shard.visible, scoreOf: () => 1 })),
      ),
  };
}

export function parseMissing(definition: Definition): Aggregator {
  const source = finishWithSource(readerOf(definition), definition, { kinds: ALL_KINDS });
  const narrow = async (slice: Slice): Promise<Slice> => ({
    ...slice,
    docs: subtract(slice.docs, (await source.of(slice).entries(slice)).docs),
  });
  return {
    shape: 'single-bucket',
    ...source.needs,
    run: async (slices) => singleBucket('missing', await mapInTurn(slices, narrow)),
  };
}

export function parseNested(definition: Definition): Aggregator {
  const path = readPath(definition);
  if (path === undefined) {
    throw parsingError(`Missing [path] field for nested aggregation [${definition.name}]`, positionOf(definition.body));
  }
  const outerPath = perShard((context) => scopeAround(definition, context));
  const descend = (slice: Slice): Slice => {
    const { context } = slice.shard;
    const { reader } = context;
    const outer = outerPath(context);
    const isParent = new Set(slice.docs);
    const inner =
      slice.docs.length * 16 < reader.maxDoc
        ? Int32Array.from([...isParent].flatMap((doc) => [...reader.descendants(doc, path)]))
        : filterDocs(reader.docsAtPath(path), (doc) => isParent.has(reader.ancestor(doc, outer)));
    const docs = path === outer ? NO_DOCS : inner;
    return { ...slice, docs, scoreOf: (doc) => slice.scoreOf(reader.ancestor(doc, outer)) };
  };
  return { shape: 'single-bucket', run: async (slices) => singleBucket('nested', slices.map(descend)) };
}

export function parseReverseNested(definition: Definition): Aggregator {
  const path = readPath(definition);
  const isUnmapped = ({ fields }: ShardContext): boolean => path !== undefined && !fields.object(path)?.isNested;
  const ascend = (slice: Slice): Slice => {
    const { context } = slice.shard;
    if (isUnmapped(context)) return { ...slice, docs: NO_DOCS };
    const firstChild = new Map<number, number>();
    for (const doc of slice.docs) {
      const ancestor = context.reader.ancestor(doc, path);
      if (!firstChild.has(ancestor)) firstChild.set(ancestor, doc);
    }
    const docs: DocIds = Int32Array.from(firstChild.keys());
    return { ...slice, docs, scoreOf: (doc) => slice.scoreOf(firstChild.get(doc) ?? doc) };
  };
  return {
    shape: 'single-bucket',
    check: (context) => checkReverseNested(definition, path, context),
    run: async (slices) => singleBucket('reverse_nested', slices.map(ascend)),
  };
}

function checkReverseNested(definition: Definition, path: string | undefined, context: ShardContext): void {
  if (!ancestorsOf(definition).some(({ type }) => type === 'nested')) {
    throw illegalArgument(
      `Reverse nested aggregation [${definition.name}] can only be used inside a [nested] aggregation`,
    );
  }
  const scope = scopeAround(definition, context);
  if (path === undefined || scope === undefined || `${scope}.`.startsWith(`${path}.`)) return;
  throw illegalArgument(`Reverse nested path [${path}] is not a parent of the current nested scope [${scope}]`);
}

function readPath({ name, body }: Definition): string | undefined {
  const errors = unknownKeyErrors((owner, token) => `Unexpected token ${token} in [${owner}].`);
  const reader = new ObjectReader(name, body, errors);
  const path = reader.string('path');
  reader.finish();
  return path;
}

/** The nested field whose documents an aggregation is given, if any. */
function scopeAround(definition: Definition, { fields }: ShardContext): string | undefined {
  const nearest = ancestorsOf(definition).find(({ type }) => type === 'nested' || type === 'reverse_nested');
  const path = nearest && readPath(nearest);
  return path !== undefined && fields.object(path)?.isNested ? path : undefined;
}
