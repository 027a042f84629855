// The tokens of the fields that a text field fills beside itself.
import type { Token, TokenStream } from '../../analysis/types';

/** A removed stop word, or with `trailing` a word past the end, stands as an empty one. */
export function shingles({ tokens, positionCount }: TokenStream, size: number, trailing: boolean): TokenStream {
  const byPosition = new Map(tokens.toReversed().map((token) => [token.position, token]));
  const joined = tokens
    .filter(({ position }) => trailing || position + size <= positionCount)
    .map((token): Token => {
      const rest = Array.from({ length: size - 1 }, (_, at) => byPosition.get(token.position + at + 1));
      const term = [token, ...rest].map((word) => word?.term ?? '').join(' ');
      return { ...token, term, type: 'shingle', endOffset: (rest.findLast(Boolean) ?? token).endOffset };
    });
  return { tokens: joined, positionCount };
}

export function beginnings({ tokens, positionCount }: TokenStream, min: number, max: number): TokenStream {
  const grams = tokens.flatMap((token) => {
    const characters = [...token.term].slice(0, max);
    return characters.slice(min - 1).map((_, at) => ({ ...token, term: characters.slice(0, min + at).join('') }));
  });
  return { tokens: grams, positionCount };
}
