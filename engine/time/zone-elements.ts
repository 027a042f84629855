// The parts of a date format that read and print offsets, zone ids and zone names.
import { unsupported } from '../common/errors';
import { HOUR, MINUTE, SECOND } from './calendar';
import type { Element } from './elements';
import type { Moment } from './fields';
import { findRegion, offsetId, offsetZone, parseZone } from './zone';

/** Java's notation: capitals are required, and lower case is printed unless it is zero. */
export type OffsetShape = '+HHmm' | '+HH:mm' | '+HHMM' | '+HH:MM' | '+HHMMss' | '+HH:MM:ss';

/** The zone that Java takes each abbreviation for. Others are ambiguous, and its choice depends on its version. */
const ZONE_NAMES = new Map(
  Object.entries({
    'America/New_York': ['EST', 'EDT'],
    'America/Chicago': ['CST', 'CDT'],
    'America/Denver': ['MST', 'MDT'],
    'America/Los_Angeles': ['PST', 'PDT'],
    'Europe/Paris': ['CET', 'CEST'],
    'Europe/Bucharest': ['EET', 'EEST'],
    'Asia/Tokyo': ['JST'],
  }).flatMap(([id, names]) => names.map((name) => [name, id])),
);

export function offset(shape: OffsetShape, zeroText: string): Element {
  const colon = shape.includes(':') ? ':' : '';
  const minutes = `(?:${colon}([0-5]\\d))${shape.includes('mm') ? '?' : ''}`;
  const seconds = shape.endsWith('ss') ? `(?:${colon}([0-5]\\d))?` : '';
  const expression = new RegExp(`([-+])([01]\\d|2[0-3])${minutes}${seconds}`, 'y');
  return {
    parse(text, position, fields) {
      expression.lastIndex = position;
      const match = expression.exec(text);
      if (!match && !text.startsWith(zeroText, position)) return ~position;
      const size = match
        ? Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE + Number(match[4] ?? 0) * SECOND
        : 0;
      if (size > 18 * HOUR) return ~position;
      fields.offset = match?.[1] === '-' ? 0 - size : size;
      return position + (match?.[0] ?? zeroText).length;
    },
    print(moment) {
      if (moment.offset === 0) return zeroText;
      const parts = offsetId(moment.offset).split(':');
      const shown = shape.endsWith('ss') ? 3 : shape.includes('mm') && parts[1] === '00' ? 1 : 2;
      return parts.slice(0, shown).join(colon);
    },
  };
}

/** `GMT+8` or, in full, `GMT+08:00`. */
export function localizedOffset(full: boolean): Element {
  const expression = full ? /GMT(?:([-+])(\d\d):(\d\d))?/y : /GMT(?:([-+])(\d\d?)(?::(\d\d))?)?/y;
  return {
    parse(text, position, fields) {
      expression.lastIndex = position;
      const match = expression.exec(text);
      if (!match) return ~position;
      const size = Number(match[2] ?? 0) * HOUR + Number(match[3] ?? 0) * MINUTE;
      fields.offset = match[1] === '-' ? 0 - size : size;
      return expression.lastIndex;
    },
    print(moment) {
      const id = moment.offset === 0 ? '' : offsetId(moment.offset);
      return `GMT${full ? id : id.replace(/^(.)0/, '$1').replace(/:00$/, '')}`;
    },
  };
}

const FULL_OFFSET = offset('+HH:MM:ss', 'Z');

export const ZONE_ID: Element = {
  parse(text, position, fields) {
    const word = /^[A-Za-z][\w/+-]*/.exec(text.slice(position))?.[0] ?? '';
    const prefix = /^(UTC|GMT(?!0)|UT)/.exec(word)?.[0] ?? '';
    const region = prefix === '' && word.length > 1 ? findRegion(word) : undefined;
    if (region) {
      fields.zone = region;
      return position + word.length;
    }
    const found = { offset: 0 };
    const end = FULL_OFFSET.parse(text, position + prefix.length, found);
    if (end < 0 && prefix === '') return ~position;
    fields.zone = offsetZone(found.offset);
    return end < 0 ? position + prefix.length : end;
  },
  print: ({ zone }) => zone.id,
};

export function zoneName(style: 'short' | 'long'): Element {
  return {
    parse(text, position, fields) {
      const word = /^[A-Z][A-Za-z]+/.exec(text.slice(position))?.[0] ?? '';
      const id = style === 'short' ? ZONE_NAMES.get(word) : undefined;
      if (id !== undefined) {
        fields.zone = parseZone(id);
        return position + word.length;
      }
      const end = ZONE_ID.parse(text, position, fields);
      if (end < 0 && word !== '') throw unsupported(`the time zone name [${word}] in a date`);
      return end;
    },
    print: (moment) => printZoneName(moment, style),
  };
}

function printZoneName({ zone, instant }: Moment, style: 'short' | 'long'): string {
  if (zone.fixedOffset !== undefined && (style === 'short' || zone.id !== 'UTC')) return zone.id;
  // ICU has an abbreviation only in the regions where it is in common use.
  for (const locale of ['en-US', 'en-GB', 'en-AU', 'en-IN']) {
    const formatter = new Intl.DateTimeFormat(locale, { timeZone: zone.id, timeZoneName: style });
    const name = formatter.formatToParts(instant.millis).find(({ type }) => type === 'timeZoneName')?.value;
    if (name !== undefined && !/\d/.test(name)) return name;
  }
  throw unsupported(`printing the name of the time zone [${zone.id}]`);
}
