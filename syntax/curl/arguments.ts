// Sorts curl's arguments into options and URLs.

export interface CurlOption {
  /** The long name, where the option matters to the request. */
  readonly name: string;
  readonly value: string;
}

const LONG_NAMES: Record<string, string> = {
  X: 'request',
  d: 'data',
  G: 'get',
  I: 'head',
  T: 'upload-file',
  F: 'form',
  K: 'config',
};
const SHORT_WITH_VALUE = 'AbcCdDeEFHKmoPQrtTuUwxXyYz';
const LONG_WITH_VALUE = new Set(
  `aws-sigv4 cacert capath cert cert-type ciphers config connect-timeout connect-to cookie cookie-jar data data-ascii
   data-binary data-raw data-urlencode dump-header form form-string header interface json key key-type limit-rate
   max-redirs max-time noproxy oauth2-bearer output pass pinnedpubkey proxy proxy-header proxy-user range referer
   request resolve retry retry-delay retry-max-time stderr trace trace-ascii unix-socket upload-file url url-query user
   user-agent write-out`.split(/\s+/),
);

/** An argument that belongs to no option is given as the option `url`. */
export function readCurlOptions(words: readonly string[]): CurlOption[] {
  const options: CurlOption[] = [];
  const remaining = words.values();
  const nextWord = (): string => remaining.next().value ?? '';
  for (const word of remaining) {
    if (word.startsWith('--')) options.push(readLongOption(word.slice(2), nextWord));
    else if (word.startsWith('-')) options.push(...readShortOptions(word.slice(1), nextWord));
    else options.push({ name: 'url', value: word });
  }
  return options;
}

function readLongOption(written: string, nextWord: () => string): CurlOption {
  const equals = written.indexOf('=');
  if (equals >= 0) return { name: written.slice(0, equals), value: written.slice(equals + 1) };
  return { name: written, value: LONG_WITH_VALUE.has(written) ? nextWord() : '' };
}

/** Letters may be run together, and the last may have its value attached: `-skXPUT`. */
function readShortOptions(letters: string, nextWord: () => string): CurlOption[] {
  const options: CurlOption[] = [];
  for (let index = 0; index < letters.length; index++) {
    const name = LONG_NAMES[letters[index]] ?? letters[index];
    if (SHORT_WITH_VALUE.includes(letters[index]))
      return [...options, { name, value: letters.slice(index + 1) || nextWord() }];
    options.push({ name, value: '' });
  }
  return options;
}
