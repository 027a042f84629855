// Spans chosen by how they stand to other spans.
import type { SpanSource } from './spans';

export function firstSpans(source: SpanSource, limit: number): SpanSource {
  return {
    ...source,
    description: `spanFirst(${source.description}, ${limit})`,
    spansIn: (doc) => source.spansIn(doc).filter(({ end }) => end <= limit),
  };
}

/** `before` and `after` widen the stretch in which no excluded span may lie. */
export function spansWithout(include: SpanSource, exclude: SpanSource, before: number, after: number): SpanSource {
  return {
    ...include,
    description: `spanNot(${include.description}, ${exclude.description}, ${before}, ${after})`,
    spansIn(doc) {
      const excluded = exclude.spansIn(doc);
      return include
        .spansIn(doc)
        .filter(({ start, end }) => !excluded.some((other) => other.end > start - before && other.start < end + after));
    },
  };
}

/** The big spans that hold a little one, or with `keep` set to `little` the other way round. */
export function containedSpans(big: SpanSource, little: SpanSource, keep: 'big' | 'little'): SpanSource {
  return {
    field: big.field,
    terms: [...big.terms, ...little.terms],
    description: `${keep === 'big' ? 'SpanContaining' : 'SpanWithin'}(${big.description}, ${little.description})`,
    candidates: (within) => little.candidates(big.candidates(within)),
    spansIn(doc) {
      const [outer, inner] = [big.spansIn(doc), little.spansIn(doc)];
      return (keep === 'big' ? outer : inner).flatMap((span) => {
        const holder = keep === 'big' ? span : outer.find(({ end }) => end >= span.end);
        const held = keep === 'big' ? inner.find(({ start }) => start >= span.start) : span;
        return holder && held && holder.start <= held.start && held.end <= holder.end
          ? { ...span, parts: [holder, held] }
          : [];
      });
    },
  };
}
