// Scores several text fields as if they were one (BM25F).
import { compareText, contentParseError, illegalArgument, LateError, ObjectReader, unsupported } from '../../common';
import { floatToString, type JsonObject, positionOf } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import { decodeLength, encodeLength, type FieldStatistics } from '../../store';
import { explained, noMatch } from '../explanations';
import { withMinimumShouldMatch } from '../minimum-should-match';
import { commonOptions } from '../options';
import type { BoundQuery, Query } from '../query';
import { combine } from '../scoring/boolean';
import { MatchNone } from '../scoring/constant';
import {
  createScorer,
  documentFrequency,
  explainWeight,
  fieldStatistics,
  normsOf,
  onShardsWith,
} from '../scoring/similarity';
import { pooledFrequencies } from '../scoring/synonyms';
import { boosted, deferred } from '../scoring/wrappers';
import { analyzedQuery, type TermBuilder, tokensOf } from './analyzed';
import { type BoostedField, parseFieldList, resolveFields } from './field-list';
import { FieldTermBuilder, TEXT_DEFAULTS, zeroTermsQuery } from './field-text';
import { parseOperator, readSynonymPhrases, readZeroTerms } from './text-options';

export function parseCombinedFields(body: JsonObject): Query {
  const reader = new ObjectReader('combined_fields', body);
  const text = reader.string('query');
  const list = parseFieldList(reader.strings('fields') ?? []);
  const minimum = reader.string('minimum_should_match');
  const options = {
    ...TEXT_DEFAULTS,
    operator: reader.converted('operator', parseOperator) ?? 'should',
    zeroTerms: readZeroTerms(reader),
    synonymPhrases: readSynonymPhrases(reader),
  };
  const finish = commonOptions(reader);
  if (text === undefined) throw illegalArgument('Required [query]');
  if ([...list.values()].some((boost) => boost < 1)) {
    const cause = illegalArgument('[combined_fields] requires field boosts to be >= 1.0');
    throw contentParseError('[combined_fields] failed to parse field [fields]', positionOf(body, 'fields'), cause);
  }
  return finish(
    deferred((context) => {
      if (list.size === 0) throw illegalArgument('In [combined_fields] query, at least one field must be provided');
      const fields = checkFields(resolveFields(list, context));
      const analyzer = fields.at(0)?.field.text?.searchAnalyzer;
      if (!analyzer) return new MatchNone('Matching no documents because no fields are mapped');
      const tokens = tokensOf(analyzer, text);
      const sought = fields.flatMap(({ field }) => tokens.map(({ term }) => ({ field, term })));
      const query = analyzedQuery(tokens, text.length, builderFor(fields, onShardsWith(context, sought)), options);
      return withMinimumShouldMatch(query ?? zeroTermsQuery(options) ?? new MatchNone(), minimum);
    }),
  );
}

function checkFields(fields: BoostedField[]): BoostedField[] {
  for (const { field } of fields) {
    if (field.valueKind !== 'text') {
      throw illegalArgument(`Field [${field.name}] of type [${field.type}] does not support [combined_fields] queries`);
    }
    if (field.definition.has('similarity')) {
      throw illegalArgument('[combined_fields] queries cannot be used with per-field similarities');
    }
  }
  if (new Set(fields.map(({ field }) => field.text?.searchAnalyzer.name)).size > 1) {
    throw illegalArgument('All fields in [combined_fields] query must have the same search analyzer');
  }
  if (new Set(fields.map(({ field }) => field.text?.hasNorms)).size > 1) {
    throw new LateError(
      'CombinedFieldQuery requires norms to be consistent across fields: some fields cannot  have norms enabled, while others have norms disabled',
    );
  }
  return fields.toSorted((left, right) => compareText(left.field.name, right.field.name));
}

function builderFor(fields: readonly BoostedField[], context: ShardContext): TermBuilder {
  const synonyms = (terms: readonly string[]): Query => ({
    bind: (_, boost) => bindCombined(fields, terms, context, boost),
  });
  const notReached = (): never => {
    throw unsupported('prefixes in [combined_fields]');
  };
  return {
    term: (term) => synonyms([term]),
    synonyms,
    phrase: (slots, slop) =>
      combine(
        'should',
        fields.map(({ field, boost }) =>
          boosted(new FieldTermBuilder(field, TEXT_DEFAULTS, context).phrase(slots, slop), boost),
        ),
      ),
    prefix: notReached,
    phrasePrefix: notReached,
    graphPhrase: notReached,
  };
}

function bindCombined(
  fields: readonly BoostedField[],
  terms: readonly string[],
  context: ShardContext,
  boost: number,
): BoundQuery {
  const members = fields.flatMap(({ field, boost: weight }) => terms.map((term) => ({ field, term, weight })));
  // Even with the statistics of all shards, only a field that holds the term on this shard has a say in its rarity.
  const held = members.filter(({ field, term }) => context.reader.postings(field.name, term).docs.length > 0);
  const frequency = Math.max(0, ...held.map(({ field, term }) => documentFrequency(context, field, term)));
  const scorer = createScorer(context, fields[0].field, boost, [frequency], pooledStatistics(fields, context));
  const norms = fields.map(({ field }) => normsOf(context, field));
  const normOf = (doc: number): number => {
    const length = fields.reduce((sum, member, at) => sum + member.boost * decodeLength(norms[at]?.[doc] ?? 0), 0);
    return norms[0] ? encodeLength(Math.round(length)) : 1;
  };
  const names = fields.map(
    ({ field, boost: weight }) => field.name + (weight === 1 ? '' : `^${floatToString(weight)}`),
  );
  const description = `CombinedFieldQuery((${names.join(' ')})(${terms.join(' ')}))`;
  return {
    leaves: fields.map(({ field }) => ({
      kind: 'terms',
      field: field.name,
      boost,
      accepts: (term) => terms.includes(term),
    })),
    describe: () => description,
    async match(within) {
      const { docs, frequencies } = pooledFrequencies(context, members, within);
      return { docs, scores: frequencies.map((count, at) => scorer.score(count, normOf(docs[at]))) };
    },
    async explain(doc) {
      const [count] = pooledFrequencies(context, members, Int32Array.of(doc)).frequencies;
      if (!count) return noMatch('no matching term');
      return explainWeight(
        description,
        doc,
        scorer.explain(explained(count, `termFreq=${floatToString(count)}`), normOf(doc)),
      );
    },
  };
}

function pooledStatistics(fields: readonly BoostedField[], context: ShardContext): FieldStatistics {
  const all = fields.map(({ field }) => fieldStatistics(context, field));
  return {
    docCount: Math.max(...all.map(({ docCount }) => docCount)),
    sumTotalTermFrequency: all.reduce(
      (sum, each, at) => Math.trunc(sum + fields[at].boost * each.sumTotalTermFrequency),
      0,
    ),
  };
}
