// What the parsers of all queries share.
import {
  badRequest,
  type EngineError,
  illegalArgument,
  ObjectReader,
  parsingError,
  type ReaderErrors,
} from '../common';
import { isObject, isScalar, type JsonObject, objectOf, positionOf, tokenName } from '../json';
import type { Field } from '../mapping';
import type { ShardContext } from '../search/shard-context';
import type { Query } from './query';
import { MatchNone } from './scoring/constant';
import { boosted, deferred, named } from './scoring/wrappers';

/** These report an object or a list in the wrong place by its token. */
const NAMES_TOKENS = /^(?:match|multi_match|terms|exists)/;

const QUERY_ERRORS: ReaderErrors = {
  unknownKey: notSupported,
  wrongType: notSupported,
  badValue: (_reader, _key, cause) => cause,
};

/** A reader with the wording that most queries give their mistakes. */
export function queryReader(name: string, body: JsonObject): ObjectReader {
  return new ObjectReader(name, body, QUERY_ERRORS);
}

/** For `{"title": {"query": "x"}}` and its short form `{"title": "x"}`, in which the value is that of `shortKey`. */
export function fieldReader(name: string, body: JsonObject, shortKey?: string): [field: string, reader: ObjectReader] {
  const [field, second] = body.keys();
  if (field === undefined) throw missingField(name, body);
  const value = body.get(field);
  if (Array.isArray(value) && name === 'term') {
    throw parsingError('[term] query does not support array of values', positionOf(body, field));
  }
  if (!isObject(value) && shortKey === undefined) {
    throw parsingError(`[${name}] query does not support [${field}]`, positionOf(body, field));
  }
  if (Array.isArray(value)) throw noText(body, field);
  if (second !== undefined) {
    const reason = `[${name}] query doesn't support multiple fields, found [${field}] and [${second}]`;
    throw parsingError(reason, positionOf(body, second));
  }
  if (field === '') throw illegalArgument('field name is null or empty');
  return [field, queryReader(name, isObject(value) ? value : objectOf({ [shortKey ?? '']: value ?? undefined }))];
}

/** Reads `boost` and `_name`, rejects whatever is still unread, and gives the function that applies the two. */
export function commonOptions(reader: ObjectReader): (query: Query) => Query {
  const boost = reader.number('boost') ?? 1;
  const name = reader.string('_name');
  reader.finish();
  reader.within('boost', () => checkBoost(boost, reader.name));
  return (query) => named(boosted(query, boost), name);
}

export function checkBoost(boost: number, where: string): number {
  if (boost >= 0) return boost;
  throw illegalArgument(`negative [boost] are not allowed in [${where}], use a value between 0 and 1 to deboost`);
}

/** A field that is not mapped matches nothing. */
export function onField(name: string, build: (field: Field, context: ShardContext) => Query | Promise<Query>): Query {
  return deferred((context) => {
    const field = context.fields.get(name);
    return field ? build(field, context) : new MatchNone(`unmapped fields [${name}]`);
  });
}

export function shardError(reason: string, cause?: EngineError): EngineError {
  return badRequest('query_shard_exception', reason, cause);
}

export function required<Value>(value: Value | undefined, reader: ObjectReader, reason: string): Value {
  if (value === undefined) throw parsingError(reason, positionOf(reader.source));
  return value;
}

function notSupported({ name, source }: ObjectReader, key: string): EngineError {
  const value = source.get(key);
  let reason = name === 'simple_query_string' ? `unsupported field [${key}]` : `query does not support [${key}]`;
  if (NAMES_TOKENS.test(name) && !isScalar(value)) reason = `unknown token [${tokenName(value)}] after [${key}]`;
  if (name === 'term' && key === 'value' && Array.isArray(value)) {
    reason =
      'query does not support arrays for value - use a bool query with multiple term clauses in the should section ' +
      'or use a Terms query if scoring is not required';
  }
  return parsingError(`[${name}] ${reason}`, positionOf(source, key));
}

function missingField(name: string, body: JsonObject): EngineError {
  if (name === 'match') return parsingError('No text specified for text query', positionOf(body));
  return illegalArgument(name.startsWith('match') ? `[${name}] requires fieldName` : 'field name is null or empty');
}

function noText(body: JsonObject, field: string): EngineError {
  const position = positionOf(body, field);
  return illegalArgument(`Expected text at ${position?.line}:${position?.column} but found START_ARRAY`);
}

/** The wording of the newer parsers for members that must be there. */
export function requireKeys(body: JsonObject, ...keys: string[]): void {
  const missing = keys.filter((key) => !body.has(key));
  if (missing.length > 0) throw illegalArgument(`Required [${missing.join(', ')}]`);
}
