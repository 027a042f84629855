// `_msearch`: pairs of lines, each a header and a body.
import { asUserError, illegalArgument, validationFailed } from '../common';
import { asList, JsonObject, type Output, type OutputObject } from '../json';
import { Parameters, parseObject, RESOLVE_PARAMETERS, type RestRequest } from '../rest/request';
import { TUNING_PARAMETERS } from './url-options';

export const MULTI_SEARCH_PARAMETERS = [
  ...[...RESOLVE_PARAMETERS, ...TUNING_PARAMETERS, 'max_concurrent_searches', 'routing', 'search_type'],
  ...['rest_total_hits_as_int', 'typed_keys', 'include_named_queries_score'],
];

const HEADER_KEYS = [
  ...[...RESOLVE_PARAMETERS, 'index', 'search_type', 'routing', 'preference'],
  ...['request_cache', 'allow_partial_search_results', 'ccs_minimize_roundtrips'],
];
const OLD_SPELLINGS = new Map([
  ['indices', 'index'],
  ['searchType', 'search_type'],
  ['requestCache', 'request_cache'],
]);

/** `prepare` throws what fails the whole request; what its result throws fails only that search. */
export async function multiSearch(
  request: RestRequest,
  prepare: (parameters: Parameters, body: JsonObject) => () => Promise<OutputObject>,
): Promise<Output> {
  const searches = readPairs(request.requiredBody()).map(([header, body]) =>
    prepare(parametersOf(header, request.parameters), body),
  );
  const responses: Output[] = [];
  for (const run of searches) {
    responses.push(
      await run().then(
        (response) => ({ ...response, status: 200 }),
        (error: unknown) => asUserError(error).toResponse(),
      ),
    );
  }
  return { took: request.task.elapsed, responses };
}

function readPairs(text: string): [JsonObject, JsonObject][] {
  if (!text.endsWith('\n')) throw illegalArgument('The msearch request must be terminated by a newline [\n]');
  const lines = text.split('\n').slice(0, -1);
  const pairs: [JsonObject, JsonObject][] = [];
  for (let at = 0; at + 1 < lines.length; at += 2) {
    if (lines.slice(at).every((line) => line.trim() === '')) break;
    pairs.push([lines[at].trim() === '' ? new JsonObject() : parseObject(lines[at]), parseObject(lines[at + 1])]);
  }
  if (pairs.length === 0) throw validationFailed('no requests added');
  return pairs;
}

function parametersOf(header: JsonObject, shared: Parameters): Parameters {
  const values = new Map(shared.values);
  for (const [written, value] of header) {
    const key = OLD_SPELLINGS.get(written) ?? written;
    if (!HEADER_KEYS.includes(key)) throw illegalArgument(`key [${key}] is not supported in the metadata section`);
    if (value !== null) values.set(key, asList(value).join(','));
  }
  return new Parameters(values);
}
