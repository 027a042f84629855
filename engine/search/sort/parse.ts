import { illegalArgument } from '../../common';
import { asList, isObject, JsonObject, type JsonValue, objectOf } from '../../json';
import type { ParseContext } from '../../queries';
import { parseScriptSort } from '../../scripting/script-sort';
import { parseFieldSort } from './field-sort';
import { parseGeoDistanceSort } from './geo-sort';
import { BY_RELEVANCE, parseDocSort, parseScoreSort, parseShardDocSort } from './plain-sorts';
import { isDescending, type Sort, type SortParser } from './sort';

/** Any other name is a field. */
export const SORTS: ReadonlyMap<string, SortParser> = new Map<string, SortParser>([
  ['_doc', parseDocSort],
  ['_geo_distance', parseGeoDistanceSort],
  ['_score', parseScoreSort],
  ['_script', parseScriptSort],
  ['_shard_doc', parseShardDocSort],
]);

export function parseSorts(value: JsonValue | undefined, context: ParseContext): Sort[] {
  return asList(value).flatMap((item) => {
    if (typeof item === 'string') return [parseSort(item, new JsonObject(), context)];
    if (isObject(item)) return [...item].map(([name, options]) => parseSort(name, options, context));
    throw illegalArgument(
      Array.isArray(value)
        ? 'malformed sort format, within the sort array, an object, or an actual string are allowed'
        : 'malformed sort format, either start with array, object, or an actual string',
    );
  });
}

/** Asking for the default order changes nothing: hits get no `sort`, and there is a `max_score`. */
export function isByRelevance(sorts: readonly Sort[]): boolean {
  return sorts.length === 0 || (sorts.length === 1 && sorts[0] === BY_RELEVANCE);
}

function parseSort(name: string, options: JsonValue, context: ParseContext): Sort {
  const body = isObject(options) ? options : objectOf({ order: isDescending(options) ? 'desc' : 'asc' });
  return SORTS.get(name)?.(body, context) ?? parseFieldSort(name, body, context);
}
