// Completion on the request line: paths, parameters and their values.
import { endpointOf, placeholderName, type UrlTemplate, urlTemplates } from '../../schemas';
import { type Span, splitUrl } from '../../syntax';
import type { Focus } from '../file/focus';
import { describeType } from '../hover/describe-type';
import { kindInPath, kindInQuery, type NameKind } from '../references/kinds';
import { choicesOf } from '../typing/scalars';
import { queryParameterOf } from '../validation/parameters';
import { nameCandidates } from './names';
import { type Candidate, distinct, escapeSnippet, RANK, suggest, type Suggestion } from './suggestion';
import { scalarAlternatives } from './values';

const COMMON_ENDPOINTS = new Set(['search', 'count', 'index', 'get', 'bulk', 'indices.get_mapping', 'cat.indices']);

export function completeUrl(focus: Focus): Suggestion[] {
  const { text, offset, reading } = focus;
  const { path, query } = splitUrl(text.slice(Math.min(reading.request.urlSpan.start, offset), offset));
  return query === undefined ? completePath(focus, path) : completeQuery(focus, query);
}

function completePath(focus: Focus, typed: string): Suggestion[] {
  const segments = typed.replace(/^\//, '').split('/');
  const before = segments.slice(0, -1).map((segment) => focus.context.substitute(segment));
  const templates = urlTemplates().filter(
    ({ methods, segments: own }) =>
      methods.includes(focus.reading.request.method) && own.length > before.length && startsWith(own, before),
  );
  const segment = wordAround(focus, segments[before.length], /^[^/?\s]*/);
  const item = wordAround(focus, segments[before.length].replace(/^.*,-?/, ''), /^[^/?,\s]*/);
  const endpoints = templates.flatMap((template) => endpointSuggestion(template, before.length, segment) ?? []);
  const values = templates.flatMap((template) => placeholderValues(template, before.length));
  const kinds = new Set(templates.flatMap((template) => placeholderKind(template, before.length) ?? []));
  values.push(...[...kinds].flatMap((kind) => nameCandidates(focus, kind)));
  return distinct([...values.map((value) => suggest(value, item)), ...endpoints]);
}

function startsWith(template: readonly string[], typed: readonly string[]): boolean {
  // No index name starts with an underscore.
  if (template[0] === '{index}' && /^_(?!all)/.test(typed[0] ?? '')) return false;
  return typed.every((segment, index) => placeholderName(template[index]) ?? template[index] === segment);
}

/** The rest of the path, as far as it is fixed. */
function endpointSuggestion({ route, segments }: UrlTemplate, from: number, replaces: Span): Suggestion | undefined {
  const endpoint = endpointOf(route.name);
  const rest = segments.slice(from);
  const open = rest.findIndex(placeholderName);
  if (open === 0 || endpoint.hidden) return undefined;
  const label = (open < 0 ? rest : rest.slice(0, open)).join('/');
  const rank = endpoint.deprecation ? RANK.last : COMMON_ENDPOINTS.has(route.name) ? RANK.good : RANK.ordinary;
  return {
    label,
    kind: 'endpoint',
    detail: route.name,
    documentation: endpoint,
    rank,
    replaces,
    snippet: escapeSnippet(label),
  };
}

function placeholderKind({ route, segments }: UrlTemplate, position: number): NameKind | undefined {
  return kindInPath(route.name, placeholderName(segments[position]) ?? '');
}

function placeholderValues({ route, segments }: UrlTemplate, position: number): Candidate[] {
  const name = placeholderName(segments[position]);
  const parameter = name && endpointOf(route.name).pathParameters.find((each) => each.name === name);
  if (!parameter) return [];
  const choices = scalarAlternatives(parameter.type).flatMap(choicesOf);
  return choices.map((choice) => ({ label: choice.name, kind: 'value', documentation: choice }));
}

function completeQuery(focus: Focus, query: string): Suggestion[] {
  const { endpoint, url } = focus.reading;
  if (!endpoint) return [];
  const [name, ...value] = query.replace(/^.*&/, '').split('=');
  if (value.length > 0) return completeParameterValue(focus, name, value.join('='));
  const replaces = wordAround(focus, name, /^[^&=\s]*/);
  const used = url.parameters.filter((each) => each.name.start !== replaces.start).map((each) => each.name.text);
  const equals = focus.text[replaces.end] === '=' ? '' : '=';
  return endpoint.queryParameters
    .filter((parameter) => !parameter.hidden && !used.includes(parameter.name))
    .map((parameter) => ({
      label: parameter.name,
      kind: 'parameter',
      detail: describeType(parameter.type),
      documentation: parameter,
      rank: parameter.deprecation ? RANK.last : RANK.ordinary,
      replaces,
      snippet: escapeSnippet(parameter.name) + (equals && parameter.type === 'boolean' ? '=${1|true,false|}' : equals),
    }));
}

function completeParameterValue(focus: Focus, name: string, typed: string): Suggestion[] {
  const { endpoint } = focus.reading;
  const parameter = endpoint && queryParameterOf(endpoint, name);
  if (!parameter) return [];
  const replaces = wordAround(focus, typed.replace(/^.*,/, ''), /^[^&,\s]*/);
  const choices = scalarAlternatives(parameter.type).flatMap(choicesOf);
  const candidates = choices.map((choice): Candidate => ({ label: choice.name, kind: 'value', documentation: choice }));
  const kind = kindInQuery(name);
  return distinct([...candidates, ...(kind ? nameCandidates(focus, kind) : [])]).map((candidate) =>
    suggest(candidate, replaces),
  );
}

function wordAround({ text, offset, reading }: Focus, typed: string, rest: RegExp): Span {
  const after = rest.exec(text.slice(offset, Math.max(offset, reading.request.urlSpan.end)))?.[0] ?? '';
  return { start: offset - typed.length, end: offset + after.length };
}
