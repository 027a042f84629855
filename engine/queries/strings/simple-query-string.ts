import { illegalArgument } from '../../common';
import type { JsonObject, JsonScalar } from '../../json';
import { withMinimumShouldMatch } from '../minimum-should-match';
import { commonOptions, queryReader, required } from '../options';
import type { Query } from '../query';
import { MATCH_ALL, MatchNone } from '../scoring/constant';
import { deferred } from '../scoring/wrappers';
import { readStringOptions } from './query-string';
import { SIMPLE_FLAGS, SimpleParser } from './simple-parser';
import { StringQueryBuilder } from './string-builder';

const FLAG_NAMES = new Map(Object.entries({ ...SIMPLE_FLAGS, SLOP: SIMPLE_FLAGS.NEAR, ALL: -1, NONE: 0, '': 0 }));

export function parseSimpleQueryString(body: JsonObject): Query {
  const reader = queryReader('simple_query_string', body);
  const written = reader.string('query');
  const optionsOn = readStringOptions(reader);
  const flags = reader.converted('flags', parseFlags) ?? -1;
  const minimum = reader.string('minimum_should_match');
  const finish = commonOptions(reader);
  const text = required(written, reader, '[simple_query_string] query text missing');
  return finish(
    deferred((context) => {
      const options = optionsOn(context);
      if (text.trim() === '*') return MATCH_ALL;
      const builder = new StringQueryBuilder(options, context);
      const query = new SimpleParser(text, { flags, operator: options.operator, builder }).parse();
      return withMinimumShouldMatch(query ?? new MatchNone('empty string passed to query parser'), minimum);
    }),
  );
}

function parseFlags(written: JsonScalar): number {
  if (typeof written === 'number') return written < 0 ? -1 : written;
  if (written === '') return -1;
  return String(written)
    .split('|')
    .reduce((flags, name) => {
      const flag = FLAG_NAMES.get(name.toUpperCase());
      if (flag === undefined) throw illegalArgument(`Unknown simple_query_string flag [${name}]`);
      return name.toUpperCase() === 'NONE' ? 0 : flags | flag;
    }, 0);
}
