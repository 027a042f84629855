// Java's named character classes, as the contents of a bracket expression.

const WORD_UNICODE = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;

/** Each has its ASCII meaning, then its meaning under the `U` flag if that differs. */
const NAMED = new Map<string, readonly string[]>(
  Object.entries({
    d: ['0-9', '\\p{Nd}'],
    w: ['a-zA-Z0-9_', WORD_UNICODE],
    s: ['\\x09-\\x0d\\x20', '\\p{White_Space}'],
    h: ['\\x09\\p{Zs}\u180e'],
    v: ['\\x0a-\\x0d\\x85\u2028\u2029'],
    Lower: ['a-z', '\\p{Lowercase}'],
    Upper: ['A-Z', '\\p{Uppercase}'],
    Alpha: ['a-zA-Z', '\\p{Alphabetic}'],
    Digit: ['0-9', '\\p{Nd}'],
    Alnum: ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}'],
    Punct: ['\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e', '\\p{P}'],
    Graph: ['\\x21-\\x7e'],
    Print: ['\\x20-\\x7e'],
    Blank: ['\\x09\\x20', '\\x09\\p{Zs}'],
    Cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
    XDigit: ['0-9a-fA-F'],
    Space: ['\\x09-\\x0d\\x20', '\\p{White_Space}'],
    ASCII: ['\\x00-\\x7f'],
    InBasicLatin: ['\\x00-\\x7f'],
    InCombiningDiacriticalMarks: ['\u0300-\u036f'],
    IsDigit: ['\\p{Nd}'],
    IsLetter: ['\\p{L}'],
    IsPunctuation: ['\\p{P}'],
    IsWhiteSpace: ['\\p{White_Space}'],
    javaLowerCase: ['\\p{Lowercase}'],
    javaUpperCase: ['\\p{Uppercase}'],
    javaLetter: ['\\p{L}'],
    javaDigit: ['\\p{Nd}'],
    javaLetterOrDigit: ['\\p{L}\\p{Nd}'],
  }),
);

export function namedClass(name: string, unicode: boolean): string | undefined {
  const meanings = NAMED.get(name);
  if (meanings) return (unicode && meanings[1]) || meanings[0];
  if (!/^[\w=]+$/.test(name)) return undefined;
  const bare = name.replace(/^(Is|gc=|general_category=)/, '').replace(/^script=/, 'sc=');
  const candidates = name.startsWith('Is') ? [bare, `sc=${bare}`] : /^(.{1,2}|sc=.*)$/.test(bare) ? [bare] : [];
  return candidates.map((candidate) => `\\p{${candidate}}`).find(isValid);
}

function isValid(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}
