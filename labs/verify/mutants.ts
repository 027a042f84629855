// Small automatic changes to a solution. One that still gets full marks is either correct too, or shows a missing check.

import {
  type ExactJson,
  ExactNumber,
  parseRequestFile,
  printExactJson,
  type RequestNode,
  toWireRequest,
  tryParseExactJson,
} from '../../syntax';
import { isRead } from '../replay/routes';

export interface Mutant {
  /** Such as `gte to gt at query.range.price`. A task's `harmless` lists mutants by this name. */
  readonly name: string;
  readonly text: string;
}

type Change = readonly [name: string, changed: ExactJson];

const bothWays = (...pairs: [string, string][]): [string, string][] =>
  pairs.flatMap(([first, second]): [string, string][] => [
    [first, second],
    [second, first],
  ]);

const OTHER_KEYS = new Map([
  ...bothWays(['gte', 'gt'], ['lte', 'lt'], ['min', 'max'], ['avg', 'sum'], ['must', 'should']),
  ...bothWays(['includes', 'excludes'], ['max_bucket', 'min_bucket'], ['lowercase', 'uppercase']),
  ['must_not', 'must'],
  ['match', 'term'],
  ['match_phrase', 'match'],
  ['cardinality', 'value_count'],
]);

const OTHER_WORDS = new Map([
  ...bothWays(['asc', 'desc'], ['keyword', 'text'], ['and', 'or'], ['_first', '_last'], ['month', 'week']),
  ...['integer', 'long', 'short', 'date', 'boolean', 'ip'].map((type): [string, string] => [type, 'keyword']),
  ['double', 'long'],
  ['float', 'long'],
  ['nested', 'object'],
  ['strict', 'true'],
  ['standard', 'whitespace'],
  ['whitespace', 'standard'],
]);

const OTHER_OPERATORS = new Map(
  bothWays([' >= ', ' > '], [' <= ', ' < '], [' * ', ' / '], [' + ', ' - '], [' && ', ' || ']),
);

export function mutantsOf(solution: string): Mutant[] {
  const { requests } = parseRequestFile(solution);
  return requests.flatMap((request, position) => {
    const prefix = requests.length > 1 ? `request ${position + 1}: ` : '';
    return mutateRequest(solution, request).map(({ name, text }) => ({ name: prefix + name, text }));
  });
}

function mutateRequest(solution: string, node: RequestNode): Mutant[] {
  const replace = (start: number, text: string): string => solution.slice(0, start) + text + solution.slice(node.end);
  const { request } = toWireRequest(node);
  const dropped = isRead(request) ? [] : [{ name: 'drop it', text: replace(node.start, '') }];
  const body = node.bodies.length === 1 ? tryParseExactJson(request.body ?? '') : undefined;
  if (body === undefined) return dropped;
  const changed = changesOf(body, '').map(([name, value]) => {
    return { name, text: replace(node.bodies[0].start, printExactJson(value)) };
  });
  return [...dropped, ...changed];
}

function changesOf(value: ExactJson, path: string): Change[] {
  const below = (step: string | number): string => (path === '' ? String(step) : `${path}.${step}`);
  if (Array.isArray(value)) {
    return value.flatMap((item, at): Change[] => [
      [`drop ${below(at)}`, value.toSpliced(at, 1)],
      ...changesOf(item, below(at)).map(([name, changed]): Change => [name, value.with(at, changed)]),
    ]);
  }
  if (!(value instanceof Map)) return otherValues(value).map(([name, changed]) => [`${name} at ${path}`, changed]);
  const entries = [...value];
  return entries.flatMap(([key, item], at): Change[] => {
    const otherKey = OTHER_KEYS.get(key);
    const renamed: Change[] = otherKey
      ? [[`${key} to ${otherKey} at ${path}`, new Map(entries.with(at, [otherKey, item]))]]
      : [];
    return [
      [`drop ${below(key)}`, new Map(entries.toSpliced(at, 1))],
      ...renamed,
      ...changesOf(item, below(key)).map(([name, changed]): Change => [name, new Map(value).set(key, changed)]),
    ];
  });
}

function otherValues(value: ExactJson): Change[] {
  if (typeof value === 'boolean') return [[`${value} to ${!value}`, !value]];
  if (value instanceof ExactNumber) {
    const other = value.value === 0 ? 1 : value.value * 2;
    return [[`${value.text} to ${other}`, new ExactNumber(String(other))]];
  }
  if (typeof value !== 'string') return [];
  const other =
    OTHER_WORDS.get(value) ?? (/^\d+(ms|[smhd]|[mg]b)$/.test(value) ? value.replace(/\d+/, doubled) : undefined);
  if (other !== undefined) return [[`${value} to ${other}`, other]];
  return [...OTHER_OPERATORS]
    .filter(([operator]) => value.includes(operator))
    .map(([operator, swapped]) => [`${operator.trim()} to ${swapped.trim()}`, value.replace(operator, swapped)]);
}

function doubled(digits: string): string {
  return String(Number(digits) * 2 || 1);
}
