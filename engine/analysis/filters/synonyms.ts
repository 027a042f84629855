import { type FilterFactory, incrementAt, newToken, StreamWriter, trailingGap } from '../components';
import type { Token, TokenStream } from '../types';
import { type SynonymMatch, SynonymRules } from './synonym-rules';

const TYPE = 'SYNONYM';

export function synonymFilter(asGraph: boolean): FilterFactory {
  return (settings, { preceding }) => {
    const rules = new SynonymRules(settings, preceding);
    return {
      onSynonymRules: 'skip',
      searchOnly: settings.boolean('updateable'),
      apply: (stream) => (asGraph ? withSidePaths : stacked)(stream, rules),
    };
  };
}

/** Each replacement is a path of its own from the start of the match to its end. */
function withSidePaths(stream: TokenStream, rules: SynonymRules): TokenStream {
  const { tokens } = stream;
  const writer = new StreamWriter();
  for (let at = 0; at < tokens.length;) {
    const match = rules.find(tokens, at);
    if (match) writePaths(writer, pathsFor(match, tokens.slice(at, at + match.length)));
    else writer.add(tokens[at], incrementAt(tokens, at));
    at += match?.length ?? 1;
  }
  return writer.finish(trailingGap(stream));
}

function pathsFor({ replacements, keepsOriginal }: SynonymMatch, original: Token[]): Token[][] {
  const { endOffset } = original[original.length - 1];
  const paths = replacements.map((words) =>
    words.map((word) => newToken(word, 0, original[0].startOffset, endOffset, TYPE)),
  );
  return keepsOriginal ? [...paths, original] : paths;
}

/** The first words share a position; the later words of each path follow, one path after another. */
function writePaths(writer: StreamWriter, paths: readonly Token[][]): void {
  const span = paths.reduce((total, path) => total + path.length - 1, 1);
  let next = 1;
  paths.forEach(([first, ...rest], at) => {
    writer.add({ ...first, positionLength: rest.length === 0 ? span : next }, at === 0 ? 1 : 0);
    next += rest.length;
  });
  let position = 0;
  for (const [, ...rest] of paths) {
    rest.forEach((token, at) => {
      position++;
      writer.add({ ...token, positionLength: at === rest.length - 1 ? span - position : 1 }, 1);
    });
  }
}

interface Column {
  original?: Token;
  readonly added: { term: string; endOffset?: number; positionLength: number }[];
}

/** The older way: the words of a replacement lie on top of whatever tokens come next. */
function stacked(stream: TokenStream, rules: SynonymRules): TokenStream {
  const { tokens } = stream;
  const writer = new StreamWriter();
  columnsOf(tokens, rules).forEach(({ original, added }, at) => {
    const below = tokens[Math.min(at, tokens.length - 1)];
    if (original) writer.add(original, incrementAt(tokens, at));
    added.forEach(({ term, endOffset, positionLength }, place) => {
      const token = newToken(term, 0, below.startOffset, endOffset ?? below.endOffset, TYPE);
      writer.add({ ...token, positionLength }, original || place > 0 ? 0 : 1);
    });
  });
  return writer.finish(trailingGap(stream));
}

function columnsOf(tokens: readonly Token[], rules: SynonymRules): Column[] {
  const columns: Column[] = tokens.map((original) => ({ original, added: [] }));
  for (let at = 0; at < tokens.length;) {
    const { length = 1, replacements = [], keepsOriginal = true } = rules.find(tokens, at) ?? {};
    for (const words of replacements) {
      const whole = { endOffset: tokens[at + length - 1].endOffset, positionLength: keepsOriginal ? length : 1 };
      words.forEach((term, step) => {
        (columns[at + step] ??= { added: [] }).added.push({
          term,
          positionLength: 1,
          ...(words.length === 1 && whole),
        });
      });
    }
    if (!keepsOriginal) for (const column of columns.slice(at, at + length)) column.original = undefined;
    at += length;
  }
  return columns;
}
