// The best score among several queries, plus a share of the others.
import { illegalArgument } from '../../common';
import { floatToString } from '../../json';
import type { DocIds } from '../../store';
import { explained, noMatch } from '../explanations';
import { type BoundQuery, type Matches, type Query, scoreAt } from '../query';
import { combine } from './boolean';
import { describeAsClause } from './boolean-matching';
import { nestedClauseCounter } from './clause-limit';
import { MatchNone } from './constant';
import { inAtLeast, placesIn, scoreOf } from './matches';
import { delegateTo } from './wrappers';

export function bestOf(queries: readonly Query[], tieBreaker: number): Query {
  if (tieBreaker < 0 || tieBreaker > 1) throw illegalArgument('tieBreakerMultiplier must be in [0, 1]');
  const share = Math.fround(tieBreaker);
  return {
    async bind(context, boost) {
      const members: BoundQuery[] = [];
      const countNested = nestedClauseCounter();
      for (const query of queries) {
        const member = await query.bind(context, boost);
        countNested(member);
        members.push(member);
      }
      const simplified = members.map((member) => member.rewritten ?? member);
      const sum = share === 1 ? await combine('should', members.map(alreadyBound)).bind(context, boost) : undefined;
      const rewritten = sum?.rewritten ?? simplest(simplified, share);
      return { ...delegateTo(rewritten), rewritten, children: members, describe: () => describe(members, share) };
    },
  };
}

function alreadyBound(bound: BoundQuery): Query {
  return { bind: () => bound };
}

function simplest(members: readonly BoundQuery[], share: number): BoundQuery {
  if (members.length <= 1) return members[0] ?? new MatchNone('empty DisjunctionMaxQuery');
  const bound: BoundQuery = {
    describe: () => describe(members, share),
    async match(within, scored) {
      const all: Matches[] = [];
      for (const member of members) all.push(await member.match(within, scored));
      const docs = inAtLeast(
        all.map((matches) => matches.docs),
        1,
      );
      return { docs, scores: scored ? bestScores(docs, all, share) : 0 };
    },
    async explain(doc) {
      const score = await scoreOf(bound, doc);
      const details = await Promise.all(members.map((member) => member.explain(doc)));
      if (score === undefined) return noMatch('No matching clause', details);
      const description = share === 0 ? 'max of:' : `max plus ${floatToString(share)} times others of:`;
      const matching = details.filter(({ matches }) => matches);
      return explained(score, description, matching);
    },
  };
  return bound;
}

function bestScores(docs: DocIds, all: readonly Matches[], share: number): Float32Array {
  const best = new Float32Array(docs.length);
  const others = new Float64Array(share === 0 ? 0 : docs.length);
  for (const matches of all) {
    const places = placesIn(docs, matches.docs);
    for (let at = 0; at < places.length; at++) {
      const score = scoreAt(matches, at);
      const place = places[at];
      if (share !== 0) others[place] += Math.min(score, best[place]);
      if (score > best[place]) best[place] = score;
    }
  }
  for (let at = 0; at < others.length; at++) best[at] += others[at] * share;
  return best;
}

function describe(members: readonly BoundQuery[], share: number): string {
  return `(${members.map(describeAsClause).join(' | ')})${share === 0 ? '' : `~${floatToString(share)}`}`;
}
