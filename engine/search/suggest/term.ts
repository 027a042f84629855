import { float } from '../../json';
import { findSpellings, readSpellingOptions, type Spelling, spellingOrder } from './spelling';
import { analyzerFor, suggestedField, type SuggesterParser } from './suggester';

export const parseTermSuggester: SuggesterParser = (reader, request) => {
  const options = readSpellingOptions(reader);
  return (shards) =>
    analyzerFor(request, shards[0])
      .analyze(request.text)
      .tokens.map(({ term, startOffset, endOffset }) => {
        const merged = new Map<string, Spelling>();
        for (const context of shards) {
          const { name } = suggestedField(request.field, context);
          for (const found of findSpellings(context.reader, name, term, request.shardSize, options)) {
            merged.set(found.text, { ...found, freq: found.freq + (merged.get(found.text)?.freq ?? 0) });
          }
        }
        const best = [...merged.values()].sort(spellingOrder(options)).slice(0, request.size);
        const shown = best.map(({ text, score, freq }) => ({ text, score: float(score), freq }));
        return { text: term, offset: startOffset, length: endOffset - startOffset, options: shown };
      });
};
