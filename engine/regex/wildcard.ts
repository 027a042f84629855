// Lucene's wildcard patterns: `*`, `?`, and a backslash before a literal.

const ANY_RUN = -1;
const ANY_ONE = -2;

/** `caseInsensitive` covers ASCII letters only, as in Elasticsearch. */
export function wildcardMatcher(pattern: string, caseInsensitive = false): (term: string) => boolean {
  const fold = caseInsensitive ? foldAscii : (text: string): string => text;
  const parts = parse(fold(pattern));
  return (term) => matches(parts, fold(term));
}

function foldAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function parse(pattern: string): number[] {
  return Array.from(pattern.matchAll(/\\(.)|./gsu), ([whole, escaped]) => {
    if (whole === '*') return ANY_RUN;
    return whole === '?' ? ANY_ONE : ((escaped ?? whole).codePointAt(0) ?? 0);
  });
}

/** Only the latest star is ever retried, so the time is at worst the product of the two lengths. */
function matches(parts: readonly number[], term: string): boolean {
  let part = 0;
  let offset = 0;
  let star = -1;
  let starOffset = 0;
  while (offset < term.length) {
    const codePoint = term.codePointAt(offset) ?? 0;
    if (parts[part] === codePoint || parts[part] === ANY_ONE) {
      part++;
      offset += codePoint > 0xffff ? 2 : 1;
    } else if (parts[part] === ANY_RUN) {
      star = part++;
      starOffset = offset;
    } else if (star >= 0) {
      part = star + 1;
      offset = starOffset += (term.codePointAt(starOffset) ?? 0) > 0xffff ? 2 : 1;
    } else return false;
  }
  while (parts[part] === ANY_RUN) part++;
  return part === parts.length;
}
