// Reads a whole bulk body before anything is written, so that a malformed line changes nothing.
import { illegalArgument, toBoolean, unsupported, validationFailed, type Task } from '../common';
import { isObject, isScalar, javaString, type JsonObject, parseJson, tokenName } from '../json';
import { type Parameters, parseObject } from '../rest/request';
import { readSourceFilter, sourceFilterFromParameters } from '../search/source-filter';
import type { DeleteRequest, IndexRequest } from './requests';
import { readUpdate, type UpdateRequest } from './update';
import { readConcurrency, validateWrite } from './versions';

export type BulkItem =
  | { action: 'index' | 'create'; request: IndexRequest }
  | { action: 'update'; request: UpdateRequest }
  | { action: 'delete'; request: DeleteRequest };

/** Every item and its answer are in memory at once. */
const MOST_LINES = 1_000_000;
const ACTIONS = ['create', 'delete', 'index', 'update'];
const SIMPLE_KEYS = new Set([
  ...['_index', '_id', 'routing', 'op_type', 'version', 'version_type', 'if_seq_no', 'if_primary_term'],
  ...['retry_on_conflict', 'pipeline', 'require_alias', 'require_data_stream', 'list_executed_pipelines'],
]);

const EXTRA_KEYS_WARNING =
  'A bulk action object contained multiple keys. Additional keys are currently ignored but will be rejected in a ' +
  'future version.';

export function parseBulk(body: string, parameters: Parameters, task: Task): BulkItem[] {
  if (!body.endsWith('\n')) throw illegalArgument('The bulk request must be terminated by a newline [\\n]');
  const lines = body.split('\n', MOST_LINES + 2).slice(0, -1);
  if (lines.length > MOST_LINES) throw unsupported(`more than ${MOST_LINES} lines in one bulk request`);
  const items: BulkItem[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (lines[at].trim() === '') continue;
    const [action, metadata] = readActionLine(lines[at], at + 1, task);
    const source = action === 'delete' ? '' : lines[++at]?.replace(/\r$/, '');
    if (source !== undefined) items.push(readItem(action, metadata, source, parameters));
  }
  if (items.length === 0) throw validationFailed('no requests added');
  return items;
}

function readActionLine(text: string, line: number, task: Task): [string, JsonObject] {
  const malformed = (expected: string, found: string): Error =>
    illegalArgument(`Malformed action/metadata line [${line}], expected ${expected} but found [${found}]`);
  const value = parseJson(text);
  if (!isObject(value)) throw malformed('START_OBJECT', tokenName(value));
  if (value.size === 0) throw malformed('FIELD_NAME', 'END_OBJECT');
  const [[action, metadata]] = value;
  if (!ACTIONS.includes(action)) throw malformed('field [create], [delete], [index] or [update]', action);
  if (!isObject(metadata)) throw malformed('START_OBJECT or END_OBJECT', tokenName(metadata));
  if (value.size > 1) task.warn(EXTRA_KEYS_WARNING);
  for (const [key, member] of metadata) {
    if (key === '_source' || (key === 'dynamic_templates' && isObject(member)) || member === null) continue;
    if (!isScalar(member)) throw malformed(`a simple value for field [${key}]`, tokenName(member));
    if (!SIMPLE_KEYS.has(key))
      throw illegalArgument(`Action/metadata line [${line}] contains an unknown parameter [${key}]`);
  }
  return [action, metadata];
}

function readItem(action: string, metadata: JsonObject, source: string, parameters: Parameters): BulkItem {
  const own = (key: string): string | undefined => metadata.get(key)?.toString();
  const inherited = (key: string): string | undefined => own(key) ?? parameters.string(key);
  const flag = (key: string): boolean => toBoolean((inherited(key) ?? 'false') || 'true');
  const index = own('_index') ?? parameters.string('index');
  if (!index) throw validationFailed('index is missing');
  const id = own('_id');
  const operation = action === 'create' || own('op_type') === 'create' ? 'create' : 'index';
  const { version, versionType, ifSequenceNumber, ifPrimaryTerm } = readConcurrency(own);
  const request: IndexRequest = {
    operation,
    index,
    id,
    source,
    routing: inherited('routing'),
    pipeline: inherited('pipeline'),
    requireAlias: flag('require_alias'),
    requireDataStream: flag('require_data_stream'),
    dynamicTemplates: readTemplateChoices(metadata, action),
    version,
    versionType,
    ifSequenceNumber,
    ifPrimaryTerm,
  };
  // An empty id fails only its own item.
  validateWrite(id === '' ? { ...request, id: undefined } : request);
  if (action === 'index' || action === 'create') return { action: operation, request };
  if (!id) throw validationFailed('id is missing');
  if (action === 'delete') return { action, request: { ...request, id } };
  const sourceFilter = readSourceFilter(metadata.get('_source')) ?? sourceFilterFromParameters(parameters);
  return { action: 'update', request: readUpdate({ ...request, id, sourceFilter }, parseObject(source)) };
}

function readTemplateChoices(metadata: JsonObject, action: string): Map<string, string> | undefined {
  const choices = metadata.get('dynamic_templates');
  if (!isObject(choices)) return undefined;
  if (action === 'update' || action === 'delete') {
    throw illegalArgument(`${action === 'update' ? 'Update' : 'Delete'} request does not accept dynamic_templates`);
  }
  return new Map([...choices].map(([path, template]) => [path, javaString(template)]));
}
