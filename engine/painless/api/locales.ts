import { unsupported } from '../../common';
import type { Classes } from '../types';
import { Constant } from '../values/objects';
import { constants, inPackage } from './support';

/** Holds its name as Java prints it: `en_US`, and nothing for the root locale. */
export type Locale = Constant<string>;

const NAMED = {
  ...{ ROOT: '', ENGLISH: 'en', US: 'en_US', UK: 'en_GB', CANADA: 'en_CA', CANADA_FRENCH: 'fr_CA' },
  ...{ FRENCH: 'fr', FRANCE: 'fr_FR', GERMAN: 'de', GERMANY: 'de_DE', ITALIAN: 'it', ITALY: 'it_IT' },
  ...{ JAPANESE: 'ja', JAPAN: 'ja_JP', KOREAN: 'ko', KOREA: 'ko_KR', CHINESE: 'zh', CHINA: 'zh_CN' },
};

export const DEFAULT_LOCALE = 'en_US';

export const localeClasses = (): Classes => ({
  Locale: inPackage('java.util')('', () => ({
    ...constants('Locale', Object.fromEntries(Object.entries(NAMED).map(([key, name]) => [key, localeOf(name)]))),
    'new(String)': (language: string) => localeOf(language.toLowerCase()),
    'new(String,String)': fromParts,
    'static Locale getDefault()': () => localeOf(DEFAULT_LOCALE),
    'static Locale forLanguageTag(String)': (tag: string) => {
      const [, language, country] = /^([a-z]{2,3})(?:-([a-z]{2}))?$/i.exec(tag) ?? [];
      if (language === undefined) throw unsupported(`the language tag [${tag}] in a script`);
      return fromParts(language, country);
    },
    'String getLanguage()': (self: Locale) => self.content.split('_')[0],
    'String getCountry()': (self: Locale) => self.content.split('_')[1] ?? '',
    'String toLanguageTag()': (self: Locale) => self.content.replace('_', '-') || 'und',
  })),
});

export function localeOf(name: string): Locale {
  return new Constant('Locale', name, String);
}

/** As `Intl` takes it. */
export function localeTag({ content }: Locale): string {
  return /^[a-z]{2,3}(_[A-Z]{2})?$/.test(content) ? content.replace('_', '-') : 'en';
}

function fromParts(language: string, country = ''): Locale {
  return localeOf(language.toLowerCase() + (country && `_${country.toUpperCase()}`));
}
