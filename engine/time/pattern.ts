// Compiles a java.time pattern such as `dd/MMM/yyyy:HH:mm:ss Z`.
import { illegalArgument, unsupported } from '../common/errors';
import { type Element, fraction, literal, named, numeric, optional, padded, sequence } from './elements';
import type { Field } from './fields';
import { type NamedField, namesOf, type TextStyle, weekRulesOf } from './locale';
import { localizedOffset, offset, type OffsetShape, ZONE_ID, zoneName } from './zone-elements';

const TOKEN = /'(?:[^']|'')*'(?!')|(p*)([A-Za-z])\2*|[^]/g;
const WIDEST = 19;
const OFFSET_SHAPES: OffsetShape[] = ['+HHmm', '+HHMM', '+HH:MM', '+HHMMss', '+HH:MM:ss'];

interface Letter {
  readonly most: number;
  build(count: number, locale: string): Element;
}

const LETTERS: Record<string, Letter | undefined> = {
  G: { most: 5, build: (count, locale) => text('era', 'era', count, locale) },
  u: { most: WIDEST, build: (count) => year('year', count) },
  y: { most: WIDEST, build: (count) => year('yearOfEra', count) },
  Y: { most: WIDEST, build: (count, locale) => year('weekYear', count, locale) },
  Q: numberOrText('quarter', 'quarter'),
  q: numberOrText('quarter', 'quarter'),
  M: numberOrText('month', 'month'),
  L: numberOrText('month', 'standaloneMonth'),
  D: { most: 3, build: (count) => numeric('dayOfYear', count, count === 1 ? WIDEST : 3) },
  d: plainNumber('day'),
  F: { most: 1, build: () => numeric('alignedWeekOfMonth', 1, WIDEST) },
  w: { most: 2, build: (count, locale) => numeric('week', count, 2, { weeks: weekRulesOf(locale) }) },
  W: { most: 1, build: (_, locale) => numeric('weekOfMonth', 1, 1, { weeks: weekRulesOf(locale) }) },
  E: { most: 5, build: (count, locale) => text('dayOfWeek', 'dayOfWeek', count, locale) },
  e: { most: 5, build: localDayOfWeek },
  c: { most: 5, build: localDayOfWeek },
  a: { most: 1, build: (count, locale) => text('halfDay', 'halfDay', count, locale) },
  H: plainNumber('hour'),
  k: plainNumber('clockHour'),
  K: plainNumber('halfDayHour'),
  h: plainNumber('halfDayClockHour'),
  m: plainNumber('minute'),
  s: plainNumber('second'),
  S: { most: 9, build: (count) => fraction(count, count) },
  n: { most: WIDEST, build: (count) => numeric('nano', count, WIDEST) },
  A: { most: WIDEST, build: (count) => numeric('milliOfDay', count, WIDEST) },
  N: { most: WIDEST, build: (count) => numeric('nanoOfDay', count, WIDEST) },
  V: { most: Infinity, build: (count) => (count === 2 ? ZONE_ID : fail('Pattern letter count must be 2: V')) },
  z: { most: 4, build: (count) => zoneName(count === 4 ? 'long' : 'short') },
  O: { most: Infinity, build: localizedOffsetOf },
  X: { most: 5, build: (count) => offset(OFFSET_SHAPES[count - 1], 'Z') },
  x: { most: 5, build: (count) => offset(OFFSET_SHAPES[count - 1], ['+00', '+00:00', '+0000'][zeroStyle(count)]) },
  Z: { most: 5, build: rfcOffset },
};

export function compilePattern(pattern: string, locale: string): Element {
  const groups: Element[][] = [[]];
  const close = (): void => {
    const group = groups.pop() ?? [];
    groups[groups.length - 1].push(optional(...group));
  };
  for (const [token, padding, letter] of pattern.matchAll(TOKEN)) {
    if (token === '[') groups.push([]);
    else if (token === ']' && groups.length > 1) close();
    else if (letter === undefined) groups[groups.length - 1].push(compileLiteral(token, pattern));
    else {
      const element = compileLetters(letter, token.length - padding.length, locale);
      groups[groups.length - 1].push(padding ? padded(element, padding.length) : element);
    }
  }
  while (groups.length > 1) close();
  return sequence(...groups[0]);
}

function compileLiteral(token: string, pattern: string): Element {
  if (token === ']') fail('Pattern invalid as it contains ] without previous [');
  if (token === "'") fail(`Pattern ends with an incomplete string literal: ${pattern}`);
  if ('{}#'.includes(token)) fail(`Pattern includes reserved character: '${token}'`);
  if (token === "''") return literal("'");
  return literal(token.startsWith("'") ? token.slice(1, -1).replaceAll("''", "'") : token);
}

function compileLetters(letter: string, count: number, locale: string): Element {
  if ('Bgv'.includes(letter)) throw unsupported(`the letter [${letter}] in a date format`);
  const definition = LETTERS[letter];
  if (!definition) fail(`Unknown pattern letter: ${letter}`);
  if (count > definition.most) fail(`Too many pattern letters: ${letter}`);
  return definition.build(count, locale);
}

function plainNumber(field: Field): Letter {
  return { most: 2, build: (count) => (count === 1 ? numeric(field, 1, WIDEST) : numeric(field, 2)) };
}

function numberOrText(field: Field, names: NamedField): Letter {
  return {
    most: 5,
    build: (count, locale) =>
      count <= 2 ? plainNumber(field).build(count, locale) : text(field, names, count, locale),
  };
}

function text(field: Field, names: NamedField, count: number, locale: string): Element {
  const style: TextStyle = count === 5 ? 'narrow' : count === 4 ? 'long' : 'short';
  return named(field, namesOf(names, style, locale));
}

function year(field: Field, count: number, locale?: string): Element {
  const weeks = locale === undefined ? undefined : weekRulesOf(locale);
  if (count === 2) return numeric(field, 2, 2, { base: 2000, weeks });
  return numeric(field, count, WIDEST, { sign: count < 4 ? 'whenNegative' : 'whenWide', weeks });
}

function localDayOfWeek(count: number, locale: string): Element {
  if (count > 2) return text('dayOfWeek', 'dayOfWeek', count, locale);
  return numeric('localDayOfWeek', count, count, { weeks: weekRulesOf(locale) });
}

function localizedOffsetOf(count: number): Element {
  return count === 1 || count === 4 ? localizedOffset(count === 4) : fail('Pattern letter count must be 1 or 4: O');
}

function rfcOffset(count: number): Element {
  if (count === 4) return localizedOffset(true);
  return count === 5 ? offset('+HH:MM:ss', 'Z') : offset('+HHMM', '+0000');
}

function zeroStyle(count: number): number {
  return count === 1 ? 0 : 2 - (count % 2);
}

function fail(reason: string): never {
  throw illegalArgument(reason);
}
