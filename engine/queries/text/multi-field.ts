// Searching several fields for one text.
import type { Analyzer } from '../../analysis';
import type { ShardContext } from '../../search/shard-context';
import { withMinimumShouldMatch } from '../minimum-should-match';
import type { Query } from '../query';
import { bestOf } from '../scoring/best-of';
import { MatchNone } from '../scoring/constant';
import { boosted } from '../scoring/wrappers';
import { analyzedQuery, tokensOf, type TextMode } from './analyzed';
import { CrossFieldsBuilder } from './cross-fields';
import type { BoostedField } from './field-list';
import { analyzerFor, fieldTextQuery, type TextOptions, zeroTermsQuery } from './field-text';

export interface MultiFieldType {
  readonly name: string;
  readonly mode: TextMode;
  readonly tieBreaker: number;
}

export interface MultiFieldOptions extends TextOptions {
  readonly type: MultiFieldType;
  readonly tieBreaker?: number;
  readonly minimumShouldMatch?: string;
}

export const MOST_FIELDS_TYPE: MultiFieldType = { name: 'most_fields', mode: 'boolean', tieBreaker: 1 };
export const PHRASE_TYPE: MultiFieldType = { name: 'phrase', mode: 'phrase', tieBreaker: 0 };

export const MULTI_FIELD_TYPES: readonly MultiFieldType[] = [
  { name: 'best_fields', mode: 'boolean', tieBreaker: 0 },
  MOST_FIELDS_TYPE,
  { name: 'cross_fields', mode: 'boolean', tieBreaker: 0 },
  PHRASE_TYPE,
  { name: 'phrase_prefix', mode: 'phrase_prefix', tieBreaker: 0 },
  { name: 'bool_prefix', mode: 'bool_prefix', tieBreaker: 1 },
];

export function multiFieldQuery(
  fields: readonly BoostedField[],
  text: string,
  given: MultiFieldOptions,
  context: ShardContext,
): Query | undefined {
  if (fields.length === 0) return new MatchNone('unmapped fields []');
  const options = { ...given, mode: given.type.mode };
  const tieBreaker = given.tieBreaker ?? given.type.tieBreaker;
  const groups = given.type.name === 'cross_fields' ? byAnalyzer(fields, options) : fields.map((field) => [field]);
  const queries = groups.flatMap((group) => {
    const query =
      group.length === 1
        ? fieldTextQuery(group[0].field, text, options, context)
        : crossFieldsQuery(new CrossFieldsBuilder(group, options, tieBreaker, context), group, text, options);
    if (!query) return [];
    return boosted(withMinimumShouldMatch(query, given.minimumShouldMatch), group.length === 1 ? group[0].boost : 1);
  });
  if (queries.length === 0) return zeroTermsQuery(options);
  return queries.length === 1 ? queries[0] : bestOf(queries, tieBreaker);
}

function crossFieldsQuery(
  builder: CrossFieldsBuilder,
  [{ field }]: readonly BoostedField[],
  text: string,
  options: TextOptions,
): Query | undefined {
  const analyzer = analyzerFor(field, options);
  if (!analyzer) return builder.term(text);
  return analyzedQuery(tokensOf(analyzer, text), text.length, builder, options) ?? zeroTermsQuery(options);
}

/** Keywords and the fields that have no analyzer all take the text whole, and so make one group. */
function byAnalyzer(fields: readonly BoostedField[], options: TextOptions): BoostedField[][] {
  const groups = new Map<Analyzer['name'], BoostedField[]>();
  for (const member of fields) {
    const name = analyzerFor(member.field, options)?.name ?? 'keyword';
    groups.set(name, [...(groups.get(name) ?? []), member]);
  }
  return [...groups.values()];
}
