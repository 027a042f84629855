import { asUserError, ObjectReader, parsingErrors, validationFailed } from '../common';
import type { JsonObject, Output } from '../json';
import type { RestRequest } from '../rest/request';
import { readSourceFilter } from '../search/source-filter';
import { getDocument, type GetRequest, readGetOptions } from './get';

const BODY_ERRORS = parsingErrors((_reader, key) => `unknown key [${key}] for a START_ARRAY, expected [docs] or [ids]`);
const ITEM_ERRORS = parsingErrors((_reader, key) => `failed to parse multi get request. unknown field [${key}]`);

export function multiGet(request: RestRequest): Output {
  const body = new ObjectReader('mget', request.requiredJson(), BODY_ERRORS);
  const defaults = { ...readGetOptions(request.parameters), index: request.parameters.string('index') };
  const items = [
    ...(body.objects('docs') ?? []).map((item) => readItem(item, defaults)),
    ...(body.strings('ids') ?? []).map((id) => ({ ...defaults, id })),
  ];
  body.finish();
  const problems = items.flatMap((item, at) =>
    (['index', 'id'] as const).filter((key) => item[key] === undefined).map((key) => `${key} is missing for doc ${at}`),
  );
  if (items.length === 0) problems.push('no documents to get');
  if (problems.length > 0) throw validationFailed(...problems);
  return {
    docs: (items as GetRequest[]).map((item) => {
      try {
        return getDocument(request.cluster, item);
      } catch (error) {
        return { _index: item.index, _id: item.id, error: asUserError(error).toResponse().error };
      }
    }),
  };
}

function readItem(item: JsonObject, defaults: Partial<GetRequest>): Partial<GetRequest> {
  const reader = new ObjectReader('mget', item, ITEM_ERRORS);
  reader.accept('version_type');
  const request = {
    ...defaults,
    index: reader.string('_index') ?? defaults.index,
    id: reader.string('_id'),
    routing: reader.string('routing') ?? defaults.routing,
    version: reader.integer('version'),
    sourceFilter: readSourceFilter(reader.value('_source')) ?? defaults.sourceFilter,
    storedFields: reader.strings('stored_fields') ?? defaults.storedFields,
  };
  reader.finish();
  return request;
}
