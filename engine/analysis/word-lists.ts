// Settings that hold lists of words or rules.
import { illegalArgument, type Settings, unsupported } from '../common';
import { lowercase } from './characters';
import { STOP_WORDS } from './languages/stop-words';

const OTHER_STOP_LISTS = [
  ...['arabic', 'armenian', 'basque', 'bengali', 'brazilian', 'bulgarian', 'catalan', 'czech', 'estonian', 'galician'],
  ...['greek', 'hindi', 'indonesian', 'irish', 'latvian', 'lithuanian', 'persian', 'romanian', 'serbian', 'sorani'],
  ...['thai', 'turkish'],
];
const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' }));

/** A list can also be given as a file on the node, which the embedded engine does not have. */
export function wordList(settings: Settings, key: string): readonly string[] | undefined {
  if (settings.has(`${key}_path`))
    throw unsupported(`[${key}_path], which names a file on a node; list the [${key}] inline`);
  return settings.list(key);
}

/** Unlike a list of words, a single rule is not split at its commas. */
export function ruleList(settings: Settings, key: string): readonly string[] | undefined {
  const list = wordList(settings, key);
  const value = settings.values.get(key);
  return typeof value === 'string' && key !== 'synonyms' ? [value] : list;
}

/** Expands names such as `_english_`. */
export function stopWords(settings: Settings, otherwise: string, key = 'stopwords'): string[] {
  if (settings.string(key) === '_none_') return [];
  return (wordList(settings, key) ?? [otherwise]).flatMap((word) => {
    const language = /^_(\w+)_$/.exec(word)?.[1] ?? '';
    if (OTHER_STOP_LISTS.includes(language)) throw unsupported(`the stop words [${word}]`);
    if (language === 'none') return [];
    return Object.hasOwn(STOP_WORDS, language) ? STOP_WORDS[language].trim().split(/\s+/) : word;
  });
}

export function wordSet(words: readonly string[], ignoresCase = false): (term: string) => boolean {
  const set = new Set(ignoresCase ? words.map(lowercase) : words);
  return ignoresCase ? (term) => set.has(lowercase(term)) : (term) => set.has(term);
}

/** Splits `from => to` at its last arrow, and reads escapes such as `\n` and `\u0020` on both sides. */
export function arrowRule(rule: string): [from: string, to: string] {
  const arrow = rule.lastIndexOf('=>');
  if (arrow < 0) throw illegalArgument(`Invalid Mapping Rule : [${rule}]`);
  return [unescape(rule.slice(0, arrow).trim()), unescape(rule.slice(arrow + 2).trim())];
}

export function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.?)/gs, (_, escape: string) => {
    if (escape === '' || escape === 'u') throw illegalArgument(`Invalid escaped char in [${text}]`);
    return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES.get(escape) ?? escape);
  });
}
