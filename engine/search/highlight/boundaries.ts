// Where sentences and words end by Java's rules, which differ from Unicode's that `Intl.Segmenter` follows.
import { seek } from '../../store';

const SPACE = String.raw`[\t\r\f\n\u2028\p{Zs}]`;
const CLOSING = String.raw`\p{Pe}\p{Pf}"'`;
const PERIOD = String.raw`.\uff0e`;
const TERMINATOR = String.raw`!?\u3002\uff01\uff1f`;
const CAPITAL = String.raw`[\p{Lu}\p{Lt}\p{Lm}\p{Lo}]`;
const SYMBOL = String.raw`[^\p{L}\p{N}\p{M}\s,${PERIOD}${TERMINATOR}\p{Pe}\p{Pf}]`;
const AFTER_PERIOD = `[${PERIOD}][${PERIOD}${CLOSING}]*`;

const SENTENCE_END = new RegExp(
  [
    `[${TERMINATOR}][${TERMINATOR}${PERIOD}${CLOSING}]*${SPACE}*\\u2029?`,
    `${AFTER_PERIOD}${SPACE}+(?=${CAPITAL})`,
    `${AFTER_PERIOD}${SPACE}{2,}(?!${SPACE})`,
    `${AFTER_PERIOD}${SPACE}*(?=(?!["'])${SYMBOL}+\\p{L})`,
    `${AFTER_PERIOD}${SPACE}+(?=${SYMBOL}+\\p{L})`,
    `[\\u0964\\u0965]${SPACE}*`,
    '\\u2029',
  ].join('|'),
  'gu',
);

const LETTERS = String.raw`(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{Cf}])+`;
const WORD = String.raw`${LETTERS}(?:[\p{Pd}\p{Pc}\u2027"'.]${LETTERS})*`;
const NUMBER = String.raw`\p{N}+(?:["',\u066b.]\p{N}+)*`;
const NUMBERS_AND_WORDS = String.raw`(?:${NUMBER}${WORD})*(?:${NUMBER}[%&\u00a2\u066a\u2030\u2031]?)?`;

const WORD_END = new RegExp(
  [
    String.raw`(?:${WORD}|[\p{Sc}#.]?(?=\p{N}))${NUMBERS_AND_WORDS}`,
    String.raw`[\p{Zs}\t]+\r?[\n\f\u2028\u2029]?|\r\n`,
    String.raw`\p{sc=Han}+|\p{sc=Hiragana}+|[\p{sc=Katakana}\u30fc]+|[^]\p{M}*`,
  ].join('|'),
  'gu',
);

export class Boundaries {
  private readonly offsets: Int32Array;

  /** `text` stands at `base` in a longer one, which the offsets count in. */
  constructor(text: string, kind: 'sentence' | 'word', base = 0) {
    const ends = [...text.matchAll(kind === 'word' ? WORD_END : SENTENCE_END)].map((end) => end.index + end[0].length);
    this.offsets = Int32Array.from([0, ...ends, text.length], (offset) => base + offset);
  }

  /** The last one before `offset`, or the start. */
  preceding(offset: number): number {
    return this.offsets[Math.max(0, seek(this.offsets, offset) - 1)];
  }

  /** The first one after `offset`, or the end. */
  following(offset: number): number {
    return this.offsets[Math.min(this.offsets.length - 1, seek(this.offsets, offset + 1))];
  }
}
