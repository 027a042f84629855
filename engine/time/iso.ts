// A shortcut for the usual shapes of ISO dates, as nearly every indexed date has one of them.
import { civilDateOf, DAY, daysInMonth, epochDayOf, HOUR, type Instant, MINUTE, SECOND } from './calendar';
import { instantOfLocal, offsetId, UTC, type Zone } from './zone';

const USUAL_SHAPE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d{1,9})?(?:Z|[-+](?:0\d|1[0-7]):[0-5]\d)?)?$/;

/** Gives nothing for any other text, valid or not. */
export function parseUsualIso(text: string, zone: Zone = UTC): Instant | undefined {
  if (!USUAL_SHAPE.test(text)) return undefined;
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const midnight = epochDayOf(year, month, day) * DAY;
  if (text.length === 10) return { millis: instantOfLocal(zone, midnight), nanos: 0 };
  const hour = pair(text, 11);
  const minute = pair(text, 14);
  const second = pair(text, 17);
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  let at = 19;
  let nano = 0;
  if (text[at] === '.') {
    for (let weight = 1e8; isDigit(text.charCodeAt(++at)); weight /= 10) nano += (text.charCodeAt(at) - 48) * weight;
  }
  const local = midnight + ((hour * 60 + minute) * 60 + second) * 1000 + Math.floor(nano / 1e6);
  return { millis: at === text.length ? instantOfLocal(zone, local) : local - offsetAt(text, at), nanos: nano % 1e6 };
}

/** As `strict_date_optional_time` prints. Gives nothing for a year that does not have four digits. */
export function formatUsualIso(millis: number, zone: Zone): string | undefined {
  const offset = zone.offsetAt(millis);
  const epochDay = Math.floor((millis + offset) / DAY);
  const { year, month, day } = civilDateOf(epochDay);
  if (!(year >= 1000 && year <= 9999) || offset % MINUTE !== 0) return undefined;
  const time = millis + offset - epochDay * DAY;
  const clock = `${twoDigits(time / HOUR)}:${twoDigits((time / MINUTE) % 60)}:${twoDigits((time / SECOND) % 60)}`;
  const fraction = String(1000 + (time % 1000)).slice(1);
  return `${year}-${twoDigits(month)}-${twoDigits(day)}T${clock}.${fraction}${offsetId(offset)}`;
}

function twoDigits(value: number): string {
  return value < 10 ? `0${Math.floor(value)}` : String(Math.floor(value));
}

function offsetAt(text: string, at: number): number {
  if (text[at] === 'Z') return 0;
  return (text[at] === '-' ? -MINUTE : MINUTE) * (pair(text, at + 1) * 60 + pair(text, at + 4));
}

function pair(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
