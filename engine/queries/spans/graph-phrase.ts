// A phrase with multi-word synonyms in it, which Elasticsearch runs and scores as spans.
import type { Field } from '../../mapping';
import type { Query } from '../query';
import { termsPassing } from '../scoring/expansion';
import type { Segment } from '../text/token-graph';
import { anySpans, bindSpans, nearSpans, type SpanSource, termSpans } from './spans';

/** With `expansions`, the last word is a prefix that stands for at most so many terms. */
export function graphPhraseQuery(field: Field, segments: readonly Segment[], slop: number, expansions?: number): Query {
  return {
    bind(context, boost) {
      const word = (term: string, isLast: boolean): SpanSource => {
        if (!isLast || expansions === undefined) return termSpans(context, field, [term]);
        const completions = termsPassing(context, field, (other) => other.startsWith(term));
        return termSpans(context, field, completions.slice(0, expansions));
      };
      const members = segments.map(({ paths }, segment) => {
        const ways = paths.map((path) => {
          const words = path.map(({ terms }, at) =>
            word(terms[0], segment === segments.length - 1 && at === path.length - 1),
          );
          return words.length === 1 ? words[0] : nearSpans(words, 0, true);
        });
        return ways.length === 1 ? ways[0] : anySpans(ways);
      });
      return bindSpans(members.length === 1 ? members[0] : nearSpans(members, slop, true), context, boost);
    },
  };
}
