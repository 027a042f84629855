import assert from 'node:assert/strict';
import { judgePaths } from '../../labs/checks/matchers';
import { faults, labWith, search } from './support';

const PRODUCTS = '# @load products 60';
const cheap = (bounds: object, rest = {}) => search({ query: { range: { price: bounds } }, ...rest });

describe('comparing searches', () => {
  const lab = labWith(PRODUCTS, {
    solution: cheap({ lt: 500 }),
    checks: { found: { search: 'matches', show: ['price'] } },
  });

  it('quotes a document that shows the mistake', async () => {
    assert.match(
      (await faults(lab, cheap({ lte: 500 })))[0],
      /^\d+ documents too many, such as document \d+ \(price 500\)\.$/,
    );
  });

  it('fails an answer that is right only on the visible data', async () => {
    const first = labWith('# @load products 3', {
      solution: search({ query: { term: { sku: 'SKU-09156' } } }),
      checks: { total: 'total' },
    });
    assert.match((await faults(first, search({ query: { ids: { values: ['1'] } } })))[0], /not on a second data set/);
  });

  it('judges all matches, whatever the size, the filter path or the kind of request', async () => {
    const query = JSON.stringify({ query: { range: { price: { lt: 500 } } } });
    for (const line of [
      'GET products/_search?size=1&filter_path=took',
      'POST products/_count',
      'POST products/_async_search',
    ]) {
      assert.deepEqual(await faults(lab, `${line}\n${query}`), [], line);
    }
    assert.deepEqual(await faults(lab, `GET products/_search/template\n{"source":${query}}`), []);
  });

  it('grades the last search, and says so', async () => {
    assert.deepEqual(await faults(lab, `${search({})}\n${cheap({ lt: 500 })}\nGET products/_mapping`), []);
    assert.match((await faults(lab, `${cheap({ lt: 500 })}\n${search({})}`))[0], /last search, on line 4/);
  });

  it('takes a count after a search for a cross-check', async () => {
    assert.deepEqual(await faults(lab, `${cheap({ lt: 500 })}\nGET products/_count`), []);
  });

  it('allows ties in any order, and nothing else', async () => {
    const page = (sort: unknown[]) => search({ from: 3, size: 7, sort });
    const sorted = labWith(PRODUCTS, { solution: page(['category']), checks: { order: 'order', page: 'page' } });
    assert.deepEqual(await faults(sorted, page(['category', { sku: 'desc' }])), []);
    assert.equal((await faults(sorted, page(['sku', 'category']))).length, 2);
  });

  it('passes over documents that the learner added to try the answer', async () => {
    const solution = 'PUT a/_alias/b';
    const alias = labWith('PUT a/_doc/1\n{}', { solution, checks: { found: { send: 'GET b/_search', finds: [1] } } });
    assert.deepEqual(await faults(alias, `${solution}\nPOST b/_doc\n{}\nPOST b/_bulk\n{"index":{}}\n{}`), []);
    assert.deepEqual(await faults(alias, `${solution}\nDELETE b/_doc/1`), [
      '1 document missing: document 1. Tested with `GET b/_search`.',
    ]);
  });
});

