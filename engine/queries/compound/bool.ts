import { ObjectReader } from '../../common';
import type { JsonObject } from '../../json';
import { withMinimumShouldMatch } from '../minimum-should-match';
import { commonOptions } from '../options';
import type { ParseContext, Query } from '../query';
import { allowPureNegative, BooleanQuery, type Clause, type Occur } from '../scoring/boolean';
import { MATCH_ALL } from '../scoring/constant';
import { deferred } from '../scoring/wrappers';

const OCCURS: readonly Occur[] = ['must', 'must_not', 'should', 'filter'];

export function parseBool(body: JsonObject, context: ParseContext): Query {
  const reader = new ObjectReader('bool', body);
  const clauses = OCCURS.flatMap((occur) => readClauses(reader, occur, context));
  const minimum = reader.value('minimum_should_match') === null ? undefined : reader.string('minimum_should_match');
  const adjusts = reader.boolean('adjust_pure_negative') ?? true;
  const finish = commonOptions(reader);
  if (clauses.length === 0) return finish(MATCH_ALL);
  return finish(
    deferred(() => {
      const query = withMinimumShouldMatch(new BooleanQuery(clauses), minimum);
      return adjusts ? allowPureNegative(query) : query;
    }),
  );
}

function readClauses(reader: ObjectReader, occur: Occur, context: ParseContext): Clause<Query>[] {
  const value = reader.value(occur);
  if (value === null) return [];
  const written = Array.isArray(value) ? value : (reader.objects(occur) ?? []);
  return reader.within(occur, () => written.map((clause) => ({ occur, query: context.parseQuery(clause) })));
}
