import { illegalArgument, ObjectReader, parsingError, wrapErrors } from '../../common';
import {
  isObject,
  isScalar,
  type JsonObject,
  type JsonScalar,
  type JsonValue,
  positionOf,
  tokenName,
} from '../../json';
import { readSource, valuesAtPath } from '../lookup';
import { commonOptions, onField, queryReader } from '../options';
import type { ParseContext, Query } from '../query';
import { MatchNone, selectionQuery } from '../scoring/constant';

export function parseTerms(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('terms', body);
  const [name, second] = [...body.keys()].filter((key) => isObject(body.get(key)) || Array.isArray(body.get(key)));
  if (second !== undefined)
    throw parsingError('[terms] query does not support multiple fields', positionOf(body, second));
  const written = name === undefined ? undefined : reader.value(name);
  const finish = commonOptions(reader);
  if (name === undefined) {
    const reason = '[terms] query requires a field name, followed by array of terms or a document lookup specification';
    throw parsingError(reason, positionOf(body));
  }
  const values = isObject(written)
    ? lookUp(written, context)
    : (written as JsonValue[]).map((item) => termOf(item, body));
  return finish(anyValueQuery(name, values));
}

export function parseIds(body: JsonObject): Query {
  const reader = new ObjectReader('ids', body);
  const [values, finish] = wrapErrors(
    () => [reader.strings('values') ?? [], commonOptions(reader)] as const,
    (cause) => parsingError(cause.reason, positionOf(body), cause),
  );
  return finish(idsQuery(values));
}

export function idsQuery(ids: readonly string[]): Query {
  return onField('_id', (field, context) => selectionQuery(field, field.anyOf(ids, context)));
}

function anyValueQuery(name: string, values: readonly JsonScalar[]): Query {
  if (values.length === 0) return new MatchNone('The "terms" query was rewritten to a "match_none" query.');
  return onField(name, (field, context) => {
    const limit = context.index.settings.integer('index.max_terms_count') ?? 65_536;
    if (values.length > limit) {
      throw illegalArgument(
        `The number of terms [${values.length}] used in the Terms Query request has exceeded the allowed maximum of ` +
          `[${limit}]. This maximum can be set by changing the [index.max_terms_count] index level setting.`,
      );
    }
    return selectionQuery(field, field.anyOf(values, context));
  });
}

function termOf(item: JsonValue, body: JsonObject): JsonScalar {
  if (isScalar(item)) return item;
  if (item === null) throw parsingError('No value specified for terms query', positionOf(body));
  throw parsingError(`[terms] unknown token [${tokenName(item)}] in the list of terms`, positionOf(body));
}

function lookUp(body: JsonObject, { cluster }: ParseContext): JsonScalar[] {
  const reader = new ObjectReader('terms_lookup', body);
  const [index, id, path, routing] = ['index', 'id', 'path', 'routing'].map((key) => reader.string(key));
  reader.finish();
  if (index === undefined || id === undefined || path === undefined) {
    throw illegalArgument(`Required [${['index', 'id', 'path'].filter((key) => !body.has(key)).join(', ')}]`);
  }
  return valuesAtPath(readSource(cluster, { index, id, routing }), path).filter(isScalar);
}
