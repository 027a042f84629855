// Looks for each word in several fields, as if it were about equally rare in all of them.
import { floatToString } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { Query } from '../query';
import { bestOf } from '../scoring/best-of';
import { MatchNone } from '../scoring/constant';
import type { Slot } from '../scoring/phrase';
import { documentFrequency, eachShard, fieldStatistics } from '../scoring/similarity';
import { TermQuery } from '../scoring/term';
import { boosted, delegateTo } from '../scoring/wrappers';
import type { TermBuilder } from './analyzed';
import type { BoostedField } from './field-list';
import { FieldTermBuilder, type TextOptions } from './field-text';
import type { Segment } from './token-graph';

interface Member {
  readonly query: TermQuery;
  readonly boost: number;
}

export class CrossFieldsBuilder implements TermBuilder {
  constructor(
    private readonly fields: readonly BoostedField[],
    private readonly options: TextOptions,
    private readonly tieBreaker: number,
    private readonly context: ShardContext,
  ) {}

  term(term: string): Query {
    return this.synonyms([term]);
  }

  synonyms(terms: readonly string[]): Query {
    const members: Member[] = [];
    const others: Query[] = [];
    for (const { field, boost } of this.fields) {
      const builder = new FieldTermBuilder(field, { ...this.options, fuzziness: undefined }, this.context);
      for (const query of terms.map((term) => builder.term(term))) {
        if (query instanceof TermQuery) members.push({ query, boost });
        else if (!(query instanceof MatchNone)) others.push(boosted(query, boost));
      }
    }
    const queries = members.length > 0 ? [...others, this.blend(members)] : others;
    return queries.length === 1 ? queries[0] : bestOf(queries, this.tieBreaker);
  }

  prefix(term: string): Query {
    return this.inEachField((builder) => builder.prefix(term));
  }

  phrase(slots: readonly Slot[], slop: number): Query {
    return this.inEachField((builder) => builder.phrase(slots, slop));
  }

  phrasePrefix(slots: readonly Slot[], slop: number): Query {
    return this.inEachField((builder) => builder.phrasePrefix(slots, slop));
  }

  graphPhrase(segments: readonly Segment[], slop: number, endsInPrefix: boolean): Query {
    return this.inEachField((builder) => builder.graphPhrase(segments, slop, endsInPrefix));
  }

  private inEachField(build: (builder: TermBuilder) => Query): Query {
    const queries = this.fields.map(({ field, boost }) =>
      boosted(build(new FieldTermBuilder(field, this.options, this.context)), boost),
    );
    return bestOf(queries, this.tieBreaker);
  }

  private blend(members: readonly Member[]): Query {
    const byShard = eachShard(this.context).map((shard) => blendedFrequencies(members, shard));
    const frequencies = members.map((_, at) => byShard.reduce((sum, shard) => sum + shard[at], 0));
    const terms = members.map(({ query, boost }, at) =>
      boosted(new TermQuery(query.field, query.term, frequencies[at]), boost),
    );
    const names = members.map(
      ({ query, boost }) => `${query.field.name}:${query.term}${boost === 1 ? '' : `^${floatToString(boost)}`}`,
    );
    return {
      bind: async (context, boost) => {
        const inner = await bestOf(terms, this.tieBreaker).bind(context, boost);
        return {
          ...delegateTo(inner),
          rewritten: inner.rewritten,
          describe: () => `blended(terms:[${names.join(', ')}])`,
        };
      },
    };
  }
}

/** Each gets the highest frequency, plus one for each step down in its own, so that the likeliest field wins ties. */
function blendedFrequencies(members: readonly Member[], shard: ShardContext): number[] {
  const own = members.map(({ query }) => documentFrequency(shard, query.field, query.term));
  const statistics = members.map(({ query }) => fieldStatistics(shard, query.field));
  const sizes = statistics.filter((_, at) => own[at] > 0).map((each) => each.sumTotalTermFrequency);
  const ceiling = Math.min(shard.reader.maxDoc, ...sizes);
  const steps = [...new Set(own)].sort((left, right) => right - left);
  return own.map((frequency, at) =>
    frequency === 0 ? 0 : Math.min(steps[0] + steps.indexOf(frequency), ceiling, statistics[at].docCount),
  );
}
