// The tokens of a body. Every mistake becomes some token, so that the parser can always go on.

import type { BooleanNode, NullNode, NumberNode, Problem, Span, StringNode } from '../tree';
import type { Source } from './source';
import { CURLY_QUOTE_MESSAGE, readString } from './strings';

type Punctuation = '{' | '}' | '[' | ']' | ',' | ':';
export type ScalarNode = StringNode | NumberNode | BooleanNode | NullNode;
/** `end` is the end of the text or the next request line. */
export type Token = ScalarNode | (Span & { readonly kind: Punctuation | 'end' });

const NUMBER = /^-?\d+(?:\.\d*)?(?:[eE][+-]?\d+)?$/;
/** Elsewhere a slash and a star belong to the word: an unquoted `logs/*` must not hide the rest of the file. */
const LITERAL_BEFORE_COMMENT = /(?:[-+.\deE]+|true|false|null)(?=\/\*)/y;
const WORD = /(?:\$\{\w*\}|\\["']|(?!\/\/)[^\s\u200b{}[\],:"#])+/y;
const WRONGLY_QUOTED = /['‘’][^'‘’\r\n]{0,500}['‘’]|[“”„‟″][^“”„‟″"\r\n]{0,500}[“”„‟″"]/y;

export function unclosedComment(source: Source, start: number): Problem {
  const message = 'This comment is never closed, so it hides the rest of the file. Add */.';
  return source.error({ start, end: start + 2 }, 'unclosed-comment', message);
}

/** Reads the first token at or after `from`, skipping comments. */
export function readToken(source: Source, from: number, problems: Problem[]): Token {
  const start = source.skipTrivia(from);
  const character = source.text.charAt(start);
  if (character === '"') return readString(source, start, problems);
  if (character === '') return { kind: 'end', start, end: start };
  if ('{}[],:'.includes(character)) return { kind: character as Punctuation, start, end: start + 1 };
  if (source.interruptsBody(start) && source.hasLineBreak(from, start)) return { kind: 'end', start, end: start };
  return readWord(source, start, problems);
}

export function isScalar(token: Token): token is ScalarNode {
  return token.kind === 'string' || token.kind === 'number' || token.kind === 'boolean' || token.kind === 'null';
}

function readWord(source: Source, start: number, problems: Problem[]): ScalarNode {
  const word =
    source.match(WRONGLY_QUOTED, start) ??
    source.match(LITERAL_BEFORE_COMMENT, start) ??
    source.match(WORD, start) ??
    source.text[start];
  const end = start + word.length;
  if (NUMBER.test(word)) return { kind: 'number', start, end, text: word };
  if (word === 'true' || word === 'false') return { kind: 'boolean', start, end, value: word === 'true' };
  if (word === 'null') return { kind: 'null', start, end };
  problems.push(describeWord(source, word, { start, end }));
  return { kind: 'string', start, end, value: word, quotes: 'none', closed: true };
}

function describeWord(source: Source, word: string, span: Span): Problem {
  if (/^[“”„‟″‘’]/.test(word)) return source.error(span, 'curly-quote', CURLY_QUOTE_MESSAGE);
  if (word.startsWith("'"))
    return source.error(span, 'single-quote', 'JSON strings take double quotes, not single ones.');
  const shown = word.length > 40 ? `${word.slice(0, 40)}…` : word;
  if (word.startsWith('${')) return source.error(span, 'bare-variable', `Put the variable in quotes: "${shown}".`);
  if (/^(?:\.\.\.|…)$/.test(word))
    return source.error(span, 'unquoted-text', `Replace ${word} with what it stands for.`);
  if (/^(?:true|false|null)$/i.test(word)) return source.error(span, 'unquoted-text', `Write ${word.toLowerCase()}.`);
  if (/^[-+.]?\d/.test(word)) {
    return source.error(
      span,
      'invalid-number',
      `${shown} is not a JSON number. If it is text, put it in double quotes.`,
    );
  }
  return source.error(span, 'unquoted-text', `${shown} is not JSON. Keys and text go in double quotes.`);
}
