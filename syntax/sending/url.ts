// Percent-encodes a URL as typed. Nothing is encoded twice.

const ESCAPE = /%[\da-f]{2}/i;
const DATE_MATH_NAME = /(<[^<>]*>)/;
/** Each pattern matches either an existing escape, which stays, or one character to encode. */
const UNSAFE_IN_NAME = /%[\da-fA-F]{2}|[^\w\-.!~*'()]/gu;
const UNSAFE_IN_PATH = /[^\w\-.!~*'()/]/gu;
const UNSAFE_IN_ENCODED_PATH = /%[\da-fA-F]{2}|[^\w\-.!~*'()/+&,:;=@$]/gu;
const UNSAFE_IN_QUERY = /%[\da-fA-F]{2}|[^\w\-.!~*'()/&,:=@$?]/gu;

/** The parts of a URL as typed, around the first `?` outside double quotes. */
export function splitUrl(url: string): { path: string; query?: string } {
  let inQuotes = false;
  for (let index = 0; index < url.length; index++) {
    if (url[index] === '"') inQuotes = !inQuotes;
    else if (url[index] === '?' && !inQuotes) return { path: url.slice(0, index), query: url.slice(index + 1) };
  }
  return { path: url };
}

export function encodeUrl(url: string): string {
  const { path, query = '' } = splitUrl(url);
  const encodedQuery = encode(query.split('#', 1)[0], UNSAFE_IN_QUERY);
  return `/${encodePath(path.replace(/^\/+/, ''))}${encodedQuery && '?'}${encodedQuery}`;
}

function encodePath(path: string): string {
  const unsafe = ESCAPE.test(path) || /[+&]/.test(path) ? UNSAFE_IN_ENCODED_PATH : UNSAFE_IN_PATH;
  return path
    .split(DATE_MATH_NAME)
    .map((part, index) => encode(part, index % 2 === 1 ? UNSAFE_IN_NAME : unsafe))
    .join('');
}

function encode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (match) => {
    if (ESCAPE.test(match)) return match;
    // encodeURIComponent throws on half of a surrogate pair.
    return encodeURIComponent(/\p{Surrogate}/u.test(match) ? '\ufffd' : match);
  });
}
