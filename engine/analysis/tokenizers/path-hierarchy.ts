import { illegalArgument, type Settings } from '../../common';
import { newToken, streamOf, type Tokenizer } from '../components';

export function pathHierarchyTokenizer(settings: Settings): Tokenizer {
  const delimiter = oneCharacter(settings, 'delimiter') ?? '/';
  const replacement = oneCharacter(settings, 'replacement') ?? delimiter;
  const skip = settings.integer('skip') ?? 0;
  if (skip < 0) throw illegalArgument('skip cannot be negative');
  const paths = settings.boolean('reverse') ? suffixes : prefixes;
  return (text) => {
    const cuts = text.split('').flatMap((character, at) => (character === delimiter ? at : []));
    const shown = text.split(delimiter).join(replacement);
    const bounds = text === '' ? [] : paths(cuts, text.length, skip);
    // Since Lucene 10, and so Elasticsearch 9, each path has a position of its own.
    return streamOf(bounds.map(([start, end], position) => newToken(shown.slice(start, end), position, start, end)));
  };
}

function prefixes(cuts: readonly number[], length: number, skip: number): [number, number][] {
  const edges = [0, ...cuts.filter((cut) => cut > 0), length].slice(skip);
  return edges.slice(1).map((end) => [edges[0], end]);
}

function suffixes(cuts: readonly number[], length: number, skip: number): [number, number][] {
  const all = [0, ...cuts.map((cut) => cut + 1).filter((start) => start < length), length];
  const edges = all.slice(0, Math.max(0, all.length - skip));
  return edges.slice(0, -1).map((start) => [start, edges[edges.length - 1]]);
}

function oneCharacter(settings: Settings, key: string): string | undefined {
  const value = settings.string(key);
  if (value !== undefined && value.length !== 1) throw illegalArgument(`${key} must be a one char value`);
  return value;
}
