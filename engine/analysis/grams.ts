// What the n-gram tokenizers and filters share.
import { illegalArgument, type Settings } from '../common';
import type { ComponentContext } from './components';
import { checkTokenCount } from './token-limit';

export interface GramSizes {
  readonly min: number;
  readonly max: number;
  /** Only the grams at the start of a word. */
  readonly edge: boolean;
}

export function readGramSizes(settings: Settings, context: ComponentContext, edge: boolean, defaultMax = 2): GramSizes {
  const min = settings.integer('min_gram') ?? 1;
  const max = settings.integer('max_gram') ?? defaultMax;
  const allowed = context.indexSettings.integer('index.max_ngram_diff') ?? 1;
  if (!edge && !context.builtIn && max - min > allowed) {
    throw illegalArgument(
      `The difference between max_gram and min_gram in NGram Tokenizer must be less than or equal to: [${allowed}] ` +
        `but was [${max - min}]. This limit can be set by changing the [index.max_ngram_diff] index level setting.`,
    );
  }
  if (min < 1) throw illegalArgument('minGram must be greater than zero');
  if (min > max) throw illegalArgument('minGram must not be greater than maxGram');
  return { min, max, edge };
}

/** Sizes count code points; the bounds given to `visit` are UTF-16 offsets. */
export function forEachGram(word: string, sizes: GramSizes, visit: (start: number, end: number) => void): void {
  const offsets = [0];
  for (const character of word) checkTokenCount(offsets.push(offsets[offsets.length - 1] + character.length) - 1);
  for (let first = 0; first < (sizes.edge ? 1 : offsets.length); first++) {
    for (let size = sizes.min; size <= sizes.max && first + size < offsets.length; size++) {
      visit(offsets[first], offsets[first + size]);
    }
  }
}
