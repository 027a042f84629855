// Hovers on what the file or the target defines: fields, indices and variables.
import { evaluateIndexName } from '../../engine';
import { type ExactObject, printExactJson } from '../../syntax';
import { findField, type FoundField, resolveNames } from '../context/scope';
import type { Focus } from '../file/focus';
import type { Reference } from '../references/references';
import { scopeFinder } from '../references/request-scope';
import { code, codeBlock, paragraphs } from './markdown';

const MOST_INDICES = 5;

export function referenceText(focus: Focus, reference: Reference, now: number): string | undefined {
  const { kind, name, place } = reference;
  if (kind === 'field') return fieldText(name, findField(scopeFinder(focus.reading, focus.context)(place), name));
  if (kind === 'script') {
    const script = focus.context.get('script', name);
    return script && codeBlock(script.source, script.language);
  }
  return kind === 'index' || kind === 'alias' ? indexText(focus, name, now) : undefined;
}

export function variableText({ context }: Focus, name: string): string | undefined {
  const value = context.variable(name);
  if (value === undefined) return undefined;
  return value === null ? `${code(name)} gets its value when the request runs.` : `${code(name)} = ${code(value)}`;
}

function fieldText(name: string, found: readonly FoundField[]): string | undefined {
  const byMapping = new Map<string, FoundField[]>();
  for (const each of found) {
    const mapping = printExactJson(mappingOf(each));
    if (!byMapping.get(mapping)?.push(each)) byMapping.set(mapping, [each]);
  }
  const parts = [...byMapping].slice(0, MOST_INDICES).map(([mapping, same]) => {
    const [{ field, path }] = same;
    const owners = same.flatMap(({ index }) => (index ? [index.name] : []));
    const alias = path === name ? '' : `, an alias of ${code(path)},`;
    const heading = `${code(name)}${alias} in ${owners.length > 0 ? namesText(owners) : 'this request'}`;
    const note = field.isInferred
      ? 'Mapped dynamically, by a document above.'
      : field.origin === 'runtime' && 'A runtime field.';
    return paragraphs(heading, field.type !== '' && codeBlock(mapping, 'json'), note);
  });
  return paragraphs(...parts) || undefined;
}

/** With its multi-fields. */
function mappingOf({ field, path, index }: FoundField): ExactObject {
  const mapping: ExactObject = new Map([['type', field.type], ...field.parameters]);
  const inner = [...(index?.fields ?? [])].filter(
    ([name, { origin }]) => origin === 'multi-field' && name.startsWith(`${path}.`),
  );
  const fields = inner.map(
    ([name, each]) => [name.slice(path.length + 1), mappingOf({ field: each, path: name })] as const,
  );
  return fields.length > 0 ? mapping.set('fields', new Map(fields)) : mapping;
}

function indexText({ context }: Focus, name: string, now: number): string | undefined {
  if (name.startsWith('<')) {
    const resolved = evaluateIndexName(name, now);
    return resolved && `At present this is ${code(resolved)}.`;
  }
  const index = context.get('index', name);
  if (index) {
    const count = [...index.fields.values()].filter(({ type }) => type !== 'object').length;
    const size = index.hasUnknownFields ? '' : ` with ${count} ${count === 1 ? 'field' : 'fields'}`;
    return `${code(name)}: ${index.isDataStream ? 'a data stream' : 'an index'}${size}.`;
  }
  const names = resolveNames(context, name).filter((each) => each !== name);
  return names.length > 0 ? `${code(name)} stands for ${namesText(names)}.` : undefined;
}

function namesText(names: readonly string[]): string {
  const more = names.length > MOST_INDICES ? ` and ${names.length - MOST_INDICES} more` : '';
  return names.slice(0, MOST_INDICES).map(code).join(', ') + more;
}
