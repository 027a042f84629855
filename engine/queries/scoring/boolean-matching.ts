// Runs the clauses of a boolean query, each on only those documents that the ones before it have left.
import type { Task } from '../../common';
import { type DocIds, subtract } from '../../store';
import { explained, noMatch } from '../explanations';
import type { BoundQuery, Explanation, Matches, ScorePart } from '../query';
import { inAtLeast, NO_MATCHES, scoreOf, scoresFor, sumScores } from './matches';

export type Occur = 'must' | 'filter' | 'should' | 'must_not';

export interface Clause<Member> {
  readonly occur: Occur;
  readonly query: Member;
}

const SIGNS: Readonly<Record<Occur, string>> = { must: '+', filter: '#', should: '', must_not: '-' };

export class BoundBoolean implements BoundQuery {
  readonly cost: number | undefined;
  private readonly required: readonly Clause<BoundQuery>[];

  constructor(
    readonly task: Task,
    readonly clauses: readonly Clause<BoundQuery>[],
    readonly minimum: number,
  ) {
    // Among clauses of unknown cost, filters go first so that fewer documents are scored.
    const rank = ({ occur, query }: Clause<BoundQuery>): number => query.cost ?? (occur === 'filter' ? 1e10 : 2e10);
    this.required = clauses
      .filter(({ occur }) => occur === 'must' || occur === 'filter')
      .sort((left, right) => rank(left) - rank(right));
    const total = this.those('should').reduce((sum, { cost }) => sum + (cost ?? NaN), 0);
    this.cost = this.required.length > 0 ? this.required[0].query.cost : Number.isNaN(total) ? undefined : total;
  }

  async match(within: DocIds, scored: boolean): Promise<Matches> {
    let docs = within;
    const musts: Matches[] = [];
    const excluded = this.those('must_not');
    for (const { occur, query } of this.required) {
      // A script runs last, as in Lucene: other clauses may be there to keep it from documents that it would fail on.
      if (query.cost === Infinity) docs = await this.without(excluded.splice(0), docs);
      const matches = await query.match(docs, scored && occur === 'must');
      if (matches.docs.length === 0) return NO_MATCHES;
      if (occur === 'must') musts.push(matches);
      docs = matches.docs;
    }
    const needed = this.required.length > 0 ? this.minimum : Math.max(1, this.minimum);
    const shoulds = scored || needed > 0 ? await this.matchEach(this.those('should'), docs, scored) : [];
    if (needed > 0) docs = inAtLeast(shoulds.map(docsOf), needed);
    docs = await this.without(excluded, docs);
    return { docs, scores: scored ? totalScores(docs, musts, shoulds) : 0 };
  }

  scoreParts(): ScorePart[] | undefined {
    // Those who ask match twice, which a script would make slow.
    if (this.clauses.some(({ query }) => query.cost === Infinity)) return undefined;
    const parts = [...this.those('must'), ...this.those('should')].map((query) => query.scoreParts?.());
    if (!parts.every((part) => part !== undefined)) return undefined;
    const needsAnyOne = this.minimum <= 1 && this.clauses.every(({ occur }) => occur === 'should');
    return needsAnyOne ? parts.flat() : parts.flat().map((part) => ({ ...part, isSufficient: false }));
  }

  async explain(doc: number): Promise<Explanation> {
    const details: Explanation[] = [];
    const hits: Occur[] = [];
    let failed = false;
    for (const clause of this.clauses) {
      const inner = await clause.query.explain(doc);
      const detail = explainClause(clause, inner);
      if (detail) details.push(detail);
      if (inner.matches) hits.push(clause.occur);
      failed ||= detail?.matches === false;
    }
    if (failed) return noMatch('Failure to meet condition(s) of required/prohibited clause(s)', details);
    if (hits.length === 0) return noMatch('No matching clauses', details);
    const score = await scoreOf(this, doc);
    if (score !== undefined) return explained(score, 'sum of:', details);
    return noMatch(`Failure to match minimum number of optional clauses: ${this.minimum}`, details);
  }

  describe(): string {
    const text = this.clauses.map(({ occur, query }) => SIGNS[occur] + describeAsClause(query)).join(' ');
    return this.minimum > 0 ? `(${text})~${this.minimum}` : text;
  }

  private async without(excluded: readonly BoundQuery[], within: DocIds): Promise<DocIds> {
    let docs = within;
    for (const query of excluded) docs = subtract(docs, (await query.match(docs, false)).docs);
    return docs;
  }

  private those(occur: Occur): BoundQuery[] {
    return this.clauses.filter((clause) => clause.occur === occur).map(({ query }) => query);
  }

  private async matchEach(queries: readonly BoundQuery[], docs: DocIds, scored: boolean): Promise<Matches[]> {
    const all: Matches[] = [];
    for (const query of queries) {
      all.push(await query.match(docs, scored));
      if (this.task.isDue) await this.task.pause();
    }
    return all;
  }
}

/** A boolean query inside another is put in parentheses. */
export function describeAsClause(query: BoundQuery): string {
  return query instanceof BoundBoolean || query.isBoolean ? `(${query.describe()})` : query.describe();
}

function docsOf({ docs }: Matches): DocIds {
  return docs;
}

/** The required and the optional clauses are summed and rounded apart, and then added. */
function totalScores(docs: DocIds, musts: readonly Matches[], shoulds: readonly Matches[]): Float32Array | number {
  if (shoulds.length === 0 && musts.length <= 1) return musts.length === 0 ? 0 : scoresFor(musts[0], docs);
  const scores = sumScores(docs, shoulds);
  if (musts.length === 0) return scores;
  const required = sumScores(docs, musts);
  for (let at = 0; at < scores.length; at++) scores[at] += required[at];
  return scores;
}

function explainClause({ occur, query }: Clause<BoundQuery>, inner: Explanation): Explanation | undefined {
  if (occur === 'should') return inner.matches ? inner : undefined;
  if (occur === 'must_not') {
    return inner.matches ? noMatch(`match on prohibited clause (${query.describe()})`, [inner]) : undefined;
  }
  if (!inner.matches) return noMatch(`no match on required clause (${query.describe()})`, [inner]);
  if (occur === 'must') return inner;
  const unscored = explained(1, query.describe());
  return explained(0, 'match on required clause, product of:', [explained(0, '# clause'), unscored]);
}
