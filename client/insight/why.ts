// "Why didn't this match?" It asks only public APIs, so it works on the embedded engine and on real clusters alike.
import { exactJsonAt, type Target, type WireRequest } from '../../syntax';
import { decodeLeniently } from '../connections';
import type { Placed } from './clauses';
import { closestDocument } from './closest';
import { blame } from './compound';
import { type Hit, Search } from './search';
import { Subject } from './subject';
import type { Finding, MatchExplanation } from './types';
import { code, codeList, documents } from './wording';

export interface WhyOptions {
  /** The document that should have matched. Without it, a search with no hits is explained by its nearest miss. */
  readonly id?: string;
  readonly signal?: AbortSignal;
}

/** Throws an `InsightError` for a request that is no search, or that fails. */
export async function whyNoMatch(
  target: Target,
  request: WireRequest,
  options: WhyOptions = {},
): Promise<MatchExplanation> {
  const search = new Search(target, request, options.signal);
  const total = await search.count(search.query, {
    post_filter: search.body.get('post_filter'),
    min_score: search.option('min_score'),
  });
  const id = options.id ?? search.id;
  if (id !== undefined) return explainDocument(search, id, total);
  if (total > 0) {
    const advice = pageNote(search, total) ?? 'Give the id of one that is missing.';
    const summary = `The search matches ${documents(total)}. ${advice}`;
    return { summary, findings: [] };
  }
  const hit = await closestDocument(search, queriesOf(search));
  if (hit) return explainHit(search, hit, `Nothing matches. The closest document is ${nameOf(hit)}.`);
  const summary =
    `${indicesOf(search)} has no searchable document at all. Check the name, an alias's filter, and whether ` +
    'the documents were written and have been refreshed.';
  return { summary, findings: [] };
}

async function explainDocument(search: Search, id: string, total: number): Promise<MatchExplanation> {
  const hits = await search.hits({ ids: { values: [id] } }, 10);
  if (hits.length === 0) return { summary: await whyUnseen(search, id), findings: [] };
  const others = hits.slice(1).map(({ index }) => index);
  const twins =
    others.length > 0 ? ` That id is also in ${codeList(others)}; search one index to ask about those.` : '';
  const explanation = await explainHit(search, hits[0], `The document ${nameOf(hits[0])} does not match.${twins}`);
  if (explanation.findings.length > 0) return explanation;
  const page =
    pageNote(search, total) ?? 'If it is not among the hits, check `size`, `from`, `search_after` and `collapse`.';
  return {
    ...explanation,
    summary: `The document ${nameOf(hits[0])} does match, of ${documents(total)} in all. ${page}${twins}`,
  };
}

async function explainHit(search: Search, hit: Hit, summary: string): Promise<MatchExplanation> {
  const subject = await Subject.of(search, hit);
  const findings: Finding[] = [];
  for (const query of queriesOf(search)) findings.push(...(await blame(subject, query)));
  if (findings.length === 0) findings.push(...(await blameMinimumScore(subject)));
  return { summary, document: { index: hit.index, id: hit.id }, findings };
}

async function blameMinimumScore({ search, filter }: Subject): Promise<Finding[]> {
  const minimum = search.option('min_score');
  if (minimum === undefined) return [];
  const query = { bool: { must: [search.query], filter } };
  if ((await search.count(query, { min_score: minimum })) > 0) return [];
  const [hit] = await search.hits(query, 1);
  return [
    {
      path: 'min_score',
      clause: minimum,
      message: `The query matches, but its score of ${hit?.score} is below \`min_score\`.`,
    },
  ];
}

async function whyUnseen(search: Search, id: string): Promise<string> {
  const stored = await search.lookUp(`/${search.indices}/_doc/${encodeURIComponent(id)}?_source=false`);
  if (exactJsonAt(stored, 'found') !== true)
    return `${indicesOf(search)} has no searchable document with the id ${code(id)}.`;
  return (
    `The document ${code(id)} is stored, but no search of ${indicesOf(search)} sees it. Either it has not been ` +
    "refreshed yet, or an alias's filter or the routing leaves it out."
  );
}

function queriesOf({ query, body }: Search): Placed[] {
  const postFilter = body.get('post_filter');
  return [{ clause: query, path: 'query' }, ...(postFilter ? [{ clause: postFilter, path: 'post_filter' }] : [])];
}

function pageNote(search: Search, total: number): string | undefined {
  if (search.option('size') === '0') return 'No hits are returned, because `size` is 0.';
  return Number(search.option('from')) >= total ? 'No hits are returned, because `from` skips them all.' : undefined;
}

function nameOf({ id, index }: Hit): string {
  return `${code(id)} in ${code(index)}`;
}

function indicesOf({ indices }: Search): string {
  return code(decodeLeniently(indices));
}
