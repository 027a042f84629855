// Which indices the names in a request, or in one of its lines, are looked up in.
import { objectIn } from '../common/json';
import { textsAt, toJson, valueAt } from '../common/nodes';
import type { Context } from '../context/context';
import type { Field } from '../context/facts';
import { addRuntimeFields, mergeIndices } from '../context/index-facts';
import { resolveScope, type Scope } from '../context/scope';
import { declaredChange, declaredIndex, pathText } from '../learning/declarations';
import { BULK_ACTION, SEARCH_HEADER } from '../reading/bodies';
import type { Reading } from '../reading/reading';
import { ancestorOf, type Place } from '../typing/place';
import type { ValueNode } from '../../syntax';

export type ScopeFinder = (place: Place | undefined) => Scope;

const NOWHERE: Scope = { indices: [] };

/** Without an index in the path, these are about all indices; the others are about none. */
const SEARCHES_EVERYWHERE =
  /^(?:search|count|msearch|(?:m?search_template)|async_search\.submit|field_caps|indices\.validate_query)$/;

/** Works out each scope once. */
export function scopeFinder(reading: Reading, context: Context): ScopeFinder {
  const scopes = new Map<Place | undefined, Scope>();
  return (place) => {
    const root = place && (ancestorOf(place, ({ parent }) => !parent) ?? place);
    const scope = scopes.get(root) ?? findScope(reading, context, root);
    scopes.set(root, scope);
    return scope;
  };
}

function findScope(reading: Reading, context: Context, root: Place | undefined): Scope {
  const declared = declaredIndex(reading, context);
  if (declared) return { indices: [{ ...declared, name: pathText(reading, 'index') || pathText(reading, 'name') }] };
  const body = (root ?? reading.roots[0])?.node;
  const expression = indexExpression(reading, root, body);
  if (expression === '') return NOWHERE;
  const { indices } = resolveScope(context, context.substitute(expression));
  const change = declaredChange(reading);
  if (change) return { indices: indices.map((index) => ({ ...mergeIndices(index, change), name: index.name })) };
  const runtime = valueAt(body, 'runtime_mappings') ?? valueAt(body, 'source', 'runtime_mappings');
  if (!runtime) return { indices };
  const ownFields = new Map<string, Field>();
  addRuntimeFields(ownFields, objectIn(toJson(runtime)));
  return runtime.kind === 'object' ? { indices, ownFields } : NOWHERE;
}

function indexExpression(reading: Reading, root: Place | undefined, body: ValueNode | undefined): string {
  const name = reading.route?.name ?? '';
  if (valueAt(body, 'pit') || (name === 'reindex' && valueAt(body, 'source', 'remote'))) return '';
  const own = namedInBody(reading, root, body).join(',');
  return own || pathText(reading, 'index') || (SEARCHES_EVERYWHERE.test(name) ? '*' : '');
}

function namedInBody({ route, roots }: Reading, root: Place | undefined, body: ValueNode | undefined): string[] {
  if (route?.name === 'reindex' || route?.name.startsWith('transform.')) return textsAt(body, 'source', 'index');
  if (route?.name === 'enrich.put_policy') return textsAt(roots[0]?.children[0]?.node, 'indices');
  const above = root && route?.ndjson ? roots[roots.indexOf(root) - 1] : undefined;
  if (above?.type === BULK_ACTION) return textsAt(above.children[0]?.node, '_index');
  return above?.type === SEARCH_HEADER ? [...textsAt(above.node, 'index'), ...textsAt(above.node, 'indices')] : [];
}
