// The filters that drop tokens.
import { compareText, illegalArgument, type Settings } from '../../common';
import {
  incrementAt,
  keepTokens,
  newToken,
  streamOf,
  StreamWriter,
  type TokenFilter,
  trailingGap,
} from '../components';
import { stopWords, wordList, wordSet } from '../word-lists';

export function stopFilter(settings: Settings): TokenFilter {
  // `ignore_case` has no effect on the default list, though it has on `_english_` when that is named.
  const ignoresCase = settings.boolean('ignore_case') && settings.list('stopwords') !== undefined;
  const isStopWord = wordSet(stopWords(settings, '_english_'), ignoresCase);
  if (settings.boolean('remove_trailing') ?? true) return keepTokens(({ term }) => !isStopWord(term));
  return {
    usesKeywords: true,
    apply(stream, textLength) {
      const last = stream.tokens.at(-1);
      // A stop word at the very end may be the start of a longer word that is still being typed.
      const unfinished = last?.endOffset === textLength && isStopWord(last.term) ? last : undefined;
      if (unfinished) unfinished.keyword = true;
      return keepTokens((token) => token === unfinished || !isStopWord(token.term)).apply(stream, textLength);
    },
  };
}

export function lengthFilter(settings: Settings): TokenFilter {
  const min = settings.integer('min') ?? 0;
  const max = settings.integer('max') ?? Infinity;
  if (min < 0) throw illegalArgument('minimum length must be greater than or equal to zero');
  if (min > max) throw illegalArgument('maximum length must not be greater than minimum length');
  return keepTokens(({ term }) => term.length >= min && term.length <= max);
}

export function keepFilter(settings: Settings): TokenFilter {
  const words = wordList(settings, 'keep_words');
  if (!words) throw illegalArgument('keep requires either `keep_words` or `keep_words_path` to be configured');
  const isKept = wordSet(words, settings.boolean('keep_words_case'));
  return keepTokens(({ term }) => isKept(term));
}

export function keepTypesFilter(settings: Settings): TokenFilter {
  const types = settings.list('types');
  if (!types) throw illegalArgument('keep_types requires `types` to be configured');
  const mode = settings.string('mode') ?? 'include';
  if (!['include', 'exclude'].includes(mode.toLowerCase())) {
    throw illegalArgument(`\`keep_types\` tokenfilter mode can only be [include] or [exclude] but was [${mode}].`);
  }
  return keepTokens(({ type }) => types.includes(type) === (mode.toLowerCase() === 'include'));
}

export function limitFilter(settings: Settings): TokenFilter {
  const count = settings.integer('max_token_count') ?? 1;
  if (count < 1) throw illegalArgument('maxTokenCount must be greater than zero');
  return { apply: (stream) => (stream.tokens.length < count ? stream : streamOf(stream.tokens.slice(0, count))) };
}

/** A repeat leaves no gap behind. */
export function uniqueFilter(samePositionOnly: boolean): TokenFilter {
  return {
    apply(stream) {
      const seen = new Set<string>();
      const writer = new StreamWriter();
      stream.tokens.forEach((token, at) => {
        const increment = incrementAt(stream.tokens, at);
        if (samePositionOnly && increment > 0) seen.clear();
        if (!seen.has(token.term)) writer.add(token, samePositionOnly ? increment : Math.max(1, increment));
        seen.add(token.term);
      });
      return writer.finish(trailingGap(stream));
    },
  };
}

export function fingerprintFilter(settings: Settings): TokenFilter {
  const [separator] = settings.string('separator') ?? ' ';
  const limit = settings.integer('max_output_size') ?? 255;
  return {
    onSynonymRules: 'reject',
    apply({ tokens }, textLength) {
      const term = [...new Set(tokens.map((token) => token.term))].filter(Boolean).sort(compareText).join(separator);
      const fits = tokens.length > 0 && term.length <= limit;
      return {
        tokens: fits ? [newToken(term, 0, 0, textLength, 'fingerprint')] : [],
        positionCount: tokens.length > 0 ? 2 : 1,
      };
    },
  };
}
