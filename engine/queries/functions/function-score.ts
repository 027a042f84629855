// Reads a function_score query.
import {
  badRequest,
  didYouMean,
  illegalArgument,
  ObjectReader,
  parsingError,
  parsingErrors,
  positionPrefix,
  toDouble,
} from '../../common';
import { isObject, type JsonObject, type JsonValue, positionOf, tokenName } from '../../json';
import { readQuery } from '../compound/simple';
import { commonOptions } from '../options';
import type { ParseContext, Query } from '../query';
import { MATCH_ALL } from '../scoring/constant';
import { BOOST_MODES, type FunctionEntry, functionScoreQuery, SCORE_MODES } from './function-scoring';
import { SCORE_FUNCTIONS } from './registry';

const FAILED = 'failed to parse [function_score] query.';
const MISPLACED = 'you can either define [functions] array or a single function, not both.';
const ERRORS = parsingErrors(({ source }, key) =>
  Array.isArray(source.get(key))
    ? `${FAILED} array [${key}] is not supported`
    : `${FAILED} field [${key}] is not supported`,
);
const ENTRY_ERRORS = parsingErrors((_, key) => `${FAILED} field [${key}] is not supported`);

export function parseFunctionScore(body: JsonObject, context: ParseContext): Query {
  const reader = new ObjectReader('function_score', body, ERRORS);
  const query = readQuery(reader, 'query', context) ?? MATCH_ALL;
  const entries = readEntries(reader, context);
  const options = {
    scoreMode: readMode(reader, 'score_mode', SCORE_MODES, 'FunctionScoreQuery.ScoreMode'),
    boostMode: readMode(reader, 'boost_mode', BOOST_MODES, 'CombineFunction'),
    maxBoost: Math.fround(reader.number('max_boost') ?? 3.4028235e38),
    minScore: reader.number('min_score'),
  };
  return commonOptions(reader)(functionScoreQuery(query, entries, options));
}

function readEntries(reader: ObjectReader, context: ParseContext): FunctionEntry[] {
  const { source } = reader;
  const keys = [...source.keys()].filter(
    (key) => key === 'functions' || key === 'weight' || (key !== 'query' && isObject(source.get(key))),
  );
  if (keys.length > 1) {
    const [first, second] = keys.map((key) => (key === 'functions' ? '[functions] array' : `[${key}]`));
    const reason = keys.includes('functions')
      ? `[${MISPLACED} already found ${first}, now encountering ${second}.]`
      : `already found function ${first}, now encountering ${second}. use [functions] array if you want to define several functions.`;
    throw parsingError(`${FAILED} ${reason}`, positionOf(source, keys[1]));
  }
  if (keys.length === 0) return [];
  if (keys[0] !== 'functions' || isObject(source.get('functions'))) return [readFunction(reader, 'query', context)];
  return (reader.array('functions') ?? []).map((entry) => readEntry(entry, source, context));
}

function readEntry(entry: JsonValue, parent: JsonObject, context: ParseContext): FunctionEntry {
  if (!isObject(entry)) {
    const reason = `failed to parse [START_OBJECT]. malformed query, expected a [${tokenName(entry)}] while parsing functions but got a [function_score] instead`;
    throw parsingError(reason, positionOf(parent, 'functions'));
  }
  const reader = new ObjectReader('function_score', entry, ENTRY_ERRORS);
  const filter = readQuery(reader, 'filter', context);
  const result = readFunction(reader, 'filter', context);
  reader.finish();
  if (!result.function && result.weight === undefined) {
    throw parsingError(`${FAILED} an entry in functions list is missing a function.`, positionOf(entry));
  }
  return { ...result, filter: filter === MATCH_ALL ? undefined : filter };
}

/** Any object but the one under `otherKey` names a function. */
function readFunction(reader: ObjectReader, otherKey: string, context: ParseContext): FunctionEntry {
  const { source } = reader;
  const weight = reader.converted('weight', (value) => Math.fround(toDouble(value)));
  if (weight !== undefined && weight < 0) throw illegalArgument('[weight] cannot be negative for a filtering function');
  const [name, second] = [...source.keys()].filter((key) => key !== otherKey && isObject(source.get(key)));
  if (second !== undefined) {
    const reason = `failed to parse function_score functions. already found [${name}], now encountering [${second}].`;
    throw parsingError(reason, positionOf(source, second));
  }
  if (name === undefined) return { weight };
  const parse = SCORE_FUNCTIONS.get(name);
  if (!parse) {
    const reason = `unknown query [function_score]${didYouMean('function_score', SCORE_FUNCTIONS.keys())}`;
    const cause = badRequest(
      'named_object_not_found_exception',
      `${positionPrefix(positionOf(source, name))}unknown field [${name}]`,
    );
    throw parsingError(reason, positionOf(source, name), cause);
  }
  return { weight, function: parse(reader.object(name) as JsonObject, context) };
}

function readMode(reader: ObjectReader, key: string, modes: ReadonlyMap<string, unknown>, type: string): string {
  const mode = reader.string(key)?.toLowerCase() ?? 'multiply';
  if (modes.has(mode)) return mode;
  throw illegalArgument(
    `No enum constant org.elasticsearch.common.lucene.search.function.${type}.${mode.toUpperCase()}`,
  );
}