describe('comparing aggregations', () => {
  const grouped = (inner: object, name = 'groups', terms = {}) =>
    search({ aggs: { [name]: { terms: { field: 'category', ...terms }, aggs: inner } } });
  const average = { avg: { field: 'price' } };
  const labFor = (check: object) => labWith(PRODUCTS, { solution: grouped({ mean: average }), checks: { check } });

  it('ignores names, order and wrappers unless they are asked for', async () => {
    const wrapped = { all: { filter: { match_all: {} }, aggs: { numbers: { stats: { field: 'price' } } } } };
    assert.deepEqual(
      await faults(labFor({ aggregation: 'groups>mean' }), grouped(wrapped, 'x', { order: { _key: 'desc' } })),
      [],
    );
  });

  it('sees through a level with one bucket, and not through one with several', async () => {
    const kitchen = { term: { category: 'Kitchen' } };
    const solution = search({ query: kitchen, aggs: { mean: average } });
    const lab = labWith(PRODUCTS, { solution, checks: { mean: { aggregation: 'mean' } } });
    assert.deepEqual(await faults(lab, grouped({ mean: average }, 'groups', { include: ['Kitchen'] })), []);
    assert.equal((await faults(lab, grouped({ mean: average }, 'groups', { include: ['Outdoor'] }))).length, 1);
    assert.match((await faults(lab, grouped({ mean: average })))[0], /`groups > mean` is split over more buckets/);
  });

  it('can compare buckets without their counts', async () => {
    const rated = search({
      query: { exists: { field: 'rating' } },
      aggs: { groups: { terms: { field: 'category' } } },
    });
    const keysOnly = labFor({ aggregation: 'groups', counts: false });
    assert.deepEqual(await faults(keysOnly, rated), []);
    assert.match((await faults(keysOnly, grouped({}, 'groups', { size: 5 })))[0], /1 bucket missing/);
    assert.match((await faults(labFor({ aggregation: 'groups' }), rated))[0], /the count for/);
  });

  it('requires the names that the task gives, and only those', async () => {
    const lab = labFor({ aggregation: 'groups>mean', named: ['mean'] });
    assert.deepEqual(await faults(lab, grouped({ mean: average }, 'other')), []);
    assert.match((await faults(lab, grouped({ other: average })))[0], /no aggregation named `mean`/);
    assert.match((await faults(lab, grouped({ other: average, mean: { sum: { field: 'price' } } })))[0], /should be/);
  });

  it('says which bucket is missing or out of order', async () => {
    const lab = labFor({ aggregation: 'groups', order: 'count' });
    assert.match((await faults(lab, grouped({}, 'groups', { size: 5 })))[0], /1 bucket missing: "/);
    assert.match((await faults(lab, grouped({}, 'groups', { order: { _count: 'asc' } })))[0], /comes before/);
  });

  it('can compare counts without their keys', async () => {
    const bands = (...ranges: object[]) => search({ aggs: { bands: { range: { field: 'price', ranges } } } });
    const checks = { counts: { aggregation: 'bands', keys: 'ignore' } };
    const lab = labWith(PRODUCTS, { solution: bands({ to: 50 }, { from: 50 }), checks });
    assert.deepEqual(await faults(lab, bands({ from: 0, to: 50, key: 'low' }, { from: 50 })), []);
    assert.equal((await faults(lab, bands({ to: 51 }, { from: 51 }))).length, 1);
  });
});

describe('comparing responses', () => {
  it('compares the given paths with what the solution leads to', async () => {
    const write = (value: number) => `PUT a/_doc/1\n{"n":${value},"other":"${Math.random()}"}`;
    const lab = labWith('', { solution: write(1), checks: { same: { send: 'GET a/_doc/1', same: ['_source.n'] } } });
    assert.deepEqual(await faults(lab, write(1)), []);
    assert.match((await faults(lab, write(2)))[0], /`_source.n` is 2, and should be 1/);
  });

  const body = { 'a.b': { list: [{ n: 1 }, { n: 2 }] }, age: '48h', text: '2' };
  const cases: [string, unknown, unknown][] = [
    ['a.b.list.1.n', 2, '2'],
    ['a.b.list.*.n', [1, 2], [2, 1]],
    ['a.b.list.*.n', { $set: [2, 1] }, { $set: [1] }],
    ['a.b.list.*.n', { $min: 1, $max: 2 }, { $min: 2 }],
    ['a.b.list.*.n', { $includes: 2 }, { $includes: 3 }],
    ['a.b.list', { $count: 2 }, { $count: 1 }],
    ['a.b', { $hasKey: '^li' }, { $hasKey: '^n' }],
    ['age', { $quantity: '2d' }, { $quantity: '48m' }],
    ['text', { $oneOf: ['1', '2'] }, { $not: '2' }],
    ['text', { $matches: '^\\d$' }, null],
    ['gone', null, { $exists: true }],
    ['gone', { $exists: false }, { $max: 5 }],
  ];
  for (const [path, right, wrong] of cases) {
    it(`finds ${path} to be ${JSON.stringify(right)}, not ${JSON.stringify(wrong)}`, () => {
      assert.equal(judgePaths(body, { [path]: right }), undefined);
      assert.match(judgePaths(body, { [path]: wrong }) ?? '', /should be/);
    });
  }
});
