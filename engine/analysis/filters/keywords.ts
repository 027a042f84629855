// The filters that protect words from the stemmers after them.
import { illegalArgument, type Settings } from '../../common';
import { compileJavaPattern } from '../../regex';
import type { TokenFilter } from '../components';
import { ruleList, wordList, wordSet } from '../word-lists';

export const KEYWORD_REPEAT: TokenFilter = {
  usesKeywords: true,
  onSynonymRules: 'reject',
  apply: ({ tokens, positionCount }) => ({
    tokens: tokens.flatMap((token) => [true, false].map((keyword) => ({ ...token, keyword }))),
    positionCount,
  }),
};

export function keywordMarkerFilter(settings: Settings): TokenFilter {
  const source = settings.string('keywords_pattern');
  const words = wordList(settings, 'keywords');
  if (source !== undefined && words) {
    throw illegalArgument('cannot specify both `keywords_pattern` and `keywords` or `keywords_path`');
  }
  if (words) return markKeywords(wordSet(words, settings.boolean('ignore_case')));
  if (source === undefined) {
    throw illegalArgument(
      'keyword filter requires either `keywords`, `keywords_path`, or `keywords_pattern` to be configured',
    );
  }
  const pattern = compileJavaPattern(source);
  return markKeywords((term) => pattern.matchWhole(term) !== undefined);
}

export function markKeywords(isKeyword: (term: string) => boolean): TokenFilter {
  return {
    usesKeywords: true,
    apply(stream) {
      for (const token of stream.tokens) token.keyword ||= isKeyword(token.term);
      return stream;
    },
  };
}

export function stemmerOverrideFilter(settings: Settings): TokenFilter {
  const rules = ruleList(settings, 'rules');
  if (!rules) throw illegalArgument('stemmer override filter requires either `rules` or `rules_path` to be configured');
  return overrideStems(rules);
}

export function overrideStems(rules: readonly string[]): TokenFilter {
  // Reversed, so that the first rule for a word wins.
  const stems = new Map(rules.flatMap(parseOverride).reverse());
  return {
    usesKeywords: true,
    apply(stream) {
      for (const token of stream.tokens) {
        const stem = token.keyword ? undefined : stems.get(token.term);
        if (stem !== undefined) Object.assign(token, { term: stem, keyword: true });
      }
      return stream;
    },
  };
}

function parseOverride(rule: string): [word: string, stem: string][] {
  const sides = rule.split('=>').map((side) => side.trim());
  const words = sides[0].split(',').map((word) => word.trim());
  if (sides.length !== 2 || sides[1] === '' || sides[1].includes(',') || words.includes('')) {
    throw illegalArgument(`Invalid Keyword override Rule:${rule}`);
  }
  return words.map((word) => [word, sides[1]]);
}
