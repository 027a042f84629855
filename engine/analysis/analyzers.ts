// The built-in analyzers, each as a tokenizer and its filters.
import { Settings } from '../common';
import { lowercase } from './characters';
import { keepTokens, normalizeTerms, type TokenFilter, type Tokenizer } from './components';
import { markKeywords, overrideStems } from './filters/keywords';
import { fingerprintFilter } from './filters/removing';
import { elision, foldToAscii, FRENCH_ARTICLES } from './filters/spelling';
import { normalizeGerman } from './languages/light-stemmers';
import { namedStemmer, snowballFilter } from './languages/stemmers';
import { keywordTokenizer } from './tokenizers/keyword';
import { patternTokenizer } from './tokenizers/pattern';
import { letterTokenizer, whitespaceTokenizer } from './tokenizers/runs';
import { standardTokenizer } from './tokenizers/standard';
import { stopWords, wordList, wordSet } from './word-lists';

type Recipe = (settings: Settings) => readonly [Tokenizer, ...TokenFilter[]];

interface Language {
  readonly stemmer?: string;
  /** Before lowercasing. */
  readonly first?: () => TokenFilter;
  /** Just before stemming. */
  readonly last?: () => TokenFilter;
}

const LOWERCASE = normalizeTerms(lowercase);
const ITALIAN_ARTICLES = 'c l all dall dell nell sull coll pell gl agl dagl degl negl sugl un m t s v d'.split(' ');
const DUTCH_STEMS = ['fiets => fiets', 'bromfiets => bromfiets', 'ei => eier', 'kind => kinder'];

const LANGUAGES: Readonly<Record<string, Language>> = {
  danish: {},
  dutch: { last: () => overrideStems(DUTCH_STEMS) },
  english: { first: () => namedStemmer('possessive_english') },
  finnish: {},
  french: { stemmer: 'light_french', first: () => elision(FRENCH_ARTICLES, true) },
  german: { stemmer: 'light_german', last: () => normalizeTerms(normalizeGerman) },
  hungarian: {},
  italian: { stemmer: 'light_italian', first: () => elision(ITALIAN_ARTICLES, true) },
  norwegian: {},
  portuguese: { stemmer: 'light_portuguese' },
  russian: {},
  spanish: { stemmer: 'light_spanish' },
  swedish: {},
};

export const ANALYZERS: ReadonlyMap<string, Recipe> = new Map<string, Recipe>([
  ['fingerprint', fingerprint],
  ['keyword', () => [keywordTokenizer()]],
  ['pattern', pattern],
  ['simple', () => [letterTokenizer(), LOWERCASE]],
  ['snowball', snowball],
  ['standard', (settings) => [standardTokenizer(settings), LOWERCASE, ...stop(settings, '_none_')]],
  ['stop', (settings) => [letterTokenizer(), LOWERCASE, ...stop(settings, '_english_')]],
  ['whitespace', () => [whitespaceTokenizer(Settings.EMPTY)]],
  ...Object.keys(LANGUAGES).map((name): [string, Recipe] => [name, (settings) => language(name, settings)]),
]);

/** Valid in Elasticsearch, and refused here. */
export const UNSUPPORTED_ANALYZERS: readonly string[] = [
  ...['arabic', 'armenian', 'basque', 'bengali', 'brazilian', 'bulgarian', 'catalan', 'chinese', 'cjk', 'classic'],
  ...['czech', 'estonian', 'galician', 'greek', 'hindi', 'indonesian', 'irish', 'latvian', 'lithuanian', 'persian'],
  ...['romanian', 'serbian', 'sorani', 'thai', 'turkish', 'icu_analyzer', 'kuromoji', 'nori', 'smartcn', 'polish'],
];

function stop(settings: Settings, otherwise: string): TokenFilter[] {
  const words = stopWords(settings, otherwise);
  const isStopWord = wordSet(words, settings.boolean('stopwords_case'));
  return words.length === 0 ? [] : [keepTokens(({ term }) => !isStopWord(term))];
}

function language(name: string, settings: Settings): ReturnType<Recipe> {
  const { stemmer = name, first, last } = LANGUAGES[name];
  const excluded = wordList(settings, 'stem_exclusion') ?? [];
  return [
    standardTokenizer(Settings.EMPTY),
    ...(first ? [first()] : []),
    LOWERCASE,
    ...stop(settings, `_${name}_`),
    ...(excluded.length > 0 ? [markKeywords(wordSet(excluded))] : []),
    ...(last ? [last()] : []),
    namedStemmer(stemmer),
  ];
}

function pattern(settings: Settings): ReturnType<Recipe> {
  const lowering = (settings.boolean('lowercase') ?? true) ? [LOWERCASE] : [];
  return [patternTokenizer(settings.filter((key) => key !== 'group')), ...lowering, ...stop(settings, '_none_')];
}

function fingerprint(settings: Settings): ReturnType<Recipe> {
  const folding = normalizeTerms(foldToAscii);
  return [
    standardTokenizer(Settings.EMPTY),
    LOWERCASE,
    folding,
    ...stop(settings, '_none_'),
    fingerprintFilter(settings),
  ];
}

function snowball(settings: Settings): ReturnType<Recipe> {
  const name = settings.string('language') ?? settings.string('name') ?? 'English';
  const possessives = name === 'English' || name === 'Porter' ? [namedStemmer('possessive_english')] : [];
  const stopList = ['English', 'Dutch', 'German', 'French'].includes(name) ? name.toLowerCase() : 'none';
  const stemming = snowballFilter(settings);
  return [standardTokenizer(Settings.EMPTY), ...possessives, LOWERCASE, ...stop(settings, `_${stopList}_`), stemming];
}
