// The filters that put several tokens where there was one.
import { illegalArgument, type Settings, splitCommas } from '../../common';
import { compileJavaPattern } from '../../regex';
import { expandTerms, type FilterContext, type FilterFactory, streamOf, type TokenFilter } from '../components';
import { forEachGram, readGramSizes } from '../grams';
import { ruleList, wordList, wordSet } from '../word-lists';
import { uniqueFilter } from './removing';

export function gramFilter(edge: boolean): FilterFactory {
  return (settings, context) => {
    const sizes = readGramSizes(settings, context, edge, edge && context.builtIn ? 1 : 2);
    const preserves = settings.boolean('preserve_original') ?? false;
    const side = (edge ? settings.string('side') : undefined) ?? 'front';
    if (side !== 'front' && side !== 'back') throw illegalArgument(`invalid side: ${side}`);
    const facing = side === 'back' ? reverse : (term: string): string => term;
    const filter = expandTerms((term) => {
      const word = facing(term);
      const grams: string[] = [];
      forEachGram(word, sizes, (start, end) => grams.push(facing(word.slice(start, end))));
      return preserves && (grams.length === 0 || [...term].length > sizes.max) ? [...grams, term] : grams;
    });
    return {
      onSynonymRules: 'reject',
      // It forgets the gap that an earlier filter left at the end of the text.
      apply: ({ tokens }, length) =>
        filter.apply({ tokens, positionCount: (tokens.at(-1)?.position ?? -1) + 1 }, length),
    };
  };
}

export function reverse(term: string): string {
  return [...term].reverse().join('');
}

export function patternCaptureFilter(settings: Settings, { name }: FilterContext): TokenFilter {
  const patterns = ruleList(settings, 'patterns')?.map((source) => compileJavaPattern(source));
  if (!patterns) throw illegalArgument(`required setting 'patterns' is missing for token filter [${name}]`);
  const preserves = settings.boolean('preserve_original') ?? true;
  return expandTerms((term) => {
    const captures = patterns
      .map((pattern) => pattern.findAll(term).flatMap((match) => match.slice(1)))
      .flatMap((groups) => groups.flatMap((bounds) => (bounds && bounds[1] > bounds[0] ? [bounds] : [])))
      .filter(([start, end]) => !preserves || end - start < term.length)
      .sort((left, right) => left[0] - right[0])
      .map((bounds) => term.slice(...bounds));
    return preserves || captures.length === 0 ? [term, ...captures] : captures;
  });
}

export function decompounderFilter(settings: Settings, { name }: FilterContext): TokenFilter {
  const words = wordList(settings, 'word_list');
  if (!words)
    throw illegalArgument(`word_list must be provided for [${name}], either as a path to a file, or directly`);
  const isWord = wordSet(words, settings.boolean('word_list_case'));
  const minWord = settings.integer('min_word_size') ?? 5;
  const [min, max] = [settings.integer('min_subword_size') ?? 2, settings.integer('max_subword_size') ?? 15];
  const longestOnly = settings.boolean('only_longest_match') ?? false;
  const filter = expandTerms((term) => {
    const parts = [term];
    for (let start = 0; term.length >= minWord && start < term.length; start++) {
      const found: string[] = [];
      for (let end = start + min; end <= Math.min(term.length, start + max); end++) {
        if (isWord(term.slice(start, end))) found.push(term.slice(start, end));
      }
      parts.push(...(longestOnly ? found.slice(-1) : found));
    }
    return parts;
  });
  return { ...filter, onSynonymRules: 'skip' };
}

/** Runs each token through several chains of filters, and stacks what comes out. */
export function multiplexerFilter(settings: Settings, context: FilterContext): TokenFilter {
  const preserves = settings.boolean('preserve_original') ?? true;
  const branches = (settings.list('filters') ?? []).map((branch) =>
    splitCommas(branch).map((name) => {
      const filter = context.filter(name, context.preceding);
      if (!filter)
        throw illegalArgument(`Multiplexing filter [${context.name}] refers to undefined tokenfilter [${name}]`);
      return filter;
    }),
  );
  const all = preserves ? [[], ...branches] : branches;
  return {
    onSynonymRules: preserves ? 'skip' : 'reject',
    usesKeywords: branches.flat().some((filter) => filter.usesKeywords),
    apply({ tokens, positionCount }, textLength) {
      const stacked = tokens.flatMap((token) =>
        all
          .map((branch) =>
            branch.reduce((stream, filter) => filter.apply(stream, textLength), streamOf([{ ...token }])),
          )
          .flatMap((stream) => stream.tokens.map((result) => ({ ...result, position: token.position }))),
      );
      return uniqueFilter(true).apply({ tokens: stacked, positionCount }, textLength);
    },
  };
}
