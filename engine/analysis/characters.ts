// Characters as java.lang.Character sees them: one code point at a time, with no regard to its neighbours.

const NOT_ASCII = /[^\0-\x7f]/;
const JAVA_WHITESPACE = /^(?![\u00a0\u2007\u202f])[\p{Z}\t-\r]$/u;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Unlike `toLowerCase`, gives no final sigma, and turns İ into a plain i. */
export function lowercase(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase();
}

/** Unlike `toUpperCase`, leaves alone a letter such as ß whose capital is several letters. */
export function uppercase(text: string): string {
  if (isAscii(text)) return text.toUpperCase();
  return Array.from(text, (character) => {
    const capital = character.toUpperCase();
    return capital.length === character.length ? capital : character;
  }).join('');
}

export function isWhitespace(character: string): boolean {
  return JAVA_WHITESPACE.test(character) || (character >= '\x1c' && character <= '\x1f');
}

export function isLetter(character: string): boolean {
  return /\p{L}/u.test(character);
}

export function isDigit(character: string): boolean {
  return /\p{Nd}/u.test(character);
}

/** The classes that `token_chars` and `tokenize_on_chars` name. */
export const CHARACTER_CLASSES: ReadonlyMap<string, (character: string) => boolean> = new Map([
  ['letter', isLetter],
  ['digit', isDigit],
  ['whitespace', isWhitespace],
  ['punctuation', (character: string) => /\p{P}/u.test(character)],
  ['symbol', (character: string) => /\p{S}/u.test(character)],
]);

/** Calls `visit` with the bounds of each unbroken run of characters that `belongs` accepts. */
export function forEachRun(
  text: string,
  belongs: (character: string) => boolean,
  visit: (start: number, end: number) => void,
  maxLength = Infinity,
): void {
  let start = 0;
  let offset = 0;
  for (const character of text) {
    const inRun = belongs(character);
    if (!inRun && offset > start) visit(start, offset);
    offset += character.length;
    if (inRun && offset - start < maxLength) continue;
    if (inRun) visit(start, offset);
    start = offset;
  }
  if (offset > start) visit(start, offset);
}

/** Replaces each character of `from` with the one at the same place in `to`. */
export function translator(from: string, to: string): (text: string) => string {
  const pattern = new RegExp(`[${from}]`, 'g');
  return (text) => text.replace(pattern, (character) => to[from.indexOf(character)]);
}
