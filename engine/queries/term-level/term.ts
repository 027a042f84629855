import { illegalArgument } from '../../common';
import type { JsonObject, JsonScalar } from '../../json';
import { type Field, TermField } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { commonOptions, fieldReader, onField, shardError } from '../options';
import type { Query } from '../query';
import { constantScore, selectionQuery } from '../scoring/constant';
import { TermQuery } from '../scoring/term';

export function parseTerm(body: JsonObject): Query {
  const [name, reader] = fieldReader('term', body, 'value');
  const value = reader.scalar('value') ?? reader.scalar('term');
  const ignoresCase = reader.boolean('case_insensitive');
  const finish = commonOptions(reader);
  if (value === undefined) throw illegalArgument('value cannot be null');
  return finish(onField(name, (field, context) => (ignoresCase ? anyCase : valueQuery)(field, value, context)));
}

/** One exact value of a field of any type: scored by rarity where it is a term, and otherwise as a constant. */
export function valueQuery(field: Field, value: JsonScalar, context: ShardContext): Query {
  const selection = field.equalTo(value, context);
  if (selection.scoredTerm === undefined) return selectionQuery(field, selection);
  const query = new TermQuery(field, selection.scoredTerm);
  return field.type === 'match_only_text' ? constantScore(query) : query;
}

/** Elasticsearch's `case_insensitive` covers ASCII letters only. */
export function foldCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The value as the field's normalizer would have indexed it. */
export function termFor(field: Field, value: JsonScalar): string {
  return field instanceof TermField ? field.termOf(value) : String(value);
}

function anyCase(field: Field, value: JsonScalar, context: ShardContext): Query {
  if (field.valueKind === 'boolean' || field.name === '_id') return valueQuery(field, value, context);
  if (!field.text) {
    throw shardError(
      `[${field.name}] field which is of type [${field.type}], does not support case insensitive term queries`,
    );
  }
  const wanted = foldCase(termFor(field, value));
  const accepts = (term: string): boolean => term.length === wanted.length && foldCase(term) === wanted;
  return selectionQuery(
    field,
    field.termsMatching('term', accepts, `CaseInsensitiveTermQuery{${field.name}:${value}}`),
  );
}
