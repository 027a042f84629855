// The character filters that replace what the user lists.
import { illegalArgument, type Settings } from '../../common';
import { compileJavaPattern, type JavaPattern, parseFlagNames } from '../../regex';
import type { CharFilter, ComponentContext } from '../components';
import { arrowRule, ruleList } from '../word-lists';
import { type Replacement, rewrite } from './rewriting';

export function mappingCharFilter(settings: Settings): CharFilter {
  const rules = ruleList(settings, 'mappings');
  if (!rules) throw illegalArgument('mapping requires either `mappings` or `mappings_path` to be configured');
  const table = new Map<string, string>();
  for (const [from, to] of rules.map(arrowRule)) {
    if (from === '') throw illegalArgument('cannot match the empty string');
    if (table.has(from)) throw illegalArgument(`match "${from}" was already added`);
    table.set(from, to);
  }
  const lengths = [...new Set([...table.keys()].map((from) => from.length))].sort((left, right) => right - left);
  function* longestMatches(input: string): Generator<Replacement> {
    for (let start = 0; start < input.length; start++) {
      const from = lengths.map((length) => input.slice(start, start + length)).find((piece) => table.has(piece));
      if (from === undefined) continue;
      yield { start, end: start + from.length, text: table.get(from) ?? '' };
      start += from.length - 1;
    }
  }
  return { normalizes: true, apply: (input) => rewrite(input, longestMatches(input)) };
}

export function patternReplaceCharFilter(settings: Settings, { name }: ComponentContext): CharFilter {
  const source = settings.string('pattern');
  if (!source) throw illegalArgument(`pattern is missing for [${name}] char filter of type 'pattern_replace'`);
  const pattern = patternOf(settings, source);
  const replacement = settings.string('replacement') ?? '';
  const replacements = (input: string): Replacement[] =>
    pattern
      .findAll(input)
      .map((match) => ({ start: match[0][0], end: match[0][1], text: pattern.expand(replacement, input, match) }));
  return { normalizes: true, apply: (input) => rewrite(input, replacements(input)) };
}

export function patternOf(settings: Settings, source: string): JavaPattern {
  return compileJavaPattern(source, parseFlagNames(settings.string('flags')));
}
