// A data stream only takes new documents.
import type { Span } from '../../syntax';
import { type Finding, type Fix, insertion, replacement, warning } from '../common/finding';
import { propertyOf, renaming, textAt, valueAt } from '../common/nodes';
import { quote } from '../common/wording';
import type { Context } from '../context/context';
import { indexFromTemplates } from '../context/templates';
import { documentWritesOf } from '../learning/document-writes';
import type { Reading } from '../reading/reading';
import { parameterOf } from '../reading/url';

export function checkDataStreamWrites(reading: Reading, context: Context): Finding[] {
  switch (reading.route?.name) {
    case 'bulk':
      return checkBulk(reading, context);
    case 'index':
      return checkIndexing(reading, context);
    case 'reindex':
      return checkReindex(reading, context);
    case 'indices.create':
      return checkCreation(reading, context);
    default:
      return [];
  }
}

function checkBulk(reading: Reading, context: Context): Finding[] {
  const streams = new Map<string, boolean>();
  return documentWritesOf(reading, context).flatMap(({ name, action }) => {
    if (action?.key?.value !== 'index' || textAt(action.node, 'op_type') === 'create') return [];
    if (!streams.has(name)) streams.set(name, isDataStream(context, name));
    return streams.get(name) ? refusal(name, action.key, 'Use "create".', renaming(action.key, 'create')) : [];
  });
}

/** Without an id, indexing is creating. */
function checkIndexing({ pathParameters, url }: Reading, context: Context): Finding[] {
  const name = pathParameters.get('index')?.text ?? '';
  const operation = parameterOf(url, 'op_type');
  const isCreation = operation ? operation.text !== 'index' : !pathParameters.has('id');
  if (isCreation || !isDataStream(context, name)) return [];
  const span = operation ?? url.segments[1];
  return [
    refusal(
      name,
      span,
      'Use _create, or POST to _doc without an id.',
      replacement(span, operation ? 'create' : '_create'),
    ),
  ];
}

function checkReindex({ request }: Reading, context: Context): Finding[] {
  const destination = valueAt(request.bodies[0], 'dest');
  const index = propertyOf(destination, 'index');
  const operation = valueAt(destination, 'op_type');
  const name = context.substitute(textAt(index?.value) ?? '');
  if (!index?.value || (operation && textAt(operation) !== 'index') || !isDataStream(context, name)) return [];
  const addition = { title: 'Add "op_type": "create"', edits: [insertion(index.end, ', "op_type": "create"')] };
  const fix = operation?.kind === 'string' ? renaming(operation, 'create') : addition;
  return [refusal(name, operation ?? index.value, 'Set "op_type" to "create".', fix)];
}

function checkCreation({ pathParameters, request }: Reading, context: Context): Finding[] {
  const name = pathParameters.get('index');
  if (!name || !indexFromTemplates(context, name.text).isDataStream) return [];
  const message = `The template for ${quote(name.text)} makes data streams, so it cannot be created as an index.`;
  const fix = { title: 'Create a data stream', edits: [insertion(name.start, '_data_stream/')] };
  return [warning('index-on-data-stream', name, message, request.bodies.length === 0 ? fix : undefined)];
}

function isDataStream(context: Context, written: string): boolean {
  const names = context.get('alias', written) ?? [written];
  return names.every((name) => (context.get('index', name) ?? indexFromTemplates(context, name)).isDataStream);
}

function refusal(name: string, span: Span, advice: string, fix: Fix): Finding {
  const message = `${quote(name)} is a data stream, which refuses the "index" operation. ${advice}`;
  return warning('index-on-data-stream', span, message, fix);
}
