import assert from 'node:assert/strict';
import { walksForSuite } from './walks';

/** To six digits, so that a table can hold the numbers. */
const rounded = (value: unknown) =>
  JSON.parse(JSON.stringify(value), (_key, item) => (typeof item === 'number' ? Number(item.toPrecision(6)) : item));

describe('metric aggregations', () => {
  const walks = walksForSuite();

  // prettier-ignore
  const cases: [what: string, aggregation: object, result: object][] = [
    ['stats', { stats: { field: 'km' } }, { count: 8, min: 2, max: 20, avg: 9.5, sum: 76 }],
    ['an average with a stand-in and a format', { avg: { field: 'rating', missing: 0, format: '0.0' } }, { value: 2.0125, value_as_string: '2.0' }],
    ['the latest date', { max: { field: 'day', format: 'MMM d' } }, { value: 1714520000000, value_as_string: 'May 1' }],
    ['the least of nothing', { min: { field: 'unmapped' } }, { value: null }],
    ['the sum of nothing', { sum: { field: 'unmapped' } }, { value: 0 }],
    ['values, not documents', { value_count: { field: 'tags' } }, { value: 4 }],
    ['distinct values', { cardinality: { field: 'trail' } }, { value: 4 }],
    ['a weighted average', { weighted_avg: { value: { field: 'km' }, weight: { field: 'wet' } } }, { value: 10.6667 }],
    ['percentiles between values', { percentiles: { field: 'km', percents: [50, 100, 10] } }, { values: { '10.0': 3.4, '50.0': 9, '100.0': 20 } }],
    ['HDR percentiles at the top of a cell', { percentiles: { field: 'km', percents: [55], hdr: { number_of_significant_value_digits: 1 } } }, { values: { '55.0': 8.375 } }],
    ['percentile ranks', { percentile_ranks: { field: 'km', values: [2, 9, 17], keyed: false } }, { values: [{ key: 2, value: 6.25 }, { key: 9, value: 50 }, { key: 17, value: 87.5 }] }],
    ['the median absolute deviation', { median_absolute_deviation: { field: 'km' } }, { value: 4 }],
    ['bounds across the date line', { geo_bounds: { field: 'start' } }, { bounds: { top_left: { lat: 20, lon: 170 }, bottom_right: { lat: 10, lon: -170 } } }],
    ['a boxplot', { boxplot: { field: 'km' } }, { min: 2, max: 20, q1: 5.5, q2: 9, q3: 12.5, lower: 2, upper: 20 }],
    ['top_metrics', { top_metrics: { sort: { km: 'desc' }, size: 2, metrics: [{ field: 'trail' }, { field: 'rating' }] } }, { top: [{ sort: [20], metrics: { trail: 'coast', rating: null } }, { sort: [14], metrics: { trail: 'ridge', rating: 3.5 } }] }],
    ['string_stats', { string_stats: { field: 'tags' } }, { count: 4, min_length: 5, max_length: 5, avg_length: 5, entropy: 2.64644 }],
  ];
  for (const [what, aggregation, result] of cases) {
    it(`gives ${what}`, async () => assert.deepEqual(rounded(await walks.one(aggregation)), result));
  }

  it('gives the same variance in extended_stats and matrix_stats', async () => {
    const { spread, matrix } = rounded(
      await walks.all({ spread: { extended_stats: { field: 'km' } }, matrix: { matrix_stats: { fields: ['km'] } } }),
    );
    assert.deepEqual([spread.variance, spread.variance_sampling, matrix.fields[0].variance], [29.75, 34, 34]);
  });

  it('has no date to show for a sum of squared dates', async () => {
    assert.equal((await walks.one({ extended_stats: { field: 'day' } })).sum_of_squares_as_string, null);
  });

  it('writes doubles as Java does, and types the names on request', async () => {
    const aggs = { total: { sum: { field: 'km' }, meta: { unit: 'km' } } };
    const { text } = await walks.cluster.send('POST /walks/_search?typed_keys&filter_path=aggregations', { aggs });
    assert.equal(text, '{"aggregations":{"sum#total":{"meta":{"unit":"km"},"value":76.0}}}');
  });

  it('finds the top hits of each bucket', async () => {
    const longest = { top_hits: { size: 1, sort: { km: 'desc' }, _source: 'km' } };
    const { buckets } = await walks.one({ terms: { field: 'trail', size: 2 }, aggs: { longest } });
    const tops = buckets.map(({ longest: { hits } }: any) => [hits.total.value, hits.hits[0]._source]);
    assert.deepEqual(tops, [
      [3, { km: 14 }],
      [2, { km: 6 }],
    ]);
  });

  it("shows the search's fields in top hits that name none", async () => {
    const first = { size: 1, sort: 'km' };
    const aggs = { plain: { top_hits: first }, own: { top_hits: { ...first, fields: ['wet'] } } };
    const { plain, own } = (await walks.cluster.ok('POST /walks/_search', { fields: ['km'], aggs })).aggregations;
    assert.deepEqual([plain.hits.hits[0].fields, own.hits.hits[0].fields], [{ km: [2] }, { wet: [false] }]);
  });

  it('orders terms by top_metrics', async () => {
    const latest = { top_metrics: { sort: { day: 'desc' }, metrics: { field: 'km' } } };
    const counts = await walks.counts({ terms: { field: 'trail', order: { 'latest.km': 'asc' } }, aggs: { latest } });
    assert.deepEqual(counts, ['lake=2', 'forest=1', 'ridge=3', 'coast=1']);
  });
});
