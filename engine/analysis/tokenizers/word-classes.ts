// The Word_Break classes of Unicode's annex 29, derived from the properties that JavaScript exposes.

export const OTHER = 1;
export const LETTER = 2;
export const HEBREW = 3;
export const HANGUL = 4;
export const NUMERIC = 5;
export const KATAKANA = 6;
export const CONNECTOR = 7;
export const EXTEND = 8;
export const MID_LETTER = 9;
export const MID_NUMBER = 10;
export const MID_BOTH = 11;
export const HAN = 12;
export const HIRAGANA = 13;
export const SOUTHEAST_ASIAN = 14;
export const EMOJI = 15;

/** The scripts written without spaces, whose runs Lucene keeps whole. */
export const UNSPACED_SCRIPTS =
  /(?![\p{Nd}\p{P}\p{Sc}\u17f0-\u17f9\u19e0-\u19ff])[\p{sc=Thai}\p{sc=Lao}\p{sc=Myanmar}\p{sc=Khmer}\p{sc=Tai_Le}\p{sc=New_Tai_Lue}\p{sc=Tai_Tham}\p{sc=Tai_Viet}\p{sc=Ahom}]|[\u1aa0-\u1aad\uaade\uaadf]/u;

/** The first rule that fits decides. */
const RULES: readonly (readonly [number, RegExp])[] = [
  [OTHER, /\u200b/],
  [EXTEND, /[\p{Grapheme_Extend}\p{Mc}\p{Cf}\p{Emoji_Modifier}]/u],
  [NUMERIC, /[\p{Nd}\u066b]/u],
  [CONNECTOR, /[\p{Pc}\u202f]/u],
  [MID_BOTH, /['.\u2018\u2019\u2024\ufe52\uff07\uff0e]/],
  [MID_LETTER, /[:\u00b7\u0387\u05f4\u2027\ufe13\ufe55\uff1a]/],
  [MID_NUMBER, /[,;\u037e\u0589\u060c\u060d\u066c\u07f8\u2044\ufe10\ufe14\ufe50\ufe54\uff0c\uff1b]/],
  [KATAKANA, /[\p{sc=Katakana}\u3031-\u3035\u309b\u309c\u30a0\u30fc\uff70]/u],
  [HIRAGANA, /\p{sc=Hiragana}/u],
  [LETTER, /[\u3005\u303b]/],
  [HAN, /\p{sc=Han}/u],
  [SOUTHEAST_ASIAN, UNSPACED_SCRIPTS],
  [HEBREW, /(?=\p{Lo})\p{sc=Hebrew}/u],
  [HANGUL, /(?=\p{L})\p{sc=Hangul}/u],
  [OTHER, /\p{Ideographic}/u],
  [
    LETTER,
    /[\p{Alphabetic}\u02c2-\u02d7\u02de\u02df\u02ed\u02ef-\u02ff\u055b\u055c\u055e\u05f3\ua720\ua721\ua789\ua78a\uab5b]/u,
  ],
  [EMOJI, /[\p{Extended_Pictographic}\p{Regional_Indicator}]/u],
];

const classes = new Uint8Array(0x110000);

export function wordClass(codePoint: number): number {
  return classes[codePoint] || classify(codePoint);
}

function classify(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  classes[codePoint] = RULES.find(([, pattern]) => pattern.test(character))?.[0] ?? OTHER;
  return classes[codePoint];
}
