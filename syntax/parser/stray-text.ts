// Text that is neither a request nor a comment. Prose is harmless; a body or a request in disguise is not.

import { distance } from 'fastest-levenshtein';
import { METHODS } from '../methods';
import type { Problem, Span } from '../tree';
import type { Source } from './source';

const WORD_AND_PATH = /^([A-Za-z]{2,8})[^\S\r\n]+(\S+)(.*)$/;

/** The error for a line that was meant as a request but does not start with a method. */
export function misspeltRequest(source: Source, line: string, start: number): Problem | undefined {
  const [, word, path, rest] = WORD_AND_PATH.exec(line) ?? [];
  if (!word) return undefined;
  const upper = word.toUpperCase();
  const nearest = METHODS.find((method) => distance(method, upper) <= 1 || sameLetters(method, upper));
  const looksLikePath = /^\/?_|^\/\w|\/_/.test(path);
  const standsAlone = /^\s*(?:$|[{#]|\/\/)/.test(rest);
  const isShouted = word === upper;
  if (!standsAlone || !(nearest ? isShouted || looksLikePath : isShouted && looksLikePath)) return undefined;
  const advice = nearest ? `Did you mean ${nearest}?` : `Use one of ${METHODS.join(', ')}.`;
  return source.error({ start, end: start + word.length }, 'unknown-method', `${word} is not a method. ${advice}`);
}

export function looksLikeJson(line: string): boolean {
  return /^['"]?\{|\{\s*["'“]|:\s*[{[]|^["“][^"”]*["”]\s*:/.test(line);
}

export function strayText(source: Source, span: Span): Problem {
  const message = 'This text is not part of a request and is ignored. Start a line with # to make it a comment.';
  return source.warning(span, 'stray-text', message);
}

function sameLetters(first: string, second: string): boolean {
  return [...first].sort().join() === [...second].sort().join();
}
