// What only the order of a bulk body's lines shows.
import { type Finding, finding, warning } from '../common/finding';
import { isOneSlipApart } from '../common/nearest';
import { headOf, propertiesOf } from '../common/nodes';
import type { Place } from '../typing/place';

const ACTIONS = ['index', 'create', 'update', 'delete'];
const NOT_AN_ACTION =
  'An action belongs on this line: index, create, update or delete. Each document needs one above it.';

/** Takes what the model found in the lines, and says it better where a line is out of place. */
export function checkBulkLines(lines: readonly Place[], hasIndex: boolean, fromModel: readonly Finding[]): Finding[] {
  const findings: Finding[] = [];
  let next = 0;
  lines.forEach((line, index) => {
    const own: Finding[] = [];
    while (next < fromModel.length && fromModel[next].start < (line.node?.end ?? 0)) own.push(fromModel[next++]);
    if (line.type !== 'bulk.OperationContainer') findings.push(...own, ...checkDocumentLine(line));
    else if (line.children.length > 0)
      findings.push(
        ...own.map((each) => softenAfterAction(each, line)),
        ...checkAction(line.children[0], lines[index + 1], hasIndex),
      );
    else if (own.length === 1 && own[0].fix) findings.push(own[0]);
    else if (line.node) findings.push(finding('error', 'bad-bulk-line', line.node, NOT_AN_ACTION));
  });
  return findings;
}

/** Elasticsearch 8 reads no further than the action's closing brace. */
function softenAfterAction(found: Finding, line: Place): Finding {
  const action = line.children[0].node;
  if (!action || found.start < action.end || propertiesOf(line.node)[0].value !== action) return found;
  const message = 'This stands outside the action, so Elasticsearch 8 ignores it and 9 refuses it. Check the braces.';
  return warning('bad-bulk-line', found, message);
}

function checkAction({ key, node }: Place, following: Place | undefined, hasIndex: boolean): Finding[] {
  if (!key || node?.kind !== 'object') return [];
  const findings: Finding[] = [];
  // A misspelt key has been reported already.
  const lacks = (name: string): boolean => !node.properties.some((each) => isOneSlipApart(each.key.value, name));
  if (!hasIndex && lacks('_index')) {
    findings.push(finding('error', 'bad-bulk-line', key, 'This action needs an "_index", as the URL names none.'));
  }
  if ((key.value === 'update' || key.value === 'delete') && lacks('_id')) {
    findings.push(finding('error', 'bad-bulk-line', key, `To ${key.value} a document, give its "_id".`));
  }
  if (!following && key.value !== 'delete') {
    findings.push(warning('bad-bulk-line', key, 'This action has no line after it, so it does nothing.'));
  }
  return findings;
}

function checkDocumentLine({ node, type }: Place): Finding[] {
  if (!node) return [];
  if (node.kind !== 'object') return [warning('bad-bulk-line', headOf(node), 'A document is an object.')];
  const [first, second] = node.properties;
  const looksLikeAction =
    type === 'Document' &&
    !second &&
    ACTIONS.includes(first?.key.value) &&
    first.value?.kind === 'object' &&
    propertiesOf(first.value).every(({ key }) => key.value.startsWith('_'));
  const message = 'This looks like an action, but it is stored as the document of the action above it.';
  return looksLikeAction ? [warning('bad-bulk-line', first.key, message)] : [];
}
