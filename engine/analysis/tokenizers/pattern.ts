import { illegalArgument, type Settings } from '../../common';
import { regexpPrefixMatcher } from '../../regex';
import { patternOf } from '../char-filters/replacing';
import { addSlice, streamOf, type Tokenizer, type TokenizerFactory } from '../components';
import type { Token } from '../types';

type Bounds = readonly [start: number, end: number];

export function patternTokenizer(settings: Settings): Tokenizer {
  const pattern = patternOf(settings, settings.string('pattern') ?? String.raw`\W+`);
  const group = settings.integer('group') ?? -1;
  if (group > pattern.groupCount) {
    throw illegalArgument(`invalid group specified: pattern only has: ${pattern.groupCount} capturing groups`);
  }
  return slicing(group < 0, (text) => pattern.findAll(text).map((match) => match[Math.max(0, group)] ?? [0, 0]));
}

/** These take Lucene's regular expressions, and always the longest match. */
export function simplePatternTokenizer(splits: boolean): TokenizerFactory {
  return (settings) => {
    const endOfMatch = regexpPrefixMatcher(settings.string('pattern') ?? '');
    return slicing(splits, (text) => {
      const found: Bounds[] = [];
      for (let start = 0; start < text.length;) {
        const end = endOfMatch(text, start);
        if (end > start) found.push([start, end]);
        start = Math.max(end, start + 1);
      }
      return found;
    });
  };
}

/** The tokens are the matches, or with `splits` the text between them. Empty ones are left out. */
function slicing(splits: boolean, find: (text: string) => Bounds[]): Tokenizer {
  return (text) => {
    const matches = find(text);
    const between = (): Bounds[] =>
      [...matches, [text.length]].map(([start], at) => [at === 0 ? 0 : matches[at - 1][1], start]);
    const tokens: Token[] = [];
    for (const [start, end] of splits ? between() : matches) if (end > start) addSlice(tokens, text, start, end);
    return streamOf(tokens);
  };
}
