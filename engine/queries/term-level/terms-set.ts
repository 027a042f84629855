import { badRequest, type ObjectReader } from '../../common';
import { isScalar, JsonObject } from '../../json';
import { compileAggregationScript, doubleOfResult, parseScript } from '../../scripting';
import type { ShardContext } from '../../search/shard-context';
import { explained, noMatch } from '../explanations';
import { minimumShouldMatch } from '../minimum-should-match';
import { commonOptions, fieldReader, onField, shardError } from '../options';
import type { BoundQuery, Matches, ParseContext, Query } from '../query';
import { addScores, inAtLeast, scoreOf, scoresFor } from '../scoring/matches';
import { valueQuery } from './term';

/** How many terms each document needs; Infinity where it does not say. */
type Minimum = (context: ShardContext) => (doc: number) => number;

export function parseTermsSet(body: JsonObject, context: ParseContext): Query {
  const [name, reader] = fieldReader('terms_set', body);
  const terms = (reader.array('terms') ?? []).filter(isScalar);
  const minimum = readMinimum(reader, terms.length, context);
  return commonOptions(reader)(
    onField(name, (field) => ({
      async bind(shard, boost) {
        const members: BoundQuery[] = [];
        for (const term of terms) members.push(await valueQuery(field, term, shard).bind(shard, boost));
        return bindCovering(members, minimum(shard));
      },
    })),
  );
}

function readMinimum(reader: ObjectReader, termCount: number, { cluster }: ParseContext): Minimum {
  const [name, rule] = [reader.string('minimum_should_match_field'), reader.string('minimum_should_match')];
  const written = reader.value('minimum_should_match_script');
  if ([name, rule, written].filter((given) => given !== undefined).length > 1) {
    throw badRequest(
      'illegal_argument_exception',
      'A field, a script or a value for minimum_should_match has already been specified. Cannot specify more than one.',
    );
  }
  if (rule !== undefined) return () => () => minimumShouldMatch(termCount, rule);
  if (written !== undefined) {
    const script = parseScript(written);
    const params = new JsonObject([...(script.params ?? []), ['num_terms', termCount]]);
    return (context) => {
      const run = compileAggregationScript(cluster, { ...script, params }).bind(context);
      return (doc) => Math.trunc(doubleOfResult(run(doc, 0)));
    };
  }
  return (context) => {
    if (name === undefined) throw badRequest('illegal_state_exception', 'No minimum should match has been specified');
    const column = context.fields.get(name)?.numbers(context);
    if (!column) throw shardError(`failed to find minimum_should_match field [${name}]`);
    return (doc) => (column.count(doc) > 0 ? Math.trunc(column.at(doc, 0)) : Infinity);
  };
}

function bindCovering(members: readonly BoundQuery[], minimumOf: (doc: number) => number): BoundQuery {
  const bound: BoundQuery = {
    children: members,
    describe: () => `CoveringQuery(queries=[${members.map((member) => member.describe()).join(', ')}])`,
    async match(within, scored) {
      const all: Matches[] = [];
      for (const member of members) all.push(await member.match(within, scored));
      const any = inAtLeast(
        all.map(({ docs }) => docs),
        1,
      );
      const [counts, totals] = [new Float64Array(any.length), new Float64Array(any.length)];
      for (const matches of all) {
        addScores(counts, any, { docs: matches.docs, scores: 1 });
        addScores(totals, any, matches);
      }
      const docs = any.filter((doc, at) => counts[at] >= minimumOf(doc));
      return { docs, scores: scoresFor({ docs: any, scores: new Float32Array(totals) }, docs) };
    },
    async explain(doc) {
      const score = await scoreOf(bound, doc);
      const details = await Promise.all(members.map((member) => member.explain(doc)));
      const count = details.filter(({ matches }) => matches).length;
      const summary = `${count} matches for ${Math.max(1, minimumOf(doc))} required matches`;
      return score === undefined ? noMatch(summary, details) : explained(score, `${summary}, sum of:`, details);
    },
  };
  return bound;
}
