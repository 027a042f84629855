// Sets what a clause looks for beside what a text or keyword field holds.
import { ANALYZED_TYPES, type FieldClause, PATTERN_TYPES } from './clauses';
import { isText, type MappedField } from './fields';
import { type Template, textAt } from './json';
import type { Subject } from './subject';
import type { Finding } from './types';
import { code, codeList } from './wording';

/** A clause that might match instead. It is offered only if it does. */
export interface Remedy {
  readonly clause: Template;
  /** The subject of "… would match". */
  readonly description: string;
}

export interface Diagnosis extends Pick<Finding, 'message' | 'queryTerms' | 'documentTerms'> {
  readonly remedies?: readonly Remedy[];
}

export async function compareTerms(
  subject: Subject,
  read: FieldClause,
  field: MappedField,
  values: readonly string[],
  siblings: readonly MappedField[],
): Promise<Diagnosis> {
  const normalized = textAt(field.mapping, 'normalizer') !== undefined;
  const limit = Number(textAt(field.mapping, 'ignore_above') ?? Infinity);
  const kept = values.filter((value) => value.length <= limit);
  const documentTerms = isText(field) || normalized ? await subject.indexedTerms(field, kept) : kept;
  const queryTerms = await searchedTerms(subject, read, field, normalized);
  const remedies = [...siblings.map(({ name }) => onField(read, name)), ...looserClauses(read, field)];
  if (!documentTerms || !queryTerms)
    return { message: `The document has ${codeList(values)}, which does not match.`, remedies };
  const terms = { queryTerms: [...new Set(queryTerms)], documentTerms: [...new Set(documentTerms)] };
  const message = isText(field)
    ? await describeText(subject, read, field, terms)
    : describeKeyword(read, terms, normalized) +
      (kept.length < values.length ? ` Values over ${limit} characters are not indexed.` : '');
  return {
    message,
    documentTerms: terms.documentTerms,
    ...(read.values.length > 0 && { queryTerms: terms.queryTerms }),
    remedies,
  };
}

export function onField({ type, content }: FieldClause, name: string): Remedy {
  const clause: Template = { [type]: type === 'exists' ? { field: name } : { [name]: content } };
  return { clause, description: `The same query on ${code(name)}` };
}

interface Terms {
  readonly queryTerms: readonly string[];
  readonly documentTerms: readonly string[];
}

async function searchedTerms(
  subject: Subject,
  { type, values, content }: FieldClause,
  field: MappedField,
  normalized: boolean,
): Promise<readonly string[] | undefined> {
  const analyzer = textAt(content, 'analyzer');
  const analyzed = ANALYZED_TYPES.includes(type) && (isText(field) || analyzer !== undefined);
  if (values.length === 0 || PATTERN_TYPES.includes(type) || !(analyzed || normalized)) return values;
  return subject.searchedTerms(field, values, analyzer);
}

async function describeText(subject: Subject, read: FieldClause, field: MappedField, terms: Terms): Promise<string> {
  const opening = `${code(read.field)} is a text field`;
  const { queryTerms, documentTerms } = terms;
  const held =
    documentTerms.length > 0
      ? `The document's terms are ${codeList(documentTerms)}.`
      : 'The document has no terms in it.';
  if (!ANALYZED_TYPES.includes(read.type)) {
    const change = read.type.startsWith('term') ? await describeChange(subject, read, field, documentTerms) : undefined;
    const contrast = `A ${code(read.type)} query is not analyzed: it compares what you typed with each indexed term.`;
    return `${opening}, so its values were analyzed when they were indexed. ${change ?? held} ${contrast}`;
  }
  const analyzer = textAt(read.content, 'analyzer') ?? (await subject.searchAnalyzerOf(field));
  const searched = analyzer ? `${opening}, searched with the analyzer ${code(analyzer)}.` : `${opening}.`;
  if (queryTerms.length === 0) return `${searched} Analysis leaves no term of the query's text, so it matches nothing.`;
  const complete = read.type.endsWith('prefix') ? queryTerms.slice(0, -1) : queryTerms;
  const missing = queryTerms.filter(
    (term) => !documentTerms.some((own) => (complete.includes(term) ? own === term : own.startsWith(term))),
  );
  if (missing.length === queryTerms.length) return `${searched} The query looks for ${codeList(missing)}. ${held}`;
  if (missing.length > 0) return `${searched} The document lacks ${codeList(missing)}, and ${describeDemand(read)}.`;
  if (!read.type.includes('phrase')) return `${searched} The document has every term, yet ${describeDemand(read)}.`;
  const slop = textAt(read.content, 'slop');
  const nearness = slop ? `within a \`slop\` of ${slop}` : 'side by side in that order';
  return `${searched} The document has every term, but not ${nearness}.`;
}

