// Which type each of a request's bodies has.
import type { Type } from '../../schemas';
import type { ValueNode } from '../../syntax';
import type { Finding } from '../common/finding';
import { nearestName } from '../common/nearest';
import { propertiesOf } from '../common/nodes';
import type { Mode, Place } from '../typing/place';
import { typeValue } from '../typing/type-value';
import { checkBulkLines } from '../validation/bulk-lines';
import type { Located } from './reading';

export const BULK_ACTION = 'bulk.OperationContainer';
export const SEARCH_HEADER = 'msearch.MultisearchHeader';

/** The type of every second line. */
const SEARCH_LINES = new Map([
  ['msearch', 'search.SearchRequestBody'],
  ['fleet.msearch', 'search.SearchRequestBody'],
  ['msearch_template', 'msearch_template.TemplateConfig'],
]);

export function typeBodies(reading: Located, findings: Finding[]): Place[] {
  const mode: Mode = { severity: reading.endpoint?.strictness === 'strict' ? 'error' : 'warning' };
  const roots: Place[] = [];
  const found: Finding[] = [];
  for (const node of reading.request.bodies) {
    roots.push(typeValue({ type: nextBodyType(reading, roots) ?? 'any', node, mode }, found));
  }
  const isBulk = reading.route?.name === 'bulk';
  for (const each of isBulk ? checkBulkLines(roots, reading.pathParameters.has('index'), found) : found) {
    findings.push(each);
  }
  return roots;
}

/** The type of the body that would follow the given ones; nothing when the endpoint takes no more. */
export function nextBodyType({ route, endpoint }: Located, before: readonly Place[]): Type | undefined {
  if (route?.name === 'bulk') return nextBulkLineType(before.at(-1));
  const searchLine = SEARCH_LINES.get(route?.name ?? '');
  if (searchLine) return before.length % 2 === 0 ? SEARCH_HEADER : searchLine;
  if (route?.ndjson) return 'any';
  return before.length === 0 ? endpoint?.body : undefined;
}

function nextBulkLineType(previous: Place | undefined): Type {
  if (previous?.type !== BULK_ACTION) return BULK_ACTION;
  const action = previous.children[0]?.member?.name ?? guessAction(previous.node);
  if (action === undefined || action === 'delete') return BULK_ACTION;
  return action === 'update' ? 'bulk.UpdateLine' : 'Document';
}

/** A misspelt action still has its line after it; a stray document has not. One slip must not upset the rest. */
function guessAction(node: ValueNode | undefined): string | undefined {
  const [first, second] = propertiesOf(node);
  if (!first || second || first.value?.kind !== 'object') return undefined;
  return nearestName(first.key.value, ['index', 'create', 'update', 'delete']);
}
