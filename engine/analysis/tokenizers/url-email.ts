// The standard tokenizer, except that a URL or an e-mail address is one token.
import topLevelDomains from 'tlds';
import type { Settings } from '../../common';
import type { Tokenizer } from '../components';
import { maxTokenLength, type Scanner, scanningTokenizer } from './standard';
import { WordScanner } from './word-scanner';

let patterns: readonly (readonly [type: string, RegExp])[] | undefined;

export function urlEmailTokenizer(settings: Settings): Tokenizer {
  const maxLength = maxTokenLength(settings);
  return scanningTokenizer((text) => new AddressScanner(text, maxLength));
}

class AddressScanner implements Scanner {
  type = '';
  private readonly words: WordScanner;

  constructor(
    private readonly text: string,
    private readonly maxLength: number,
  ) {
    this.words = new WordScanner(text, maxLength);
  }

  scan(start: number): number {
    const isMailto = this.text.startsWith('mailto:', start);
    let end = isMailto ? start + 'mailto'.length : this.words.scan(start);
    this.type = isMailto ? '<ALPHANUM>' : this.words.type;
    const window = this.text.slice(start, start + this.maxLength);
    for (const [type, pattern] of (patterns ??= buildPatterns())) {
      const length = pattern.exec(window)?.[0].length ?? 0;
      if (length === 0 || start + length < end) continue;
      end = start + length;
      this.type = type;
    }
    return end;
  }
}

function buildPatterns(): [string, RegExp][] {
  const endings = topLevelDomains
    .filter((name) => /^[a-z]+$/.test(name))
    .sort((left, right) => right.length - left.length);
  const label = '[a-z0-9](?:[-a-z0-9]*[a-z0-9])?';
  const domain = String.raw`${label}(?:\.${label})*\.(?:${endings.join('|')})`;
  const host = String.raw`(?:\[[0-9a-f:.]+\]|${label}(?:\.${label})*)`;
  const character = String.raw`(?:[-\w.~!$&'()*+,;=:@]|%[0-9a-f]{2})`;
  const path = String.raw`(?:/(?:[-\w.~]|%[0-9a-f]{2})*)`;
  const [query, fragment] = [String.raw`\?`, '#'].map((mark) => `(?:${mark}(?:${character}|[/?])*)`);
  const port = String.raw`(?::\d{1,5})`;
  const login = String.raw`(?:(?:[-\w.~;?&=:]|%[0-9a-f]{2})*@)`;
  const atom = String.raw`(?:[-\w!#$%&'*+,./=?^\x60{|}~]|"[^"\\\r\n]*")`;
  const withScheme = `(?:https?|ftp)://${login}?${host}${port}?${path}*${query}?${fragment}?|file://${host}?${path}+`;
  const bare = String.raw`${domain}\.?(?![-\w])${port}?${path}*${query}?${fragment}?`;
  return [
    ['<URL>', new RegExp(`^(?:${withScheme}|${bare})`, 'i')],
    ['<EMAIL>', new RegExp(String.raw`^${atom}+@(?:${domain}\.?|\[[0-9a-f:.]+\])`, 'i')],
  ];
}
