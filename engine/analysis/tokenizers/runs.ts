// The tokenizers that cut at kinds of character.
import { illegalArgument, type Settings } from '../../common';
import { CHARACTER_CLASSES, forEachRun, isLetter, isWhitespace, lowercase } from '../characters';
import { addSlice, streamOf, type Tokenizer } from '../components';
import type { Token } from '../types';
import { unescape } from '../word-lists';

export function whitespaceTokenizer(settings: Settings): Tokenizer {
  return runTokenizer((character) => !isWhitespace(character), settings.integer('max_token_length'));
}

export function letterTokenizer(): Tokenizer {
  return runTokenizer(isLetter);
}

export function lowercaseTokenizer(): Tokenizer {
  const letters = letterTokenizer();
  return (text) => streamOf(letters(text).tokens.map((token) => ({ ...token, term: lowercase(token.term) })));
}

export function charGroupTokenizer(settings: Settings): Tokenizer {
  const separators = (settings.list('tokenize_on_chars') ?? []).map((entry) => {
    if (entry === '') throw illegalArgument('[tokenize_on_chars] cannot contain empty characters');
    const named = CHARACTER_CLASSES.get(entry);
    if (named) return named;
    const literal = entry.length === 1 ? entry : unescape(entry);
    if (literal.length > 1) throw illegalArgument(`Invalid escaped char in [${entry}]`);
    return (character: string) => character === literal;
  });
  const belongs = (character: string): boolean => !separators.some((separates) => separates(character));
  return runTokenizer(belongs, settings.integer('max_token_length'));
}

function runTokenizer(belongs: (character: string) => boolean, maxLength = 255): Tokenizer {
  if (maxLength <= 0 || maxLength > 1_048_576) {
    throw illegalArgument(`maxTokenLen must be greater than 0 and less than 1048576 passed: ${maxLength}`);
  }
  const ascii = Array.from({ length: 128 }, (_, code) => belongs(String.fromCharCode(code)));
  const quickly = (character: string): boolean => ascii[character.charCodeAt(0)] ?? belongs(character);
  return (text) => {
    const tokens: Token[] = [];
    forEachRun(text, quickly, (start, end) => addSlice(tokens, text, start, end), maxLength);
    return streamOf(tokens);
  };
}
