// The shape of query clauses.
import { type ExactJson, exactJsonAt } from '../../syntax';
import { build, entriesOf, listOf, textAt, textOf } from './json';

export interface Placed {
  readonly clause: ExactJson;
  readonly path: string;
}

/** A clause that looks for something in one field. */
export interface FieldClause {
  readonly type: string;
  readonly field: string;
  /** What it looks for, as typed. A range or an `exists` has none. */
  readonly values: readonly string[];
  /** What stands under the field's name. */
  readonly content: ExactJson;
}

export const ANALYZED_TYPES = ['match', 'match_phrase', 'match_phrase_prefix', 'match_bool_prefix'];
export const PATTERN_TYPES = ['prefix', 'wildcard', 'regexp', 'fuzzy'];
const FIELD_TYPES = [...ANALYZED_TYPES, ...PATTERN_TYPES, 'term', 'terms', 'range'];

/** Clauses that match where one inner query does, and the key under which they hold it. */
const WRAPPERS = new Map([
  ['constant_score', 'filter'],
  ['function_score', 'query'],
  ['script_score', 'query'],
  ['boosting', 'positive'],
]);

export function typeOf(clause: ExactJson): string {
  return entriesOf(clause)[0]?.[0] ?? '';
}

export function childrenAt({ clause, path }: Placed, key: string): Placed[] {
  const type = typeOf(clause);
  const value = exactJsonAt(clause, type, key);
  return listOf(value).map((child, index) => ({
    clause: child,
    path: `${path}.${type}.${key}${Array.isArray(value) ? `[${index}]` : ''}`,
  }));
}

/** The inner clauses that a document must all match. */
export function requiredChildren(placed: Placed): Placed[] {
  const type = typeOf(placed.clause);
  const keys = type === 'bool' ? ['must', 'filter'] : [WRAPPERS.get(type) ?? []].flat();
  return keys.flatMap((key) => childrenAt(placed, key));
}

/** The inner clauses of which a document must match some. */
export function optionalChildren(placed: Placed): Placed[] {
  const type = typeOf(placed.clause);
  return type === 'bool' || type === 'dis_max' ? childrenAt(placed, type === 'bool' ? 'should' : 'queries') : [];
}

export function readFieldClause(clause: ExactJson): FieldClause | undefined {
  const type = typeOf(clause);
  const body = exactJsonAt(clause, type);
  if (type === 'exists') return { type, field: textAt(body, 'field') ?? '', values: [], content: null };
  const [field, content] = entriesOf(body).find(([key]) => key !== 'boost' && key !== '_name') ?? [];
  if (!FIELD_TYPES.includes(type) || field === undefined || content === undefined) return undefined;
  const value = content instanceof Map ? (content.get('value') ?? content.get('query') ?? content.get(type)) : content;
  return { type, field, values: listOf(value).map(textOf), content };
}

/** A clause over several fields as one clause for each, where that says the same. */
export function splitByField(clause: ExactJson): ExactJson[] {
  return typeOf(clause) === 'query_string' ? splitQueryString(clause) : splitMultiMatch(clause);
}

const FIELD_AND_VALUE = /([\w.@]+):(?:([\p{L}\p{N}_][\p{L}\p{N}_.@-]*)|"([^"\\]*)")/gu;

/** Only for `field:word` and `field:"a phrase"`, joined by AND, OR or nothing. */
function splitQueryString(clause: ExactJson): ExactJson[] {
  const text = textAt(clause, 'query_string', 'query') ?? '';
  if (!/^(\s|AND|OR)*$/.test(text.replace(FIELD_AND_VALUE, ''))) return [];
  const analyzer = textAt(clause, 'query_string', 'analyzer');
  const operator = textAt(clause, 'query_string', 'default_operator');
  return Array.from(text.matchAll(FIELD_AND_VALUE), ([, field, word, phrase]) =>
    build(
      word
        ? { match: { [field]: { query: word, analyzer, operator } } }
        : { match_phrase: { [field]: { query: phrase, analyzer } } },
    ),
  );
}

/** A `multi_match` as one clause for each field. Not for `cross_fields`, which joins them, nor for patterns. */
function splitMultiMatch(clause: ExactJson): ExactJson[] {
  const body = exactJsonAt(clause, 'multi_match');
  const kind = textAt(body, 'type') ?? 'best_fields';
  const fields = listOf(exactJsonAt(body, 'fields')).map((field) => textOf(field).replace(/\^.*/, ''));
  if (kind === 'cross_fields' || fields.some((field) => field.includes('*'))) return [];
  const type = kind.endsWith('_fields') ? 'match' : `match_${kind}`;
  const shared = kind.startsWith('phrase') ? ['slop'] : ['operator', 'minimum_should_match', 'fuzziness'];
  const options = new Map(entriesOf(body).filter(([key]) => ['query', 'analyzer', ...shared].includes(key)));
  return fields.map((field) => new Map([[type, new Map([[field, options]])]]));
}
