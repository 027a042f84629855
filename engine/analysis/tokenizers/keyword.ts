import { newToken, type Tokenizer } from '../components';

export function keywordTokenizer(): Tokenizer {
  return (text) => ({ tokens: [newToken(text, 0, 0, text.length)], positionCount: 1 });
}
