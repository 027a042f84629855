// The words and week rules of a locale. Elasticsearch 9 and the runtime's ICU both take them from CLDR.
import { unsupported } from '../common/errors';
import type { WeekRules } from './calendar';

export type TextStyle = 'short' | 'long' | 'narrow';
export type NamedField = 'month' | 'standaloneMonth' | 'dayOfWeek' | 'halfDay' | 'era' | 'quarter';

const ENGLISH = /^(|root|en|en[-_]US)$/i;
/** The languages whose month and day names are the same in the CLDR versions of Java and ICU. */
const OTHER_LANGUAGES = /^(de|fr|es|it|nl|pt|sv|da|pl|ru|tr|ja|zh|ko|en)([-_][A-Za-z]{2})?$/;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** In the order of the field's values. */
export function namesOf(field: NamedField, style: TextStyle, locale: string): readonly string[] {
  if (ENGLISH.test(locale)) return englishNames(field, style);
  if (!OTHER_LANGUAGES.test(locale)) throw unsupported(`names in dates of the locale [${locale}]`);
  const tag = locale.replace('_', '-');
  if (field === 'dayOfWeek') return DAYS.map((_, day) => icuName(tag, { weekday: style }, Date.UTC(2024, 0, day + 1)));
  if (field !== 'month' && field !== 'standaloneMonth') {
    throw unsupported(`eras, quarters and AM/PM in dates of the locale [${locale}]`);
  }
  const options: Intl.DateTimeFormatOptions = { month: style, day: field === 'month' ? 'numeric' : undefined };
  return MONTHS.map((_, month) => icuName(tag, options, Date.UTC(2024, month, 1)));
}

export function weekRulesOf(locale: string): WeekRules {
  if (!ENGLISH.test(locale)) throw unsupported(`week-based dates of the locale [${locale}]`);
  return { firstDay: 7, minimalDays: 1 };
}

export function englishMonth(month: number): string {
  return MONTHS[month - 1];
}

function englishNames(field: NamedField, style: TextStyle): readonly string[] {
  if (field === 'halfDay') return ['AM', 'PM'];
  if (field === 'era')
    return { short: ['BC', 'AD'], long: ['Before Christ', 'Anno Domini'], narrow: ['B', 'A'] }[style];
  if (field === 'quarter') {
    const ordinals = ['1st', '2nd', '3rd', '4th'];
    return ordinals.map((name) => ({ short: `Q${name[0]}`, long: `${name} quarter`, narrow: name[0] })[style]);
  }
  const length = { short: 3, long: undefined, narrow: 1 }[style];
  return (field === 'dayOfWeek' ? DAYS : MONTHS).map((name) => name.slice(0, length));
}

function icuName(tag: string, options: Intl.DateTimeFormatOptions, millis: number): string {
  const parts = new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' }).formatToParts(millis);
  const at = parts.findIndex(({ type }) => type === 'month' || type === 'weekday');
  if (!/^\d+$/.test(parts[at].value)) return parts[at].value;
  // East Asian months are a number and a sign, which ICU reports apart.
  if (/^(ja|zh|ko)/.test(tag)) return parts[at].value + parts[at + 1].value.trim();
  throw unsupported(`abbreviated month names of the locale [${tag}]`);
}
