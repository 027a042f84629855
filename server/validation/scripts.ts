// Mistakes inside Painless and Mustache, found by the engine's own parsers.
import { checkMustache, checkPainless } from '../../engine';
import type { Span, StringNode } from '../../syntax';
import { type Finding, finding, type Severity, warning } from '../common/finding';
import { hasVariable } from '../common/nodes';
import type { Reading } from '../reading/reading';
import { type EmbeddedScript, scriptsOf, spanInScript } from '../scripts/embedded';
import { memberIdAt, type Place } from '../typing/place';

/** A real cluster has more classes and methods than the engine, and plugins add to them. */
const ABOUT_THE_LIBRARY =
  /not found|[Uu]nknown call|cannot resolve (?:type|symbol \[(?:[A-Z]|java\.|org\.))|[Uu]nable to find/;
const TEMPLATED_OPTIONS = /^ingest\.(?:(?:Set|Append)Processor\.(?:field|value)|FailProcessor\.message)$/;

export function checkScripts(reading: Reading): Finding[] {
  const { text, places } = reading;
  return [
    ...scriptsOf(reading).flatMap((script) => (hasVariable(script.node.value) ? [] : checkScript(text, script))),
    ...places.flatMap((place) => checkOtherTemplate(text, place)),
  ];
}

function checkScript(text: string, { node, language, context, script }: EmbeddedScript): Finding[] {
  if (language === 'mustache') return checkTemplate(text, node, script.mode.severity);
  return checkPainless(node.value, context).map(({ start, end, message }) => {
    // A stored script is not compiled until it is used.
    const severity = context === 'unknown' || ABOUT_THE_LIBRARY.test(message) ? 'warning' : script.mode.severity;
    const span = unknownName(node.value, message, start, end) ?? { start, end };
    return finding(severity, 'painless-error', spanInScript(text, node, span.start, span.end), `Painless: ${message}`);
  });
}

/** Elasticsearch points at the last dot after a name that it does not know. */
function unknownName(source: string, message: string, start: number, end: number): Span | undefined {
  const name = /^cannot resolve symbol \[(.+)\]$/.exec(message)?.[1] ?? '';
  const nameEnd = [end, start].find((offset) => name !== '' && source.endsWith(name, offset));
  return nameEnd === undefined ? undefined : { start: nameEnd - name.length, end: nameEnd };
}

/** A template that is written as an object, whose sections may span several strings, or a processor's option. */
function checkOtherTemplate(text: string, place: Place): Finding[] {
  const { node, mode, parent } = place;
  if (node?.kind === 'string' && node.value.includes('{{') && TEMPLATED_OPTIONS.test(memberIdAt(place))) {
    return checkTemplate(text, node, 'warning');
  }
  if (node?.kind !== 'object' || !mode.isTemplate || parent?.mode.isTemplate) return [];
  return checkMustache(text.slice(node.start, node.end)).map(({ start, end, message }) =>
    warning('mustache-error', { start: node.start + start, end: node.start + end }, `Mustache: ${message}`),
  );
}

function checkTemplate(text: string, node: StringNode, severity: Severity): Finding[] {
  return checkMustache(node.value).map(({ start, end, message }) =>
    finding(severity, 'mustache-error', spanInScript(text, node, start, end), `Mustache: ${message}`),
  );
}
