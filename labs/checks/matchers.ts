// What a lab may say about a value: a literal, `null` for absent, or an object of operators such as `{ $min: 1 }`.

import { LabError } from '../errors';
import { asList, isObject, type JsonObject, sameMembers, sameValue, valuesAt } from '../json';
import { firstFault, quote } from './wording';

interface Operator {
  /** It judges all the values under a path with `*` together, not each one. */
  readonly takesList?: boolean;
  test(value: unknown, argument: unknown): boolean;
  describe(argument: unknown): string;
}

const OPERATORS: Record<string, Operator> = {
  $exists: {
    test: (value, wanted) => (value !== undefined && value !== null) === wanted,
    describe: (wanted) => (wanted ? 'present' : 'missing'),
  },
  $oneOf: {
    test: (value, choices) => asList(choices).some((choice) => sameValue(value, choice)),
    describe: (choices) => asList(choices).map(quote).join(' or '),
  },
  $not: { test: (value, other) => !sameValue(value, other), describe: (other) => `other than ${quote(other)}` },
  $matches: {
    test: (value, pattern) => typeof value === 'string' && new RegExp(String(pattern)).test(value),
    describe: (pattern) => `of the form /${String(pattern)}/`,
  },
  $hasKey: {
    test: (value, pattern) =>
      isObject(value) && Object.keys(value).some((key) => new RegExp(String(pattern)).test(key)),
    describe: (pattern) => `an object with a key of the form /${String(pattern)}/`,
  },
  $min: { test: (value, least) => Number(value) >= Number(least), describe: (least) => `at least ${quote(least)}` },
  $max: { test: (value, most) => Number(value) <= Number(most), describe: (most) => `at most ${quote(most)}` },
  $quantity: { test: sameQuantity, describe: quote },
  $set: {
    takesList: true,
    test: (value, members) => sameMembers(asList(value), asList(members)),
    describe: (members) => `${quote(members)}, in any order`,
  },
  $includes: {
    takesList: true,
    test: (value, member) => asList(value).some((item) => sameValue(item, member)),
    describe: (member) => `a list with ${quote(member)}`,
  },
  $count: {
    takesList: true,
    test: (value, count) => asList(value).length === count,
    describe: (count) => `a list of ${quote(count)}`,
  },
};

const TIME_UNITS = { nanos: 1e-6, micros: 1e-3, ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const SIZE_UNITS = { b: 1, k: 2 ** 10, kb: 2 ** 10, mb: 2 ** 20, g: 2 ** 30, gb: 2 ** 30, t: 2 ** 40, tb: 2 ** 40 };
const UNITS = new Map(Object.entries({ '': 1, ...TIME_UNITS, ...SIZE_UNITS }));

export function judgePaths(root: unknown, matchers: JsonObject): string | undefined {
  return firstFault(Object.entries(matchers), ([path, matcher]) => {
    const found = valuesAt(root, path);
    const asOneList =
      path.includes('*') && (Array.isArray(matcher) || operatorsOf(matcher).some(([own]) => own.takesList));
    const values = asOneList ? [found] : found.length > 0 ? found : [undefined];
    return firstFault(values, (value) => judgeValue(`\`${path.replace(/^(\*\.)+/, '')}\``, value, matcher));
  });
}

export function judgeValue(label: string, value: unknown, matcher: unknown): string | undefined {
  const fault = (wanted: string): string => `${label} is ${quote(value)}, and should be ${wanted}.`;
  if (!hasOperators(matcher)) return sameValue(value, matcher) ? undefined : fault(quote(matcher));
  return firstFault(operatorsOf(matcher), ([operator, argument]) =>
    operator.test(value, argument) ? undefined : fault(operator.describe(argument)),
  );
}

export function hasOperators(matcher: unknown): matcher is JsonObject {
  return isObject(matcher) && Object.keys(matcher).some((key) => key.startsWith('$'));
}

function operatorsOf(matcher: unknown): [Operator, unknown][] {
  return Object.entries(hasOperators(matcher) ? matcher : {}).map(([name, argument]) => {
    if (Object.hasOwn(OPERATORS, name)) return [OPERATORS[name], argument];
    throw new LabError(`A check uses ${name}, which is none of ${Object.keys(OPERATORS).join(', ')}.`);
  });
}

/** `2` equals `"2"`, `30s` equals `30000ms`, and `1gb` equals `1024mb`. */
function sameQuantity(first: unknown, second: unknown): boolean {
  const measure = (value: unknown): number | string => {
    const text = String(value).trim().toLowerCase();
    const [, amount, unit] = /^(-?[\d.]+)\s*([a-z]*)$/.exec(text) ?? [];
    const factor = UNITS.get(unit);
    return factor === undefined ? text : Number(amount) * factor;
  };
  return measure(first) === measure(second);
}
