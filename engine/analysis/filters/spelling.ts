// The filters that change each term by itself.
import folder from 'fold-to-ascii';
import { illegalArgument, type Settings, unsupported } from '../../common';
import { patternOf } from '../char-filters/replacing';
import { isAscii, isDigit, isWhitespace, lowercase } from '../characters';
import {
  type ComponentContext,
  expandTerms,
  mapTerms,
  normalizeTerms,
  stemTerms,
  type TokenFilter,
} from '../components';
import { wordList, wordSet } from '../word-lists';

export const FRENCH_ARTICLES = ['l', 'm', 't', 'qu', 'n', 's', 'j', 'd', 'c', 'jusqu', 'quoiqu', 'lorsqu', 'puisqu'];

export function lowercaseFilter(settings: Settings): TokenFilter {
  const language = settings.string('language');
  if (language === undefined) return normalizeTerms(lowercase);
  if (language.toLowerCase() === 'turkish') return normalizeTerms((term) => term.toLocaleLowerCase('tr'));
  if (['greek', 'irish'].includes(language.toLowerCase())) throw unsupported(`the [${language}] lowercase filter`);
  throw illegalArgument(`language [${language}] not support for lower case`);
}

export function asciiFoldingFilter(settings: Settings): TokenFilter {
  const folding = normalizeTerms(foldToAscii);
  if (!settings.boolean('preserve_original')) return folding;
  const both = expandTerms((term) => [...new Set([foldToAscii(term), term])]);
  return { ...both, normalize: foldToAscii, onSynonymRules: folding };
}

export function foldToAscii(term: string): string {
  return isAscii(term) ? term : folder.foldMaintaining(term);
}

export function trim(term: string): string {
  let start = 0;
  let end = term.length;
  while (start < end && isWhitespace(term[start])) start++;
  while (end > start && isWhitespace(term[end - 1])) end--;
  return term.slice(start, end);
}

/** Unicode keeps each script's digits in a run that starts at its zero. */
export function foldDigits(term: string): string {
  return term.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    const codePoint = digit.codePointAt(0) ?? 0;
    let before = 0;
    while (isDigit(String.fromCodePoint(codePoint - before - 1))) before++;
    return String(before % 10);
  });
}

export function foldWidth(term: string): string {
  const folded = term.replace(/[\uff01-\uff5e]|[\uff65-\uff9f]+/g, (run) => run.normalize('NFKC'));
  return folded.replace(/[\u30a1-\u30fe][\u3099\u309a]/g, (pair) => pair.normalize('NFC'));
}

export function truncateFilter(settings: Settings, { builtIn }: ComponentContext): TokenFilter {
  const length = settings.integer('length') ?? (builtIn ? 10 : -1);
  if (length <= 0) throw illegalArgument('length parameter must be provided');
  return stemTerms((term) => term.slice(0, length));
}

export function elisionFilter(settings: Settings, { builtIn }: ComponentContext): TokenFilter {
  if (builtIn) return elision(FRENCH_ARTICLES, true);
  const articles = wordList(settings, 'articles');
  if (!articles) throw illegalArgument('elision filter requires [articles] or [articles_path] setting');
  return elision(articles, settings.boolean('articles_case') ?? false);
}

export function elision(articles: readonly string[], ignoresCase: boolean): TokenFilter {
  const isArticle = wordSet(articles, ignoresCase);
  return normalizeTerms((term) => {
    const apostrophe = term.search(/['’]/);
    return apostrophe >= 0 && isArticle(term.slice(0, apostrophe)) ? term.slice(apostrophe + 1) : term;
  });
}

export function patternReplaceFilter(settings: Settings, { name }: ComponentContext): TokenFilter {
  const source = settings.string('pattern');
  if (source === undefined) {
    throw illegalArgument(`pattern is missing for [${name}] token filter of type 'pattern_replace'`);
  }
  const pattern = patternOf(settings, source);
  const replacement = settings.string('replacement') ?? '';
  const limit = settings.boolean('all') === false ? 1 : Infinity;
  return normalizeTerms((term) => pattern.replace(term, replacement, limit));
}

export function delimitedPayloadFilter(settings: Settings): TokenFilter {
  const [delimiter] = settings.string('delimiter') ?? '|';
  return mapTerms((term) => term.split(delimiter)[0]);
}
