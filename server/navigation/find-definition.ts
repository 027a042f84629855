// Go to definition: from a name to the place in the file that sets it up.
import { type Span, variableDefinition, variableReferences } from '../../syntax';
import { shiftSpan } from '../common/finding';
import { textsIn } from '../common/json';
import { touches } from '../common/nodes';
import { matchesPattern } from '../common/patterns';
import { resolveNames } from '../context/scope';
import { templatesFor } from '../context/templates';
import type { AnalysedFile } from '../file/analysed-file';
import { type Focus, focusAt } from '../file/focus';
import { bodyOf, pathText } from '../learning/declarations';
import { documentWritesOf } from '../learning/document-writes';
import type { Reading } from '../reading/reading';
import { isAnalysisKind } from '../references/kinds';
import { type Reference, referencesOf } from '../references/references';
import { scopeFinder } from '../references/request-scope';
import { definitionsOf, keyInDocument } from './definitions';

export function findDefinition(analysed: AnalysedFile, offset: number): Span | undefined {
  const focus = focusAt(analysed, offset);
  if (!focus) return undefined;
  const variable = variableReferences(focus, focus.reading.request).find((each) => touches(each, offset));
  if (variable) return variableOrigin(analysed, variable.name, offset);
  const reference = referencesOf(focus.reading).find((each) => touches(each, offset));
  if (!reference) return undefined;
  const above = Array.from({ length: focus.index + 1 }, (_, index) => index);
  const below = Array.from(
    { length: analysed.file.requests.length - above.length },
    (_, index) => above.length + index,
  );
  const names = scopeFinder(focus.reading, focus.context)(reference.place).indices.map(({ name }) => name);
  const declared = (reading: Reading): Span | undefined => declaration(reading, reference, names, focus);
  const implied = (reading: Reading): Span | undefined => implication(reading, reference, names, focus);
  const own = definitionsOf(focus.reading).find(({ kind, name }) => kind === reference.kind && name === reference.name);
  return (
    own ??
    search(analysed, above.toReversed(), declared) ??
    search(analysed, above, implied) ??
    search(analysed, below, declared)
  );
}

function variableOrigin({ file }: AnalysedFile, name: string, offset: number): Span | undefined {
  const spans = file.directives.flatMap((directive): Span[] => {
    const start = directive.argumentOffset;
    const defined =
      directive.name === 'capture' ? directive.argument.split(/\W/, 1)[0] : variableDefinition(directive)?.name;
    return defined === name ? [{ start, end: start + name.length }] : [];
  });
  return spans.findLast(({ start }) => start < offset) ?? spans[0];
}

function search(
  analysed: AnalysedFile,
  order: readonly number[],
  find: (reading: Reading) => Span | undefined,
): Span | undefined {
  for (const index of order) {
    const { reading, shift } = analysed.readingAt(index);
    const found = find(reading);
    if (found) return shiftSpan({ start: found.start, end: found.end }, shift);
  }
  return undefined;
}

function declaration(
  reading: Reading,
  { kind, name }: Reference,
  indices: readonly string[],
  focus: Focus,
): Span | undefined {
  const found = definitionsOf(reading).find(
    (each) => each.name === name && (each.kind === kind || (kind === 'index' && each.kind === 'alias')),
  );
  const belongsToIndex = kind === 'field' || isAnalysisKind(kind);
  return found && (!belongsToIndex || shapes(reading, indices, focus)) ? found : undefined;
}

/** Whether the request's mappings and settings reach one of the indices. */
function shapes(reading: Reading, indices: readonly string[], { context, reading: asking }: Focus): boolean {
  const route = reading.route?.name ?? '';
  if (route === 'cluster.put_component_template') {
    const components = indices.flatMap((name) => templatesFor(context, name)).flatMap(({ composedOf }) => composedOf);
    return [...components, ...textsIn(bodyOf(asking), 'composed_of')].includes(pathText(reading, 'name'));
  }
  if (route.endsWith('template')) {
    return textsIn(bodyOf(reading), 'index_patterns').some((pattern) =>
      indices.some((name) => matchesPattern(pattern, name)),
    );
  }
  return (
    route.startsWith('indices.') &&
    resolveNames(context, pathText(reading, 'index')).some((name) => indices.includes(name))
  );
}

/** A document makes the index that it is written to, and the fields that it has. */
function implication(
  reading: Reading,
  { kind, name }: Reference,
  indices: readonly string[],
  { context }: Focus,
): Span | undefined {
  for (const write of documentWritesOf(reading, context)) {
    if (kind === 'index' && write.name === name) return write.nameSpan;
    const isAimed = kind === 'field' && resolveNames(context, write.name).some((each) => indices.includes(each));
    const key = isAimed && write.documents.map((document) => keyInDocument(document, name)).find(Boolean);
    if (key) return key;
  }
  return undefined;
}
