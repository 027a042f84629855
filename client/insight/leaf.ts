// Why one clause does not match the document: first what the mapping rules out, then how the terms differ.
import { closest, distance } from 'fastest-levenshtein';
import { type ExactJson, exactJsonAt, printExactJson } from '../../syntax';
import { type FieldClause, readFieldClause, typeOf } from './clauses';
import { type Fields, isKeyword, isText, type MappedField, sourceValues } from './fields';
import { build, textAt } from './json';
import { unlessRefused } from './search';
import type { Subject } from './subject';
import { compareTerms, type Diagnosis, onField } from './terms';
import type { Finding } from './types';
import { code, codeList } from './wording';

export async function explainLeaf(subject: Subject, clause: ExactJson): Promise<Omit<Finding, 'path' | 'clause'>> {
  const read = readFieldClause(clause);
  // Metadata fields and name patterns are in no mapping.
  if (!read || !subject.fields || /^_|\*/.test(read.field)) {
    return { message: `The document does not match this ${code(typeOf(clause))} clause.` };
  }
  const { remedies = [], ...diagnosis } = await diagnose(subject, subject.fields, read, clause);
  for (const remedy of remedies) {
    if (!(await subject.matches(remedy.clause).catch(unlessRefused))) continue;
    const suggestion = printExactJson(build(remedy.clause));
    return { ...diagnosis, message: `${diagnosis.message} ${remedy.description} would match.`, suggestion };
  }
  return diagnosis;
}

async function diagnose(subject: Subject, fields: Fields, read: FieldClause, clause: ExactJson): Promise<Diagnosis> {
  const field = fields.find(read.field);
  if (!field) return unmapped(subject, fields, read);
  const name = code(read.field);
  if (field.nestedPath !== subject.nestedPaths.at(-1)) return outsideItsLevel(field, clause);
  if (field.type === 'runtime') return { message: `The value of the runtime field ${name} does not match.` };
  if (field.type === 'nested') return { message: `${name} is nested, so only a \`nested\` query can see inside it.` };
  if (field.type === 'object' && read.type !== 'exists')
    return { message: `${name} is an object. Name a field in it.` };
  const values = fields.valuesOf(field, subject.hit.source);
  const indexed =
    read.type !== 'exists' && (await subject.matches({ exists: { field: read.field } }).catch(unlessRefused));
  if (values.length === 0) {
    if (indexed || !subject.hit.source)
      return { message: `${name} does not match, and the source does not show its value.` };
    return { message: `The document has no value in ${name}.`, documentTerms: [] };
  }
  if (indexed === false) return notIndexed(field, values);
  if (isText(field) || isKeyword(field)) return compareTerms(subject, read, field, values, fields.siblingsOf(field));
  return compareValues(read, field, values);
}

function compareValues(read: FieldClause, { type }: MappedField, values: readonly string[]): Diagnosis {
  const isWhole = /^(long|integer|short|byte)$/.test(type);
  const documentTerms = isWhole ? values.map((value) => value.replace(/^(-?\d+)\.\d*$/, '$1')) : values;
  const cut = values.filter((value, position) => Number(value) !== Number(documentTerms[position]) && isWhole);
  const loss = cut.length > 0 ? `, which drops the fraction of ${codeList(cut)}` : '';
  const kind = `${code(read.field)} is of type ${code(type)}${loss}.`;
  const verdict = read.type === 'range' ? `is outside ${code(printExactJson(read.content))}` : 'does not match';
  const message = `${kind} The document has ${codeList(documentTerms)}, which ${verdict}.`;
  return { message, documentTerms, ...(read.values.length > 0 && { queryTerms: read.values }) };
}

function unmapped(subject: Subject, fields: Fields, read: FieldClause): Diagnosis {
  const opening = `The index ${code(subject.hit.index)} has no field ${code(read.field)}.`;
  const owner = fields.ownerOf(read.field);
  if (sourceValues(subject.hit.source, read.field).length > 0) {
    const off = exactJsonAt(owner?.mapping, 'enabled') === false;
    const cause = off
      ? `${code(owner?.name ?? '')} has \`enabled: false\``
      : 'it is not mapped, as when `dynamic` is `false`';
    return { message: `${opening} The document's source has it, but ${cause}, so it is stored and not searchable.` };
  }
  const names = fields.all.map(({ name }) => name);
  const nearest = names.length > 0 ? closest(read.field.toLowerCase(), names) : undefined;
  const candidates = names.filter(
    (name) =>
      name === owner?.name ||
      name.endsWith(`.${read.field}`) ||
      name.toLowerCase() === read.field.toLowerCase() ||
      (name === nearest && distance(name, read.field) <= 2),
  );
  return { message: opening, remedies: candidates.map((name) => onField(read, name)) };
}

function outsideItsLevel({ name, nestedPath }: MappedField, clause: ExactJson): Diagnosis {
  if (!nestedPath)
    return { message: `${code(name)} belongs to the whole document, so a \`nested\` query cannot see it.` };
  return {
    message:
      `${code(name)} is inside the nested field ${code(nestedPath)}, ` +
      'which only a `nested` query with that path can see.',
    remedies: [{ clause: { nested: { path: nestedPath, query: clause } }, description: 'A `nested` query' }],
  };
}

function notIndexed(field: MappedField, values: readonly string[]): Diagnosis {
  const limit = Number(textAt(field.mapping, 'ignore_above') ?? Infinity);
  const opening = `The source has a value for ${code(field.name)}, but the index has none`;
  if (values.every((value) => value.length > limit)) {
    return { message: `${opening}: it is longer than \`ignore_above\`, which is ${limit}.`, documentTerms: [] };
  }
  if (exactJsonAt(field.mapping, 'index') === false) {
    return { message: `${opening}: the field has \`index: false\`.`, documentTerms: [] };
  }
  const message =
    `${opening}. Either the document was indexed before the field was added to the mapping, which ` +
    '`_update_by_query` mends, or the value is empty or was ignored as malformed.';
  return { message, documentTerms: [] };
}
