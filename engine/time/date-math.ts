// Date math: `now-1d/d`, `2024-01-31||+1M`.
import { badRequest, type EngineError, wrapErrors } from '../common/errors';
import { addLocal, type CalendarUnit, type Instant, isShorterThanDay, truncateLocal } from './calendar';
import type { DateFormat } from './date-format';
import type { ParseOptions } from './resolve';
import { instantOfLocal, UTC, type Zone } from './zone';

export interface DateMathOptions extends ParseOptions {
  readonly format: DateFormat;
  /** In epoch milliseconds. */
  readonly now: number;
}

const UNITS = new Map<string, CalendarUnit>([
  ['y', 'year'],
  ['M', 'month'],
  ['w', 'week'],
  ['d', 'day'],
  ['h', 'hour'],
  ['H', 'hour'],
  ['m', 'minute'],
  ['s', 'second'],
]);

export function parseDateMath(text: string, options: DateMathOptions): Instant {
  if (text.startsWith('now')) return applyMath({ millis: options.now, nanos: 0 }, text.slice(3), options);
  const split = text.indexOf('||');
  if (split < 0) return parseAnchor(text, options);
  return applyMath(parseAnchor(text.slice(0, split), { ...options, roundUp: false }), text.slice(split + 2), options);
}

/** Hours and less are added to the instant; days and more to the wall clock. */
export function addInZone(millis: number, amount: number, unit: CalendarUnit, zone: Zone): number {
  if (isShorterThanDay(unit)) return addLocal(millis, amount, unit);
  const offset = zone.offsetAt(millis);
  return instantOfLocal(zone, addLocal(millis + offset, amount, unit), offset);
}

export function truncateInZone(millis: number, unit: CalendarUnit, zone: Zone): number {
  const offset = zone.offsetAt(millis);
  return instantOfLocal(zone, truncateLocal(millis + offset, unit), offset);
}

export function mathError(reason: string, cause?: EngineError): EngineError {
  return badRequest('parse_exception', reason, cause);
}

function parseAnchor(text: string, options: DateMathOptions): Instant {
  if (text === '') throw mathError('cannot parse empty datetime');
  const { format } = options;
  return wrapErrors(
    () => format.parse(text, options),
    (cause) =>
      mathError(`failed to parse date field [${text}] with format [${format.pattern}]: [${cause.reason}]`, cause),
  );
}

function applyMath(start: Instant, math: string, { zone = UTC, roundUp }: DateMathOptions): Instant {
  let { millis, nanos } = start;
  for (const [, operator, digits, letter] of math.matchAll(/([^])(\d*)([^]?)/g)) {
    if (!'+-/'.includes(operator)) throw mathError(`operator not supported for date math [${math}]`);
    if (letter === '') throw mathError(`truncated date math [${math}]`);
    const amount = digits === '' ? 1 : Number(digits);
    if (amount >= 2 ** 31) throw badRequest('number_format_exception', `For input string: "${digits}"`);
    if (operator === '/' && amount !== 1) {
      throw mathError(`rounding \`/\` can only be used on single unit types [${math}]`);
    }
    const unit = UNITS.get(letter);
    if (!unit) throw mathError(`unit [${letter}] not supported for date math [${math}]`);
    if (operator === '/') {
      millis = truncateInZone(millis, unit, zone);
      nanos = 0;
      if (roundUp) millis = addInZone(millis, 1, unit, zone) - 1;
    } else {
      millis = addInZone(millis, operator === '-' ? -amount : amount, unit, zone);
    }
  }
  return { millis, nanos };
}
