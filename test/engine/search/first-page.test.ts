// A first page leaves most matches unscored. Here it is held against the same search with every match scored.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestCluster } from '../support';

/** Each word with the share of documents that hold it. */
const SHARES = { tea: 0.9, cup: 0.6, pot: 0.3, milk: 0.1, lemon: 0.02, honey: 0.004, mint: 0.001, absent: 0 };
const word = fc.constantFrom(...Object.keys(SHARES));
const term = fc.tuple(fc.constantFrom('text', 'flat'), word).map(([field, value]) => ({ term: { [field]: value } }));
const match = fc.array(word, { minLength: 2, maxLength: 5 }).map((words) => ({ match: { text: words.join(' ') } }));
const range = fc.nat(3000).map((gte) => ({ range: { number: { gte } } }));
const some = (most: number) => fc.array(fc.oneof(term, match), { maxLength: most });
const bool = fc.record(
  {
    should: some(3),
    must: some(2),
    filter: range,
    must_not: fc.oneof(term, range),
    minimum_should_match: fc.nat(2),
  },
  { requiredKeys: ['should'] },
);
const search = fc.record({
  query: fc.oneof(
    match,
    bool.map((clauses) => ({ bool: clauses })),
  ),
  from: fc.constantFrom(0, 0, 7),
  size: fc.constantFrom(1, 3, 10, 80),
  track_total_hits: fc.constantFrom<number | boolean>(true, false, 100, 1500, 2400),
});

function notes(count: number) {
  const draws = fc.sample(fc.noBias(fc.nat(99_999)), { seed: 1, numRuns: count * 8 }).map((draw) => draw / 100_000);
  return Array.from({ length: count }, (_, number) => {
    const held = Object.entries(SHARES).filter(([, share], at) => draws[number * 8 + at] < share);
    const words = held.map(([name], at) => `${name} `.repeat(1 + ((number + at) % 4) ** 2)).join('');
    const text = words + 'and '.repeat((number % 7) ** 3);
    return { number, text, flat: text };
  });
}

describe('a first page by relevance', () => {
  it('has the hits, scores and total that scoring every match gives', async () => {
    const cluster = new TestCluster();
    const properties = { flat: { type: 'text', similarity: 'boolean' } };
    await cluster.index('notes', { mappings: { properties } }, notes(3000));
    await cluster.ok('POST /notes/_delete_by_query', { query: { range: { number: { gte: 500, lt: 700 } } } });
    const hitsOf = async (body: object) => (await cluster.ok('POST /notes/_search', { ...body, _source: false })).hits;
    const property = fc.asyncProperty(search, async (body) => {
      assert.deepEqual(await hitsOf(body), await hitsOf({ ...body, post_filter: { match_all: {} } }));
    });
    await fc.assert(property, { seed: 9, numRuns: 600 });
  });
});
