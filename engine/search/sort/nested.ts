// The `nested` option of a sort: which nested documents give a hit its values.
import { badRequest, illegalArgument, ObjectReader, type ReaderErrors } from '../../common';
import type { JsonObject } from '../../json';
import type { Field } from '../../mapping';
import { bindSideQuery, type ParseContext, type Query } from '../../queries';
import { type DocIds, filterDocs, contains, intersect } from '../../store';
import type { ShardContext } from '../shard-context';

export interface NestedSort {
  readonly path: string;
  readonly filter?: Query;
  readonly maxChildren?: number;
  readonly nested?: NestedSort;
}

/** The documents that hold a hit's values. */
export type ValueHolders = (doc: number) => Iterable<number>;

const unknownOption = (_reader: ObjectReader, key: string): ReturnType<typeof illegalArgument> =>
  illegalArgument(`malformed nested sort format, unknown field name [${key}]`);
const ERRORS: ReaderErrors = {
  unknownKey: unknownOption,
  wrongType: unknownOption,
  badValue: (_r, _k, cause) => cause,
};

export function readNestedSort(owner: ObjectReader, context: ParseContext): NestedSort | undefined {
  const body = owner.object('nested');
  return body && owner.within('nested', () => parseNestedSort(body, context));
}

function parseNestedSort(body: JsonObject, context: ParseContext): NestedSort {
  const reader = new ObjectReader('nested', body, ERRORS);
  const filter = reader.value('filter');
  const inner = reader.object('nested');
  const sort = {
    path: reader.string('path') ?? 'null',
    filter: filter === undefined ? undefined : context.parseQuery(filter),
    maxChildren: reader.integer('max_children'),
    nested: inner && parseNestedSort(inner, context),
  };
  reader.finish();
  return sort;
}

/** Undefined when a hit holds its own values. */
export async function bindNestedSort(
  sort: NestedSort | undefined,
  field: Field | undefined,
  context: ShardContext,
): Promise<ValueHolders | undefined> {
  if (!sort) {
    if (field?.nestedPath === undefined || isWithin(context.nestedPath, field.nestedPath)) return undefined;
    const reason = `it is mandatory to set the [nested] context on the nested sort field: [${field.name}].`;
    throw badRequest('query_shard_exception', reason);
  }
  const { path, docs } = await selectChildren(sort, context);
  return (doc) => intersect(context.reader.descendants(doc, path), docs).subarray(0, sort.maxChildren);
}

function isWithin(scope: string | undefined, path: string): boolean {
  return scope !== undefined && `${scope}.`.startsWith(`${path}.`);
}

async function selectChildren(
  { path, filter, nested }: NestedSort,
  context: ShardContext,
  around?: { path: string; docs: DocIds },
): Promise<{ path: string; docs: DocIds }> {
  const { reader } = context;
  if (!context.fields.object(path)?.isNested) {
    throw badRequest('query_shard_exception', `[nested] failed to find nested object under path [${path}]`);
  }
  let docs = reader.docsAtPath(path);
  if (around) docs = filterDocs(docs, (doc) => contains(around.docs, reader.ancestor(doc, around.path)));
  if (filter) docs = (await (await bindSideQuery(filter, { ...context, nestedPath: path })).match(docs, false)).docs;
  if (nested?.maxChildren !== undefined) {
    throw badRequest('query_shard_exception', 'max_children is only supported on top level of nested sort');
  }
  return nested ? selectChildren(nested, context, { path, docs }) : { path, docs };
}
