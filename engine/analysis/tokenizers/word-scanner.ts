// Finds the longest token at an offset by Unicode's word rules, with Lucene's token types.
import * as Class from './word-classes';

const { wordClass, UNSPACED_SCRIPTS } = Class;
const TRAILING = String.raw`(?:(?![\ufe0e\ufe0f\u200b])[\p{Grapheme_Extend}\p{Mc}\p{Cf}\p{Emoji_Modifier}])*`;
const PICTURE = String.raw`\u200d*[\p{Extended_Pictographic}\p{Emoji_Modifier}]${TRAILING}\ufe0f?`;
const EMOJI_SEQUENCE = new RegExp(
  [
    String.raw`${PICTURE}(?:(?:\u200d|(?<=\u200d))${PICTURE})*`,
    String.raw`[0-9#*]\ufe0f?\u20e3${TRAILING}`,
    String.raw`(?:\p{Regional_Indicator}${TRAILING}\ufe0f?){2}`,
  ].join('|'),
  'uy',
);
const APOSTROPHE = 0x27;
const QUOTE = 0x22;

export class WordScanner {
  /** The type of the token that `scan` last found. */
  type = '';
  private limit = 0;

  constructor(
    private readonly text: string,
    private readonly maxLength: number,
  ) {}

  /** The end of the token that starts at `start`, or `start` if none does. */
  scan(start: number): number {
    this.limit = Math.min(this.text.length, start + this.maxLength);
    const asciiEnd = this.scanPlainAscii(start);
    if (asciiEnd >= 0) return asciiEnd;
    const end = this.scanByClass(start);
    EMOJI_SEQUENCE.lastIndex = 0;
    if (!this.mayBeEmoji(start)) return end;
    const emojiLength = EMOJI_SEQUENCE.exec(this.text.slice(start, this.limit))?.[0].length ?? 0;
    if (emojiLength === 0 || start + emojiLength < end) return end;
    this.type = '<EMOJI>';
    return start + emojiLength;
  }

  /** The usual case: a space, or ASCII letters that end at one. Gives -1 for anything else. */
  private scanPlainAscii(start: number): number {
    const { text, limit } = this;
    let at = start;
    while (at < limit && ((text.charCodeAt(at) | 0x20) - 0x61) >>> 0 < 26) at++;
    this.type = '<ALPHANUM>';
    return at === limit || text.charCodeAt(at) <= 0x20 ? at : -1;
  }

  private mayBeEmoji(start: number): boolean {
    if (this.text.charCodeAt(start) >= 0x80) return true;
    const following = this.text.charCodeAt(start + 1);
    return following === 0xfe0f || following === 0x20e3;
  }

  private scanByClass(start: number): number {
    const first = this.classAt(start);
    if (first >= Class.LETTER && first <= Class.CONNECTOR) return this.scanWord(start);
    if (first === Class.HAN || first === Class.HIRAGANA) {
      this.type = first === Class.HAN ? '<IDEOGRAPHIC>' : '<HIRAGANA>';
      return this.after(start);
    }
    const isMarkOfScript = first === Class.EXTEND && UNSPACED_SCRIPTS.test(this.text[start]);
    if (first !== Class.SOUTHEAST_ASIAN && !isMarkOfScript) return start;
    let end = this.after(start);
    while (this.classAt(end) === Class.SOUTHEAST_ASIAN) end = this.after(end);
    this.type = '<SOUTHEAST_ASIAN>';
    return end;
  }

  private scanWord(start: number): number {
    let previous = this.classAt(start);
    let seen = 1 << previous;
    let end = this.after(start);
    for (;;) {
      let next = this.classAt(end);
      if (adjoins(previous, next)) {
        end = this.after(end);
      } else if (next !== 0 && this.bridges(previous, end)) {
        seen |= next === Class.MID_NUMBER || previous === Class.NUMERIC ? 0 : 1 << Class.LETTER;
        end = this.after(end);
        next = this.classAt(end);
        end = this.after(end);
      } else if (previous === Class.HEBREW && next !== 0 && this.text.charCodeAt(end) === APOSTROPHE) {
        end = this.after(end);
        next = Class.LETTER;
      } else break;
      previous = next;
      seen |= 1 << next;
    }
    this.type = wordType(seen);
    return seen === 1 << Class.CONNECTOR ? start : end;
  }

  /** Whether the punctuation at `offset` joins its neighbours, as in `can't` and `3.14`. */
  private bridges(previous: number, offset: number): boolean {
    const middle = this.classAt(offset);
    if (previous === Class.HEBREW && this.text.charCodeAt(offset) === QUOTE) {
      return this.classAt(this.after(offset)) === Class.HEBREW;
    }
    if (middle < Class.MID_LETTER || middle > Class.MID_BOTH) return false;
    const next = this.classAt(this.after(offset));
    if (previous === Class.NUMERIC) return next === Class.NUMERIC && middle !== Class.MID_LETTER;
    return isLetter(previous) && isLetter(next) && middle !== Class.MID_NUMBER;
  }

  /** 0 past the end. */
  private classAt(offset: number): number {
    if (offset >= this.limit) return 0;
    const codePoint = this.text.codePointAt(offset) ?? 0;
    return codePoint > 0xffff && offset + 1 >= this.limit ? 0 : wordClass(codePoint);
  }

  /** The offset after a character and the marks that attach to it. */
  private after(offset: number): number {
    let at = offset;
    do at += (this.text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    while (this.classAt(at) === Class.EXTEND);
    return at;
  }
}

function isLetter(kind: number): boolean {
  return kind >= Class.LETTER && kind <= Class.HANGUL;
}

function adjoins(previous: number, next: number): boolean {
  if (next < Class.LETTER || next > Class.CONNECTOR) return false;
  if (previous === Class.CONNECTOR || next === Class.CONNECTOR) return true;
  return (previous === Class.KATAKANA) === (next === Class.KATAKANA);
}

function wordType(seen: number): string {
  if ((seen & ~(1 << Class.CONNECTOR)) === 1 << Class.NUMERIC) return '<NUM>';
  if (seen === 1 << Class.HANGUL) return '<HANGUL>';
  return seen === 1 << Class.KATAKANA ? '<KATAKANA>' : '<ALPHANUM>';
}
