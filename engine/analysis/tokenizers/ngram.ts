import { illegalArgument, type Settings, unsupported } from '../../common';
import { CHARACTER_CLASSES, forEachRun } from '../characters';
import { addSlice, streamOf, type TokenizerFactory } from '../components';
import { forEachGram, readGramSizes } from '../grams';
import type { Token } from '../types';

const UNICODE_CATEGORY =
  /_(?:letter|mark|number|separator|punctuation|symbol)$|^(?:control|format|private_use|surrogate|unassigned)$/;

export function gramTokenizer(edge: boolean): TokenizerFactory {
  return (settings, context) => {
    const sizes = readGramSizes(settings, context, edge);
    const classes = (settings.list('token_chars') ?? []).map((name) => characterClass(name, settings));
    const belongs = (character: string): boolean => classes.length === 0 || classes.some((has) => has(character));
    return (text) => {
      const tokens: Token[] = [];
      forEachRun(text, belongs, (from, to) => {
        forEachGram(text.slice(from, to), sizes, (start, end) => addSlice(tokens, text, from + start, from + end));
      });
      return streamOf(tokens);
    };
  };
}

function characterClass(written: string, settings: Settings): (character: string) => boolean {
  const name = written.trim().toLowerCase();
  const known = CHARACTER_CLASSES.get(name);
  if (known) return known;
  if (UNICODE_CATEGORY.test(name)) throw unsupported(`[${name}] in [token_chars]`);
  if (name !== 'custom') {
    const names = [...CHARACTER_CLASSES.keys(), 'custom'].join(', ');
    throw illegalArgument(`Unknown token type: '${name}', must be one of [${names}]`);
  }
  const custom = settings.string('custom_token_chars');
  if (custom === undefined) throw illegalArgument("Token type: 'custom' requires setting `custom_token_chars`");
  return (character) => custom.includes(character);
}
