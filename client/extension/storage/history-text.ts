// What the history keeps of a request.
import {
  type RequestFile,
  type RequestNode,
  type Span,
  substituteVariables,
  type ValueNode,
  type VariableDefinition,
  variableDefinitions,
  variableReferences,
} from '../../../syntax';
import type { HistoryEntry } from './history';

const TEXT_LIMIT = 50_000;
const HIDDEN = '(not kept)';
/** Keys and variables that are named like a credential. `token_chars`, `max_token_length` and `key` are not. */
const SECRET_NAME = /(^|[._-])(passw(or)?d(_hash)?|secret(_key)?|api_?key|access_key|token|authorization)$/i;

export function historyText(file: RequestFile, request: RequestNode): Pick<HistoryEntry, 'text' | 'omitted'> {
  const secrets = request.bodies.flatMap(secretsIn);
  const definitions = definitionsFor(file, request);
  const secretNames = new Set(
    variableReferences(file, request)
      .filter((reference) => secrets.some(({ start, end }) => start <= reference.start && reference.end <= end))
      .map(({ name }) => name),
  );
  for (const { name, value } of definitions.toReversed()) {
    if (SECRET_NAME.test(name)) secretNames.add(name);
    if (secretNames.has(name)) for (const used of namesIn(value)) secretNames.add(used);
  }
  const written = secrets.filter(({ start, end }) => !/^"+\$\{\w+\}"+$/.test(file.text.slice(start, end)));
  const lines = definitions.map(({ name, value }) => `# @var ${name} = ${secretNames.has(name) ? HIDDEN : value}\n`);
  const text = lines.join('') + textWithout(file, request, written);
  if (text.length > TEXT_LIMIT) return { text: text.slice(0, TEXT_LIMIT), omitted: 'length' };
  const hasSecret = written.length > 0 || definitions.some(({ name }) => secretNames.has(name));
  return hasSecret ? { text, omitted: 'secret' } : { text };
}

/** The definitions in force that the request uses, directly or through one another, in their order. */
function definitionsFor(file: RequestFile, request: RequestNode): VariableDefinition[] {
  const wanted = new Set(variableReferences(file, request).map(({ name }) => name));
  const needed: VariableDefinition[] = [];
  for (const definition of wanted.size === 0 ? [] : variableDefinitions(file, request).toReversed()) {
    if (!wanted.delete(definition.name)) continue;
    needed.unshift(definition);
    for (const name of namesIn(definition.value)) wanted.add(name);
  }
  return needed;
}

function namesIn(value: string): string[] {
  const names: string[] = [];
  substituteVariables(value, new Map(), (name) => names.push(name));
  return names;
}

function secretsIn(value: ValueNode | undefined): Span[] {
  if (value?.kind === 'array') return value.items.flatMap(secretsIn);
  if (value?.kind !== 'object') return [];
  return value.properties.flatMap(({ key, value: member }) =>
    member?.kind === 'string' && SECRET_NAME.test(key.value) ? [member] : secretsIn(member),
  );
}

function textWithout(file: RequestFile, request: RequestNode, hidden: readonly Span[]): string {
  const starts = [request.start, ...hidden.map(({ end }) => end)];
  return starts.map((start, at) => file.text.slice(start, hidden[at]?.start ?? request.end)).join(`"${HIDDEN}"`);
}
