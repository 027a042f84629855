import { illegalArgument } from '../../common';
import type { JsonObject } from '../../json';
import { commonOptions, queryReader, required } from '../options';
import type { Query } from '../query';
import { combine } from '../scoring/boolean';
import { constantScore, MatchNone, selectionQuery } from '../scoring/constant';
import { deferred } from '../scoring/wrappers';

export function parseExists(body: JsonObject): Query {
  const reader = queryReader('exists', body);
  const field = reader.string('field');
  const finish = commonOptions(reader);
  if (field === '') throw illegalArgument('field name is null or empty');
  return finish(existsQuery(required(field, reader, '[exists] must be provided with a [field]')));
}

/** An object exists where any field below it does. */
export function existsQuery(pattern: string): Query {
  return deferred(({ fields }) => {
    const direct = fields.matching(pattern);
    const names = direct.length > 0 ? direct : fields.matching(`${pattern}.*`);
    const queries = names
      .flatMap((name) => fields.get(name) ?? [])
      .filter((field) => field.name !== '_source' || pattern === '_source')
      .map((field) => selectionQuery(field, field.exists()));
    if (queries.length === 0) return new MatchNone('User requested "match_none" query.');
    return constantScore(queries.length === 1 ? queries[0] : combine('should', queries));
  });
}
