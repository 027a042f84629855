import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestCluster } from '../support';
import { countsOf } from './walks';

const MAPPINGS = { properties: { letter: { type: 'keyword' }, amount: { type: 'long' } } };

describe('terms over several shards', () => {
  /** An index has one shard, so each word stands for a shard and each of its letters for a document. */
  async function topLetters(shards: string[], options: object) {
    const cluster = new TestCluster();
    for (const [at, letters] of shards.entries()) {
      await cluster.index(
        `letters-${at}`,
        { mappings: MAPPINGS },
        [...letters].map((letter) => ({ letter })),
      );
    }
    const aggs = { top: { terms: { field: 'letter', show_term_doc_count_error: true, ...options } } };
    const { top } = (await cluster.ok('POST /letters-*/_search', { aggs })).aggregations;
    const bounds = top.buckets.map((bucket: any) => bucket.doc_count_error_upper_bound);
    return { counts: countsOf(top), bounds, error: top.doc_count_error_upper_bound, others: top.sum_other_doc_count };
  }

  const SHARDS = ['aaaaabbbcc', 'ccccbbba'];

  it('misses what a shard does not report, and says how much that can be', async () => {
    const found = await topLetters(SHARDS, { size: 2, shard_size: 2 });
    assert.deepEqual(found, { counts: ['b=6', 'a=5'], bounds: [0, 3], error: 6, others: 7 });
  });

  it('is exact when every shard reports all its terms', async () => {
    const found = await topLetters(SHARDS, { size: 2 });
    assert.deepEqual(found, { counts: ['a=6', 'b=6'], bounds: [0, 0], error: 0, others: 6 });
  });

  it('takes off only one when a shard stops at a count of one, as Elasticsearch does', async () => {
    assert.deepEqual((await topLetters(['aab', 'aac'], { size: 2, shard_size: 2 })).bounds, [1, 1]);
  });

  it('cannot bound the error of the rarest terms', async () => {
    assert.equal((await topLetters(SHARDS, { size: 1, shard_size: 1, order: { _count: 'asc' } })).error, -1);
  });
});

describe('buckets of any documents', () => {
  const documents = fc.array(
    fc.record({
      letter: fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 2 }),
      amount: fc.array(fc.integer({ min: -30, max: 30 }), { maxLength: 2 }),
    }),
    { minLength: 1, maxLength: 25 },
  );

  it('hold what a plain count finds, on any number of shards', () =>
    fc.assert(
      fc.asyncProperty(documents, fc.integer({ min: 1, max: 3 }), async (all, shards) => {
        const cluster = new TestCluster();
        await cluster.index('any', { settings: { number_of_shards: shards }, mappings: MAPPINGS }, all);
        const tens = { histogram: { field: 'amount', interval: 10, min_doc_count: 1 } };
        const aggs = {
          letters: {
            terms: { field: 'letter', order: { _key: 'asc' } },
            aggs: { tens, sum: { sum: { field: 'amount' } } },
          },
        };
        const { buckets } = (await cluster.ok('POST /any/_search', { aggs })).aggregations.letters;
        const expected = [...new Set(all.flatMap(({ letter }) => letter))].sort().map((key) => {
          const amounts = all.filter(({ letter }) => letter.includes(key)).map(({ amount }) => amount);
          const counts = [-30, -20, -10, 0, 10, 20, 30]
            .map((from) => ({
              key: from,
              doc_count: amounts.filter((own) => own.some((each) => each >= from && each < from + 10)).length,
            }))
            .filter(({ doc_count }) => doc_count > 0);
          return {
            key,
            doc_count: amounts.length,
            tens: { buckets: counts },
            sum: { value: amounts.flat().reduce((a, b) => a + b, 0) },
          };
        });
        assert.deepEqual(buckets, expected);
      }),
      { seed: 4, numRuns: 40 },
    ));
});
