import { stemmer } from 'stemmer';
import { illegalArgument, type Settings, unsupported } from '../../common';
import { mapTerms, stemTerms, type TokenFilter } from '../components';
import type * as Snowball from './snowball-library';
import * as light from './light-stemmers';

const SNOWBALL_LANGUAGES = [
  ...['danish', 'dutch', 'english', 'finnish', 'french', 'german', 'hungarian', 'italian', 'norwegian', 'porter'],
  ...['portuguese', 'russian', 'spanish', 'swedish'],
];

const ALIASES = new Map(Object.entries({ porter2: 'english', german2: 'german' }));

const OTHER_LANGUAGES = new RegExp(
  '^(?:arabic|armenian|basque|bengali|brazilian|bulgarian|catalan|czech|dutch_?kp|kp|estonian|galician|greek|' +
    'hindi|indonesian|irish|kstem|latvian|lithuanian|lovins|nepali|persian|portuguese_rslp|romanian|serbian|sorani|' +
    'spanish_plural|tamil|turkish|yiddish|plural_english|(?:light|minimal)_?[a-z]+)$',
);

/** First steps that Snowball has gained since the library was generated. */
const RESPELLINGS = new Map<string, (term: string) => string>([
  ['russian', (term) => term.replaceAll('ё', 'е')],
  ['german', (term) => term.replace(/ae|oe|(?<![qaeiouyäöü])ue/g, (pair) => 'äöü'['aou'.indexOf(pair[0])])],
]);

const STEMMERS = new Map([
  ['english', porter],
  ['porter', porter],
  ['minimal_english', light.minimalEnglish],
  ['light_french', light.lightFrench],
  ['minimal_french', light.minimalFrench],
  ['light_german', light.lightGerman],
  ['minimal_german', light.minimalGerman],
  ['light_italian', light.lightItalian],
  ['light_portuguese', light.lightPortuguese],
  ['light_spanish', light.lightSpanish],
]);

export function stemmerFilter(settings: Settings): TokenFilter {
  return namedStemmer(settings.string('language') ?? settings.string('name') ?? 'porter');
}

export function namedStemmer(written: string): TokenFilter {
  const name = written.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  if (name === 'possessive_english') return mapTerms((term) => term.replace(/['’＇][sS]$/, ''));
  const stem = STEMMERS.get(name);
  return stem ? stemTerms(stem) : snowball(name, written);
}

export function snowballFilter(settings: Settings): TokenFilter {
  const written = settings.string('language') ?? settings.string('name') ?? 'English';
  return snowball(written.toLowerCase(), written);
}

function snowball(name: string, written: string): TokenFilter {
  const language = ALIASES.get(name) ?? name;
  if (OTHER_LANGUAGES.test(language)) throw unsupported(`the [${written}] stemmer`);
  if (!SNOWBALL_LANGUAGES.includes(language)) {
    throw illegalArgument(`Invalid stemmer class specified: ${written.charAt(0).toUpperCase()}${written.slice(1)}`);
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- large, so loaded only by those who use it
  const algorithm = (require('./snowball-library') as typeof Snowball).newStemmer(language);
  return stemTerms((term) => algorithm.stem(RESPELLINGS.get(language)?.(term) ?? term));
}

/**
 * The library lowercases first, while Lucene takes a capital for a consonant; so capitals are hidden from it,
 * as are line breaks, at which its patterns stop.
 */
function porter(term: string): string {
  if (term === term.toLowerCase() && !term.includes('\n')) return stemmer(term);
  const hide = (capital: string): string => String.fromCharCode(0xe000 + (capital.charCodeAt(0) % 0x1000));
  const hidden = term.replace(/[^]/g, (unit) => (unit === unit.toLowerCase() && unit !== '\n' ? unit : hide(unit)));
  return stemmer(hidden).replace(/[\ue000-\uefff]/g, (_, at: number) => term[at]);
}
