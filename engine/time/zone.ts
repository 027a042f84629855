// Time zones with java.time's ids and rules. Region data comes from the runtime's ICU, and only when first needed.
import { badRequest, type EngineError } from '../common/errors';
import { DAY, HOUR, MINUTE, SECOND } from './calendar';

export interface Zone {
  /** As Java prints it: `Z`, `+01:00`, `UTC`, `Europe/Paris`. */
  readonly id: string;
  /** Set where the offset never changes. */
  readonly fixedOffset?: number;
  /** What to add to an instant to get the wall-clock time, in milliseconds. */
  offsetAt(millis: number): number;
}

export const UTC: Zone = fixedZone('Z', 0);

const OFFSET_ID = /^([-+])(?:(\d)|(\d\d)(?:(:?)(\d\d)(?:\4(\d\d))?)?)$/;
const REGION_ID = /^[A-Za-z][\w~/.+-]+$/;
/** ICU knows more three-letter ids (`PST`, `IST`) than Java, which takes only these. */
const SHORT_REGIONS = new Set(['CET', 'EET', 'MET', 'WET', 'UCT', 'PRC', 'ROK', 'GB', 'NZ']);
/** No zone has changed its offset twice within this span. */
const SPAN = 4 * DAY;
const LAST_KNOWN_INSTANT = 8e15;
const regions = new Map<string, Zone>();

export function parseZone(id: string): Zone {
  if (id === 'Z') return UTC;
  if (id.length <= 1 || id[0] === '+' || id[0] === '-') return offsetZone(parseOffset(id));
  const prefixed = /^(UTC|GMT|UT)([-+].*)?$/.exec(id);
  if (prefixed) {
    const offset = prefixed[2] ? parseOffset(prefixed[2]) : 0;
    return fixedZone(prefixed[1] + (offset === 0 ? '' : offsetId(offset)), offset);
  }
  if (!REGION_ID.test(id)) throw dateTimeError(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  const zone = findRegion(id);
  if (!zone) throw badRequest('zone_rules_exception', `Unknown time-zone ID: ${id}`);
  return zone;
}

export function findRegion(id: string): Zone | undefined {
  const zone = regions.get(id) ?? loadRegion(id);
  if (zone) regions.set(id, zone);
  return zone;
}

export function offsetZone(offset: number): Zone {
  return offset === 0 ? UTC : fixedZone(offsetId(offset), offset);
}

/** `Z`, `+01:00` or `-00:44:30`. */
export function offsetId(offset: number): string {
  if (offset === 0) return 'Z';
  const size = Math.abs(offset);
  const parts = [Math.floor(size / HOUR), Math.floor(size / MINUTE) % 60, (size / SECOND) % 60];
  const shown = parts[2] === 0 ? parts.slice(0, 2) : parts;
  return (offset < 0 ? '-' : '+') + shown.map((part) => String(part).padStart(2, '0')).join(':');
}

/** The offsets at which a wall-clock time exists, earliest instant first: none in a gap, two in an overlap. */
export function validOffsets(zone: Zone, local: number): number[] {
  const before = zone.offsetAt(local - DAY);
  const after = zone.offsetAt(local + DAY);
  return (before === after ? [before] : [before, after]).filter((offset) => zone.offsetAt(local - offset) === offset);
}

/** As Java resolves it: a time in a gap moves on by the gap's length, and an overlap takes the earlier instant. */
export function instantOfLocal(zone: Zone, local: number, preferredOffset?: number): number {
  if (zone.fixedOffset !== undefined) return local - zone.fixedOffset;
  const offsets = validOffsets(zone, local);
  if (preferredOffset !== undefined && offsets.includes(preferredOffset)) return local - preferredOffset;
  return local - (offsets[0] ?? zone.offsetAt(local - DAY));
}

/** The first instant in `(from, to]` with another offset than `from`; there must be one. */
export function transitionBetween(offsetAt: (millis: number) => number, from: number, to: number): number {
  const initial = offsetAt(from);
  let [low, high] = [from, to];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (offsetAt(middle) === initial) low = middle;
    else high = middle;
  }
  return high;
}

export function dateTimeError(reason: string): EngineError {
  return badRequest('date_time_exception', reason);
}

function fixedZone(id: string, offset: number): Zone {
  return { id, fixedOffset: offset, offsetAt: () => offset };
}

function parseOffset(id: string): number {
  const match = OFFSET_ID.exec(id);
  if (!match) throw dateTimeError(`Invalid ID for ZoneOffset, invalid format: ${id}`);
  const sign = match[1] === '-' ? -1 : 1;
  const [hours, minutes, seconds] = [match[2] ?? match[3], match[5], match[6]].map((part) => Number(part ?? 0));
  checkOffsetPart('hours', sign * hours, 18);
  checkOffsetPart('minutes', sign * minutes, 59);
  checkOffsetPart('seconds', sign * seconds, 59);
  const size = hours * HOUR + minutes * MINUTE + seconds * SECOND;
  if (size > 18 * HOUR) throw dateTimeError('Zone offset not in valid range: -18:00 to +18:00');
  return sign * size + 0;
}

function checkOffsetPart(name: string, value: number, limit: number): void {
  if (Math.abs(value) <= limit) return;
  throw dateTimeError(
    `Zone offset ${name} not in valid range: value ${value} is not in the range -${limit} to ${limit}`,
  );
}

function loadRegion(id: string): Zone | undefined {
  if ((id.length <= 3 && !SHORT_REGIONS.has(id)) || /(^|\/)[^A-Z]/.test(id)) return undefined;
  let formatter: Intl.DateTimeFormat;
  try {
    formatter = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset', hour: 'numeric' });
  } catch {
    return undefined;
  }
  // ICU ignores case and Java does not.
  const canonical = formatter.resolvedOptions().timeZone;
  if (canonical !== id && canonical.toLowerCase() === id.toLowerCase()) return undefined;
  return { id, offsetAt: cacheBySpan((millis) => askIcu(formatter, millis)) };
}

function askIcu(formatter: Intl.DateTimeFormat, millis: number): number {
  const match = /GMT([-+][\d:]+)/.exec(formatter.format(millis));
  return match ? parseOffset(match[1]) : 0;
}

function cacheBySpan(offsetAt: (millis: number) => number): (millis: number) => number {
  const spans = new Map<number, { before: number; change: number; after: number }>();
  return (millis) => {
    const key = Math.floor(Math.max(-LAST_KNOWN_INSTANT, Math.min(LAST_KNOWN_INSTANT, millis)) / SPAN);
    let span = spans.get(key);
    if (!span) {
      const start = key * SPAN;
      const [before, after] = [offsetAt(start), offsetAt(start + SPAN)];
      span = { before, after, change: before === after ? start : transitionBetween(offsetAt, start, start + SPAN) };
      spans.set(key, span);
    }
    return millis < span.change ? span.before : span.after;
  };
}
