// The fields of a nested object are in documents of their own, which only a nested query or aggregation sees.
import { type Finding, type Fix, insertion, warning } from '../common/finding';
import { textIn } from '../common/json';
import { valueAt } from '../common/nodes';
import { parentsOf } from '../common/patterns';
import { quote } from '../common/wording';
import type { FoundField } from '../context/scope';
import { nestedPathAt } from '../references/field-use';
import { isOpenName } from '../references/references';
import { idAt } from '../typing/place';
import type { UsedField } from './used-field';

export function checkNesting(used: UsedField): Finding | undefined {
  const { purpose, clause, place, found } = used;
  if (purpose === 'fetch' || purpose === 'source' || clause === 'nested' || clause === 'knn') return undefined;
  const [path, ...others] = found.map(nestedParentOf);
  if (path === undefined || others.some((other) => other !== path)) return undefined;
  const hasOwnPath = purpose === 'sort' && (valueAt(place.node, 'nested') ?? valueAt(place.parent?.node, 'nested'));
  const around = nestedPathAt(place);
  if (hasOwnPath || around === undefined || (around !== '' && isOpenName(around))) return undefined;
  if (around === path || around.startsWith(`${path}.`)) return undefined;
  const effect = {
    query: 'so it matches nothing outside a nested query',
    aggregation: 'so it has no values outside a nested aggregation',
    sort: 'so a sort on it needs the "nested" option',
  }[purpose as 'query' | 'aggregation' | 'sort'];
  const message = `${quote(used.name)} is inside the nested field ${quote(path)}, ${effect} with that path.`;
  return warning('nested-field-outside-nested', used, message, around === '' ? wrapInNested(used, path) : undefined);
}

/** Nothing also when the values are copied to the outer document. */
function nestedParentOf({ index, path, field }: FoundField): string | undefined {
  if (field.origin === 'runtime') return undefined;
  const nearest = parentsOf(path).find((parent) => index?.fields.get(parent)?.type === 'nested');
  const parameters = index?.fields.get(nearest ?? '')?.parameters;
  const isCopied = ['include_in_parent', 'include_in_root'].some((name) => textIn(parameters, name) === 'true');
  return isCopied ? undefined : nearest;
}

/** A query over several fields may have others that are not nested. */
function wrapInNested({ purpose, container, place }: UsedField, path: string): Fix | undefined {
  const node = container?.node;
  const isAlone = place.parent?.shape?.kind !== 'array';
  if (purpose !== 'query' || !node || !isAlone || idAt(container) !== 'query_dsl.QueryContainer') return undefined;
  const opening = `{ "nested": { "path": ${JSON.stringify(path)}, "query": `;
  return { title: 'Wrap it in a nested query', edits: [insertion(node.start, opening), insertion(node.end, ' } }')] };
}
