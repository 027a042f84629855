import type { Cluster } from '../cluster';
import {
  badRequest,
  didYouMean,
  illegalArgument,
  parsingError,
  positionPrefix,
  type Task,
  unsupported,
} from '../common';
import { isObject, type JsonObject, type JsonValue, positionOf } from '../json';
import type { ParseContext, Query, QueryParser } from './query';
import { QUERY_PARSERS, UNSUPPORTED_QUERIES } from './registry';

const DEPTH_SETTING = 'indices.query.bool.max_nested_depth';

export function createParseContext(cluster: Cluster, task: Task): ParseContext {
  let depth = 0;
  const context: ParseContext = {
    cluster,
    task,
    parseQuery(clause) {
      try {
        if (++depth > (cluster.settings.integer(DEPTH_SETTING) ?? 30)) {
          throw illegalArgument(
            `The nested depth of the query exceeds the maximum nested depth for queries set in [${DEPTH_SETTING}]`,
          );
        }
        return parseClause(clause, context);
      } finally {
        depth--;
      }
    },
  };
  return context;
}

function parseClause(clause: JsonValue, context: ParseContext): Query {
  if (!isObject(clause)) throw parsingError('[_na] query malformed, must start with start_object');
  const [name, second] = clause.keys();
  if (name === undefined) {
    const { line, column } = positionOf(clause) ?? { line: 1, column: 1 };
    throw illegalArgument(`query malformed, empty clause found at [${line}:${column + 1}]`);
  }
  const body = clause.get(name);
  if (!isObject(body)) {
    throw parsingError(`[${name}] query malformed, no start_object after query name`, positionOf(clause, name));
  }
  const query = findParser(name, body)(body, context);
  if (second === undefined) return query;
  const reason = `[${name}] malformed query, expected [END_OBJECT] but found [FIELD_NAME]`;
  throw parsingError(reason, positionOf(clause, second, 'key'));
}

function findParser(name: string, body: JsonObject): QueryParser {
  const parser = QUERY_PARSERS.get(name);
  if (parser) return parser;
  if (UNSUPPORTED_QUERIES.includes(name)) throw unsupported(`the [${name}] query`);
  const position = positionOf(body);
  const cause = badRequest('named_object_not_found_exception', `${positionPrefix(position)}unknown field [${name}]`);
  const suggestion = didYouMean(name, [...QUERY_PARSERS.keys(), ...UNSUPPORTED_QUERIES]);
  throw parsingError(`unknown query [${name}]${suggestion}`, position, cause);
}
