// The fields in scope, those that suit the query or aggregation first.
import { textIn } from '../common/json';
import type { Field } from '../context/facts';
import { allFields, findField, type Scope } from '../context/scope';
import type { FieldUse } from '../references/field-use';
import { type Candidate, RANK } from './suggestion';

const words = (text: string): string[] => text.split(/\s+/);

const TEXT = words('text match_only_text search_as_you_type semantic_text');
const KEYWORD = words('keyword constant_keyword wildcard');
const NUMBER = words('long integer short byte double float half_float scaled_float unsigned_long token_count');
const DATE = words('date date_nanos');
const RANGE = words('integer_range long_range float_range double_range date_range ip_range');
const GEO = words('geo_point geo_shape');
const OBJECT = words('object nested passthrough');
const EXACT = [...KEYWORD, ...NUMBER, ...DATE, 'boolean', 'ip', 'version', 'flattened'];

/** Clauses, the types that suit them best, and the types that work too. */
const FITS: readonly (readonly [clauses: RegExp, best: readonly string[], good?: readonly string[]])[] = [
  [/^(?:nested|reverse_nested)$/, ['nested']],
  [
    /^(?:terms?|terms_set|rare_terms|multi_terms|significant_terms|cardinality|value_count|missing|collapse)$/,
    KEYWORD,
    EXACT,
  ],
  [/^(?:prefix|wildcard|regexp|fuzzy|string_stats)$/, KEYWORD, TEXT],
  [/match|query_string|^span_|_text$|^(?:combined_fields|intervals|more_like_this|highlight)$/, TEXT, KEYWORD],
  [/^(?:date_histogram|auto_date_histogram|date_range)$/, DATE, ['date_range']],
  [/^range$/, [...NUMBER, ...DATE], [...RANGE, 'ip', ...KEYWORD]],
  [/^(?:min|max|stats|distance_feature|function_score)$/, NUMBER, [...DATE, 'geo_point']],
  [
    /histogram|percentile|^(?:avg|sum|weighted_avg|extended_stats|boxplot|median_absolute_deviation|matrix_stats)$/,
    NUMBER,
  ],
  [/^geo/, GEO],
  [/^ip_/, ['ip']],
  [/^knn$/, ['dense_vector']],
  [/^completion$/, ['completion']],
  [/^percolate$/, ['percolator']],
  [/^sort$/, EXACT],
];

/** `nestedPath` is that of the nested query or aggregation around the cursor. */
export function fieldCandidates(scope: Scope, { clause }: FieldUse, nestedPath: string = ''): Candidate[] {
  const [, best, good = []] = FITS.find(([clauses]) => clauses.test(clause)) ?? [];
  const fields = allFields(scope);
  const nestedPaths = [...fields].filter(([, { type }]) => type === 'nested').map(([path]) => path);
  const isInReach = (name: string): boolean =>
    clause === 'nested' || (nestedPaths.findLast((path) => name.startsWith(`${path}.`)) ?? '') === nestedPath;
  return [...fields].map(([label, field]) => {
    const type = field.type === 'alias' ? findField(scope, label)[0].field.type : field.type;
    const unsuited = OBJECT.includes(type) ? RANK.last : best ? RANK.poor : RANK.ordinary;
    const rank = best?.includes(type) ? RANK.best : good.includes(type) ? RANK.good : unsuited;
    const isSearched = best !== undefined && clause !== 'highlight';
    return {
      label,
      kind: 'field',
      detail: describeField(field),
      rank: isSearched && !isInReach(label) ? Math.max(rank, RANK.poor) : rank,
    };
  });
}

/** The keys of a document's object at a path. */
export function documentKeys(scope: Scope, path: readonly string[]): (Candidate & { field: Field })[] {
  const prefix = path.map((key) => `${key}.`).join('');
  return [...allFields(scope)].flatMap(([name, field]) => {
    const label = name.slice(prefix.length);
    const isWritten = field.origin === 'mapping' && field.type !== 'alias';
    return name.startsWith(prefix) && !label.includes('.') && isWritten
      ? { label, kind: 'field', detail: describeField(field), field }
      : [];
  });
}

function describeField({ type, origin, parameters }: Field): string {
  if (type === 'alias') return `alias of ${textIn(parameters, 'path')}`;
  return origin === 'runtime' ? `${type}, runtime` : type;
}
