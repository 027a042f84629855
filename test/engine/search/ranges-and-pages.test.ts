// Ranges and first pages take short cuts over plain numbers. Here they are held against a filter and a full sort.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestCluster } from '../support';

const value = fc.constantFrom(-1e300, -2.5, -1, -5e-324, 0, 5e-324, 1, 1.0000000000000002, 2.5, 7, 1e300);
const values = fc.array(value, { minLength: 1, maxLength: 60, size: 'max' });
const BOUNDS = {
  gt: (left: number, right: number) => left > right,
  gte: (left: number, right: number) => left >= right,
  lt: (left: number, right: number) => left < right,
  lte: (left: number, right: number) => left <= right,
};

async function clusterOf(sizes: number[]) {
  const cluster = new TestCluster();
  await cluster.index(
    'things',
    { mappings: { properties: { size: { type: 'double' } } } },
    sizes.map((size) => ({ size })),
  );
  return { cluster, things: sizes.map((size, at) => ({ id: String(at + 1), size })) };
}

const idsOf = (things: { id: string }[]) => things.map(({ id }) => id);

describe('ranges and first pages', () => {
  it('finds the values between any two bounds', async () => {
    const ends = fc.tuple(fc.constantFrom(...(['gt', 'gte'] as const)), fc.constantFrom(...(['lt', 'lte'] as const)));
    const property = fc.asyncProperty(values, ends, value, value, async (sizes, [lower, upper], low, high) => {
      const { cluster, things } = await clusterOf(sizes);
      const expected = things.filter(({ size }) => BOUNDS[lower](size, low) && BOUNDS[upper](size, high));
      const query = { range: { size: { [lower]: low, [upper]: high } } };
      assert.deepEqual(await cluster.ids('things', { query, size: 100 }), idsOf(expected));
    });
    await fc.assert(property, { seed: 4, numRuns: 150 });
  });

  it('puts the first by value or score on the page, and breaks ties by the next key or by arrival', async () => {
    const property = fc.asyncProperty(values, fc.integer({ min: 1, max: 12 }), async (sizes, size) => {
      const { cluster, things } = await clusterOf(sizes);
      const check = async (body: object, expected: typeof things) =>
        assert.deepEqual(await cluster.ids('things', { ...body, size }), idsOf(expected.slice(0, size)));
      const rising = (all: typeof things) => all.toSorted((left, right) => left.size - right.size);
      await check({ sort: 'size' }, rising(things));
      await check({ sort: { size: 'desc' } }, rising(things.toReversed()).reverse());
      await check({ sort: ['size', { _doc: 'desc' }] }, rising(things.toReversed()));
      const script = { source: "doc['size'].value > 1 ? 2 : 1" };
      const largeFirst = things.toSorted((left, right) => Number(right.size > 1) - Number(left.size > 1));
      await check({ query: { script_score: { query: { match_all: {} }, script } } }, largeFirst);
    });
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });
});
