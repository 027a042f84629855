import type { Token } from '../../analysis/types';
import type { TextSearch } from '../../mapping';
import type { QueryLeaf } from '../../queries';

/** One field of one hit, with what is to be marked in it. */
export class FieldText {
  constructor(
    readonly name: string,
    readonly values: readonly string[],
    private readonly search: TextSearch,
    readonly leaves: readonly QueryLeaf[],
    private readonly rules: { isTokenized: boolean; joinsPhrases: boolean; lastOffset: number },
  ) {}

  get isTokenized(): boolean {
    return this.rules.isTokenized;
  }

  get joinsPhrases(): boolean {
    return this.rules.joinsPhrases;
  }

  tokensOf(value: string): Token[] {
    return this.search.indexAnalyzer
      .analyze(value)
      .tokens.filter(({ startOffset }) => startOffset <= this.rules.lastOffset);
  }

  /** Each value by itself, with positions that count from its start. */
  *separately(): Iterable<{ value: string; tokens: Token[]; leaves: QueryLeaf[] }> {
    let start = 0;
    for (const value of this.values) {
      const leaves = this.leaves.map((leaf) =>
        leaf.kind === 'terms' ? { ...leaf, positions: leaf.positions?.map((position) => position - start) } : leaf,
      );
      const { tokens, positionCount } = this.search.indexAnalyzer.analyze(value);
      yield { value, leaves, tokens: tokens.filter(({ startOffset }) => startOffset <= this.rules.lastOffset) };
      start += positionCount + this.search.positionGap;
    }
  }

  /** As if the values were one text, with one character between them. */
  joinedTokens(): Token[] {
    let offset = 0;
    let position = 0;
    const tokens = this.values.flatMap((value) => {
      const stream = this.search.indexAnalyzer.analyze(value);
      const moved = stream.tokens.map((token) => ({
        ...token,
        position: token.position + position,
        startOffset: token.startOffset + offset,
        endOffset: token.endOffset + offset,
      }));
      offset += value.length + 1;
      position += stream.positionCount + this.search.positionGap;
      return moved;
    });
    return tokens.filter(({ startOffset }) => startOffset <= this.rules.lastOffset);
  }
}