function describeDemand({ type, content }: FieldClause): string {
  const minimum = textAt(content, 'minimum_should_match');
  if (type.includes('phrase')) return 'a phrase needs every term';
  if (textAt(content, 'operator')?.toLowerCase() === 'and') return 'the operator `and` needs every term';
  return minimum ? `\`minimum_should_match\` is ${code(minimum)}` : 'the clause does not match';
}

/** What indexing did to the very value that is searched for, if the document has it. */
async function describeChange(
  subject: Subject,
  read: FieldClause,
  field: MappedField,
  documentTerms: readonly string[],
): Promise<string | undefined> {
  for (const value of read.values.slice(0, 10)) {
    const terms = await subject.indexedTerms(field, [value]);
    if (!terms?.every((term) => documentTerms.includes(term))) continue;
    if (terms.length === 0) return `Analysis removes ${code(value)} altogether.`;
    if (terms.length > 1) return `${code(value)} was split into ${codeList(terms)}.`;
    return `${code(value)} was ${terms[0] === value.toLowerCase() ? 'lower-cased' : 'changed'} to ${code(terms[0])}.`;
  }
  return undefined;
}

function describeKeyword(read: FieldClause, { queryTerms, documentTerms }: Terms, normalized: boolean): string {
  const form = normalized ? 'after its normalizer' : 'exactly as written';
  const opening = `${code(read.field)} is a keyword field, so each value is one term, ${form}.`;
  const held = `The document has ${codeList(documentTerms)}`;
  if (read.type === 'range')
    return `${opening} ${held}, and a range compares keywords as text, so that 10 comes before 9.`;
  const differsOnlyIn = (fold: (text: string) => string): boolean =>
    queryTerms.some((term) => documentTerms.some((own) => own !== term && fold(own) === fold(term)));
  if (differsOnlyIn((text) => text.toLowerCase())) return `${opening} ${held}, which differs in upper and lower case.`;
  if (differsOnlyIn((text) => text.replace(/\s+/g, ' ').trim()))
    return `${opening} ${held}, which differs in white space.`;
  return `${opening} ${held}, and the query looks for ${codeList(queryTerms)}.`;
}

function looserClauses({ type, field: name, values, content }: FieldClause, field: MappedField): Remedy[] {
  if (values.length !== 1) return [];
  const [value] = values;
  const options = content instanceof Map ? Object.fromEntries(content) : {};
  const remedy = (description: string, kind: string, body: Template): Remedy => ({
    description,
    clause: { [kind]: { [name]: body } },
  });
  if (type === 'match_phrase') {
    return [1, 2, 5].map((slop) => remedy(`A \`slop\` of ${slop}`, type, { ...options, query: value, slop }));
  }
  const caseless = remedy('The option `case_insensitive`', PATTERN_TYPES.includes(type) ? type : 'term', {
    value,
    case_insensitive: true,
  });
  if (!isText(field) || PATTERN_TYPES.includes(type)) return [caseless];
  if (type !== 'match') return [remedy('A `match` query', 'match', { query: value, operator: 'and' })];
  return [
    remedy('The option `fuzziness`', type, { ...options, query: value, fuzziness: 'AUTO' }),
    remedy('A `match_phrase_prefix` query', 'match_phrase_prefix', value),
  ];
}
