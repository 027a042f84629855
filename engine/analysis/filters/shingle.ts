// The filters that join neighbouring words.
import { illegalArgument, type Settings } from '../../common';
import { type FilterContext, incrementAt, newToken, StreamWriter, type TokenFilter, trailingGap } from '../components';
import type { Token, TokenStream } from '../types';
import { stopWords, wordSet } from '../word-lists';

interface ShingleOptions {
  readonly min: number;
  readonly max: number;
  readonly unigrams: boolean;
  readonly separator: string;
  readonly filler: string;
}

const FILLER_TYPE = 'filler';

export function shingleFilter(settings: Settings, context: Pick<FilterContext, 'indexSettings'>): TokenFilter {
  const options = {
    min: settings.integer('min_shingle_size') ?? 2,
    max: settings.integer('max_shingle_size') ?? 2,
    unigrams: settings.boolean('output_unigrams') ?? true,
    separator: settings.string('token_separator') ?? ' ',
    filler: settings.string('filler_token') ?? '_',
  };
  checkSizes(options, context.indexSettings.integer('index.max_shingle_diff') ?? 3);
  const fallsBack = settings.boolean('output_unigrams_if_no_shingles') ?? false;
  return {
    onSynonymRules: 'reject',
    disablesGraph: options.unigrams || options.min !== options.max,
    apply(stream, textLength) {
      const result = shingles(withFillers(stream, textLength, options), options);
      return fallsBack && result.tokens.length === 0 ? stream : result.finish(trailingGap(stream));
    },
  };
}

export function commonGramsFilter(settings: Settings, { builtIn }: FilterContext): TokenFilter {
  const words = stopWords(settings, '_none_', 'common_words');
  if (words.length === 0 && !builtIn) {
    throw illegalArgument(
      'missing or empty [common_words] or [common_words_path] configuration for common_grams token filter',
    );
  }
  const isCommon = wordSet(words, settings.boolean('ignore_case'));
  const forQueries = settings.boolean('query_mode') ?? false;
  return {
    onSynonymRules: 'reject',
    apply(stream) {
      const { tokens } = stream;
      const joinsNext = tokens.map(
        ({ term }, at) => at + 1 < tokens.length && (isCommon(term) || isCommon(tokens[at + 1].term)),
      );
      const writer = new StreamWriter();
      tokens.forEach((token, at) => {
        const covered = joinsNext[at] || (at === tokens.length - 1 && joinsNext[at - 1]);
        if (!forQueries || !covered) writer.add(token, incrementAt(tokens, at));
        if (!joinsNext[at]) return;
        const gram = joined([token, tokens[at + 1]], '_', 'gram');
        writer.add({ ...gram, positionLength: forQueries ? 1 : 2 }, forQueries ? 1 : 0);
      });
      return writer.finish(trailingGap(stream));
    },
  };
}

function checkSizes({ min, max, unigrams }: ShingleOptions, allowed: number): void {
  const difference = max - min + Number(unigrams);
  if (difference > allowed) {
    throw illegalArgument(
      'In Shingle TokenFilter the difference between max_shingle_size and min_shingle_size (and +1 if outputting ' +
        `unigrams) must be less than or equal to: [${allowed}] but was [${difference}]. This limit can be set by ` +
        'changing the [index.max_shingle_diff] index level setting.',
    );
  }
  if (max < 2) throw illegalArgument('Max shingle size must be >= 2');
  if (min < 2) throw illegalArgument('Min shingle size must be >= 2');
  if (min > max) throw illegalArgument('Min shingle size must be <= max shingle size');
}

function withFillers(stream: TokenStream, textLength: number, { max, filler }: ShingleOptions): Token[] {
  const fill = (gap: number, offset: number): Token[] =>
    Array.from({ length: Math.min(gap, max - 1) }, () => newToken(filler, 0, offset, offset, FILLER_TYPE));
  return stream.tokens
    .flatMap((token, at) => [...fill(incrementAt(stream.tokens, at) - 1, token.startOffset), token])
    .concat(fill(trailingGap(stream), textLength));
}

function shingles(words: readonly Token[], { min, max, unigrams, separator }: ShingleOptions): StreamWriter {
  const writer = new StreamWriter();
  words.forEach((word, first) => {
    const here = unigrams && word.type !== FILLER_TYPE ? [{ ...word, positionLength: 1 }] : [];
    for (let size = min; size <= max && first + size <= words.length; size++) {
      const window = words.slice(first, first + size);
      if (window.every(({ type }) => type === FILLER_TYPE)) continue;
      const positionLength = unigrams ? size : size - min + 1;
      here.push({ ...joined(window, separator, 'shingle'), positionLength, keyword: window[0].keyword });
    }
    here.forEach((token, at) => writer.add(token, at === 0 ? 1 : 0));
  });
  return writer;
}

function joined(words: readonly Token[], separator: string, type: string): Token {
  const term = words.map((word) => word.term).join(separator);
  return newToken(term, 0, words[0].startOffset, words[words.length - 1].endOffset, type);
}
