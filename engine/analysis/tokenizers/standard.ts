import { illegalArgument, type Settings } from '../../common';
import { addSlice, type Tokenizer } from '../components';
import type { Token } from '../types';
import { WordScanner } from './word-scanner';

export interface Scanner {
  readonly type: string;
  scan(start: number): number;
}

const LONGEST_ALLOWED = 1024 * 1024;

export function standardTokenizer(settings: Settings): Tokenizer {
  const maxLength = maxTokenLength(settings);
  return scanningTokenizer((text) => new WordScanner(text, maxLength));
}

export function scanningTokenizer(createScanner: (text: string) => Scanner): Tokenizer {
  return (text) => {
    const scanner = createScanner(text);
    const tokens: Token[] = [];
    for (let start = 0; start < text.length;) {
      const end = scanner.scan(start);
      if (end > start) addSlice(tokens, text, start, end, scanner.type);
      start = end > start ? end : start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
    }
    return { tokens, positionCount: tokens.length };
  };
}

export function maxTokenLength(settings: Settings): number {
  const length = settings.integer('max_token_length') ?? 255;
  if (length < 1) throw illegalArgument('maxTokenLength must be greater than zero');
  if (length > LONGEST_ALLOWED) throw illegalArgument(`maxTokenLength may not exceed ${LONGEST_ALLOWED}`);
  return length;
}
