// Completion inside a Painless script: the context's variables, fields, parameters and members.
import { painlessClassNames, painlessContextNames, painlessMembers, type ScriptName } from '../../engine';
import { offsetInString } from '../../syntax';
import { propertiesOf, valueAt } from '../common/nodes';
import type { Scope } from '../context/scope';
import type { Focus } from '../file/focus';
import { codeOf, type EmbeddedScript, spanInScript } from '../scripts/embedded';
import { receiverBefore } from '../scripts/receivers';
import { holderOf } from '../typing/place';
import { documentKeys, fieldCandidates } from './fields';
import { likelyScope } from './names';
import { type Candidate, distinct, escapeSnippet, RANK, type Suggestion } from './suggestion';

interface ScriptCandidate extends Candidate {
  readonly snippet?: string;
}

const KEYWORDS = 'if else for while return def int long double boolean new null true false instanceof try catch'.split(
  ' ',
);
const UPDATE_KEYS = ['_source', 'op', '_id', '_index', '_routing', '_version'];
const INGEST_KEYS = ['_id', '_index', '_routing'];
/** An open quote after `doc[`, `field(`, `$(` or `doc.containsKey(`, and what has been typed since. */
const FIELD_NAME = /(?:\bdoc\s*\[|\bdoc\.(?:containsKey|get)\(|\bfield\(|\$\()\s*(['"])([^'"]*)$/;
/** A map, the keys that lead into it, and a dot or an open quote. */
const MAP_KEY = /\b(ctx|params)((?:\??\.\w+|\[['"][^'"]+['"]\])*)(?:\??\.(\w*)|\[(['"])([^'"]*))$/;
const DECLARATION = /\b(?:def|int|long|double|float|boolean|[A-Z]\w*)(?:\[\])*\s+([a-z_]\w*)\s*[=;:,)]/g;

export function completePainless(focus: Focus, script: EmbeddedScript): Suggestion[] {
  const { node } = script;
  const index = indexInScript(focus, script);
  const [before, after] = [node.value.slice(0, index), node.value.slice(index)];
  const { typed, quote, candidates } = candidatesAt(focus, script, before);
  const rest = (quote ? /^[^'"\n]*(?=['"])/ : /^\w*/).exec(after)?.[0] ?? '';
  const span = spanInScript(focus.text, node, index - typed.length, index + rest.length);
  const replaces = { start: Math.min(span.start, focus.offset), end: rest === '' ? focus.offset : span.end };
  const asWritten = (text: string): string => (node.quotes === 'double' ? JSON.stringify(text).slice(1, -1) : text);
  const closer = quote && after[rest.length] !== quote ? quote + (before.at(-typed.length - 2) === '[' ? ']' : '') : '';
  const hasArguments = after[rest.length] === '(';
  return distinct(candidates).map(({ snippet, ...candidate }) => ({
    ...candidate,
    replaces,
    snippet: snippet && !hasArguments ? snippet : escapeSnippet(asWritten(candidate.label + closer)),
  }));
}

function candidatesAt(
  focus: Focus,
  script: EmbeddedScript,
  before: string,
): { typed: string; quote?: string; candidates: ScriptCandidate[] } {
  const scope = likelyScope(focus, script.script);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const field = FIELD_NAME.exec(line);
  if (field)
    return {
      typed: field[2],
      quote: field[1],
      candidates: fieldCandidates(scope, { purpose: 'sort', clause: 'sort' }),
    };
  const key = MAP_KEY.exec(line);
  const keys = key ? keysOf(scope, script, key[1], key[2].match(/[^.?['"\]]+/g) ?? []) : [];
  if (key?.[4]) return { typed: key[5], quote: key[4], candidates: keys };
  const typed = /\w*$/.exec(line)?.[0] ?? '';
  // One more character shows whether the cursor is inside a string or a comment.
  if (!codeOf(`${before}x`).endsWith('x') || /^\d/.test(typed)) return { typed, candidates: [] };
  const start = before.length - typed.length;
  if (before[start - 1] !== '.') return { typed, candidates: topLevelNames(script, before.slice(0, start)) };
  const receiver = receiverBefore(script, start, scope);
  const members = receiver ? membersOf(receiver.className, receiver.isStatic) : [];
  return { typed, candidates: [...keys.filter(({ label }) => /^\w+$/.test(label)), ...members] };
}

function keysOf(scope: Scope, { use, script }: EmbeddedScript, map: string, path: readonly string[]): Candidate[] {
  const named = (labels: readonly string[], rank: number): Candidate[] =>
    path.length === 0 ? labels.map((label) => ({ label, kind: 'variable', rank })) : [];
  const fields = (inside: readonly string[]): Candidate[] =>
    documentKeys(scope, inside).map(({ label, detail }) => ({ label, detail, kind: 'field', rank: RANK.best }));
  if (map === 'ctx' && (use === 'ingest' || use === 'condition'))
    return [...fields(path), ...named(INGEST_KEYS, RANK.good)];
  if (path[0] === '_source') return fields(path.slice(1));
  if (map === 'ctx') return named(UPDATE_KEYS, RANK.best);
  const owner = holderOf(script).parent?.node;
  const given = [valueAt(script.node, 'params'), valueAt(owner, 'params'), valueAt(owner, 'buckets_path')];
  return named(
    given.flatMap(propertiesOf).map(({ key }) => key.value),
    RANK.best,
  );
}

function topLevelNames({ context }: EmbeddedScript, before: string): ScriptCandidate[] {
  const locals = [...codeOf(before).matchAll(DECLARATION)].map((match) => match[1]);
  return [
    ...locals.map((label): Candidate => ({ label, kind: 'variable', rank: RANK.best })),
    ...painlessContextNames(context).map((name) => candidateOf(name, RANK.good)),
    ...KEYWORDS.map((label): Candidate => ({ label, kind: 'method' })),
    ...painlessClassNames().map((label): Candidate => ({ label, kind: 'name', rank: RANK.poor })),
  ];
}

/** Painless reads `getYear()` as `year` too. */
function membersOf(className: string, isStatic: boolean): ScriptCandidate[] {
  const members = painlessMembers(className).filter(
    ({ kind }) => kind !== 'constructor' && (kind !== 'method') === isStatic,
  );
  const shortcuts = members.flatMap(({ name, type, parameters }): Candidate[] => {
    const [, initial, rest] = (!isStatic && parameters?.length === 0 && /^(?:get|is)([A-Z])(\w*)$/.exec(name)) || [];
    return initial ? [{ label: initial.toLowerCase() + rest, kind: 'field', detail: type, rank: RANK.good }] : [];
  });
  return [...shortcuts, ...members.map((member) => candidateOf(member, RANK.ordinary))];
}

function candidateOf({ name, type, parameters }: ScriptName, rank: number): ScriptCandidate {
  if (!parameters) return { label: name, kind: 'variable', detail: type, rank };
  const snippet = `${escapeSnippet(name)}(${parameters.length > 0 ? '$1' : ''})`;
  return { label: name, kind: 'function', detail: `${type} ${name}(${parameters.join(', ')})`, rank, snippet };
}

/** The index in the script of the character at the cursor. */
function indexInScript({ text, offset }: Focus, { node }: EmbeddedScript): number {
  let [low, high] = [0, node.value.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsetInString(text, node, middle) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
