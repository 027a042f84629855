import type { Settings } from '../../common';
import { type FilterFactory, incrementAt, StreamWriter, trailingGap } from '../components';
import type { Token, TokenStream } from '../types';
import { wordList, wordSet } from '../word-lists';
import { ALPHA, DIGIT, type Part, WordSplitter } from './word-parts';

/** One or more parts of a word as a token, between two positions counted from the start of the word. */
interface Piece {
  readonly parts: readonly Part[];
  readonly from: number;
  readonly to: number;
}

export function wordDelimiterFilter(asGraph: boolean): FilterFactory {
  return (settings) => {
    const delimiter = new WordDelimiter(settings, asGraph);
    return { onSynonymRules: 'reject', usesKeywords: true, apply: (stream) => delimiter.apply(stream) };
  };
}

class WordDelimiter {
  private readonly splitter: WordSplitter;
  private readonly isProtected: (term: string) => boolean;
  /** The kinds of part that become tokens, and the kinds whose runs are joined. */
  private readonly generated: number;
  private readonly joined: number;
  private readonly joinsAll: boolean;
  private readonly preserves: boolean;
  private readonly adjustsOffsets: boolean;
  private readonly ignoresKeywords: boolean;

  constructor(
    settings: Settings,
    private readonly asGraph: boolean,
  ) {
    const flag = (key: string, otherwise: boolean): boolean => settings.boolean(key) ?? otherwise;
    const kinds = (words: boolean, numbers: boolean): number => (words ? ALPHA : 0) | (numbers ? DIGIT : 0);
    this.splitter = new WordSplitter(settings);
    this.isProtected = wordSet(wordList(settings, 'protected_words') ?? []);
    this.generated = kinds(flag('generate_word_parts', true), flag('generate_number_parts', true));
    this.joined = kinds(flag('catenate_words', false), flag('catenate_numbers', false));
    this.joinsAll = flag('catenate_all', false);
    this.preserves = flag('preserve_original', false);
    this.adjustsOffsets = !asGraph || flag('adjust_offsets', true);
    this.ignoresKeywords = asGraph && flag('ignore_keywords', false);
  }

  apply(stream: TokenStream): TokenStream {
    const writer = new StreamWriter();
    let owed = 0;
    let lastStart = 0;
    let isFirst = true;
    stream.tokens.forEach((token, at) => {
      const increment = incrementAt(stream.tokens, at);
      const results = this.divide(token);
      // The older filter closes the gap that a word of mere punctuation leaves.
      const closesGap = !this.asGraph && results.length === 0 && this.splitter.split(token.term).length === 0;
      if (!closesGap || increment !== 1 || isFirst) owed += increment;
      results.forEach((result, place) => {
        if (this.asGraph && (results.length > 1 || result.term !== token.term)) {
          // Where words overlap, as n-grams do, the graph filter keeps its offsets from going backwards.
          result.endOffset = Math.max(result.endOffset, lastStart);
          result.startOffset = lastStart = Math.max(result.startOffset, lastStart);
        }
        writer.add(result, owed + result.position - (results[place - 1]?.position ?? 0));
        owed = 0;
        isFirst = false;
      });
    });
    return writer.finish(trailingGap(stream));
  }

  /** The positions of the results count from 0. */
  private divide(token: Token): Token[] {
    const whole = { ...token, position: 0 };
    if (this.isProtected(token.term) || (this.ignoresKeywords && token.keyword)) return [whole];
    const parts = this.splitter.split(token.term);
    if (parts.length === 1 && parts[0].end - parts[0].start === token.term.length) return [whole];
    const pieces = parts.length === 1 ? [{ parts, from: 0, to: 1 }] : this.piecesOf(parts);
    const longerFirst = (left: Piece, right: Piece): number => (this.asGraph ? endOf(right) - endOf(left) : 0);
    pieces.sort((left, right) => left.parts[0].start - right.parts[0].start || longerFirst(left, right));
    const ordered = this.asGraph || hasTrueOffsets(token) ? pieces : joinedLast(pieces, this.preserves);
    const results = ordered.map((piece) => this.tokenFor(piece, token, parts.length === 1));
    const positionLength = this.asGraph ? Math.max(1, ...pieces.map(({ to }) => to)) : 1;
    return this.preserves ? [{ ...whole, positionLength }, ...results] : results;
  }

  private piecesOf(parts: readonly Part[]): Piece[] {
    const pieces: Piece[] = [];
    let position = 0;
    let run: Part[] = [];
    let runStart = 0;
    let lastRunLength = 0;
    let followsPart = false;
    const closeRun = (): void => {
      if (run.length === 0) return;
      // The older filter puts a run of parts that are not tokens themselves on the position of the part before.
      if (!this.asGraph && position === runStart && followsPart) runStart--;
      followsPart = false;
      position = Math.max(position, runStart + 1);
      if (run.length > 1 || !(run[0].kind & this.generated)) pieces.push({ parts: run, from: runStart, to: position });
      lastRunLength = run.length;
      run = [];
    };
    for (const part of parts) {
      if (run.length > 0 && !(run[0].kind & part.kind)) closeRun();
      if (run.length === 0) runStart = position;
      if (part.kind & this.joined) run.push(part);
      if (!(part.kind & this.generated)) continue;
      pieces.push({ parts: [part], from: position, to: ++position });
      followsPart = true;
    }
    closeRun();
    if (this.joinsAll && parts.length > lastRunLength) pieces.push({ parts, from: 0, to: Math.max(1, position) });
    return pieces;
  }

  private tokenFor(piece: Piece, token: Token, isAlone: boolean): Token {
    const { parts, from, to } = piece;
    const term = parts.map(({ start, end }) => token.term.slice(start, end)).join('');
    const result = { ...token, term, position: from, positionLength: this.asGraph ? to - from : 1 };
    const startOffset = token.startOffset + parts[0].start;
    if (!this.adjustsOffsets) return result;
    if (hasTrueOffsets(token)) return { ...result, startOffset, endOffset: token.startOffset + endOf(piece) };
    return !this.asGraph && isAlone && startOffset <= token.endOffset ? { ...result, startOffset } : result;
  }
}

/** False when an earlier step has changed the word's length, so that offsets inside it mean nothing. */
function hasTrueOffsets({ term, startOffset, endOffset }: Token): boolean {
  return endOffset - startOffset === term.length;
}

/** The older filter orders pieces by offset. Where all have the same, those that share a position end up last. */
function joinedLast(pieces: readonly Piece[], followsOriginal: boolean): Piece[] {
  const leading = pieces.filter(({ from }, at) => (at === 0 ? !followsOriginal : from !== pieces[at - 1].from));
  const from = leading.at(-1)?.from ?? 0;
  const joined = pieces.filter((piece) => !leading.includes(piece)).sort((left, right) => endOf(left) - endOf(right));
  return [...leading, ...joined.map((piece) => ({ ...piece, from }))];
}

function endOf({ parts }: Piece): number {
  return parts[parts.length - 1].end;
}
