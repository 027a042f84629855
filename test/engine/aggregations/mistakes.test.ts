import assert from 'node:assert/strict';
import { walksForSuite } from './walks';

const KM = { sum: { field: 'km' } };
const TRAILS = { terms: { field: 'trail' } };
const MONTHS = { date_histogram: { field: 'day', calendar_interval: 'month' } };
const SOURCES = [{ trail: TRAILS }];

describe('mistakes in aggregations', () => {
  const walks = walksForSuite();

  // prettier-ignore
  const cases: [aggs: object, answer: string][] = [
    [{ a: { terms: { field: 'note' } } }, '400 Fielddata is disabled on [note]'],
    [{ a: { avg: { field: 'trail' } } }, '400 Field [trail] of type [keyword] is not supported for aggregation [avg]'],
    [{ a: { ...KM, aggs: { b: KM } } }, '400 Aggregator [a] of type [sum] cannot accept sub-aggregations'],
    [{ a: { ...KM, ...TRAILS } }, '400 Found two aggregation type definitions in [a]: [sum] and [terms]'],
    [{ a: { terms: { field: 'trail', order: { b: 'asc' } } } }, '400 The provided aggregation [b] either does not exist'],
    [{ a: { date_histogram: { field: 'day', interval: 'month' } } }, '[date_histogram] unknown field [interval]'],
    [{ a: { date_histogram: { field: 'day', calendar_interval: '2d' } } }, '400 The supplied interval [2d] could not be parsed'],
    [{ a: { date_histogram: { field: 'day', fixed_interval: '1s' } } }, '400 Trying to create too many buckets'],
    [{ a: { ...TRAILS, aggs: { b: { composite: { sources: SOURCES } } } } }, '400 [composite] aggregation cannot be used with a parent'],
    [{ a: { ip_prefix: { field: 'client' } } }, '400 [prefix_length] must be in range [0, 32]'],
    [{ a: { ...TRAILS, aggs: { top: { top_hits: { size: 1 } } } }, b: { max_bucket: { buckets_path: 'a>top[_source.rating]' } } }, '400 path not supported for [top]: [_source.rating]'],
    [{ a: { top_hits: { size: 0 } } }, '400 numHits must be > 0'],
    [{ a: TRAILS, b: { max_bucket: { buckets_path: 'a>km' } } }, '400 Validation Failed: 1: No aggregation [km] found for path [a>km];'],
    [{ a: { composite: { sources: SOURCES } }, b: { max_bucket: { buckets_path: 'a>_count' } } }, 'Unable to find unqualified multi-bucket'],
    [{ a: { ...TRAILS, aggs: { b: { cumulative_sum: { buckets_path: '_count' } } } } }, 'must have a histogram, date_histogram or auto_date_histogram as parent'],
    [{ a: { ...MONTHS, aggs: { b: { cumulative_sum: { buckets_path: 'b' } } } } }, 'Cyclical dependency found with pipeline aggregator [b]'],
    [{ a: { ...MONTHS, aggs: { b: { cumulative_sum: { buckets_path: '_key' } } } } }, 'got: [ZonedDateTime] at aggregation [_key]'],
    [{ a: { t_test: {} } }, '501 The embedded engine does not support the [t_test] aggregation'],
  ];
  it('cannot show a sum of dates past the year 9999 in a format with four digits for it', async () => {
    const mappings = { properties: { day: { type: 'date', format: 'strict_year' } } };
    await walks.cluster.index('far', { mappings }, [{ day: '9000' }, { day: '9000' }]);
    const { reason } = await walks.cluster.failure('POST /far/_search', { aggs: { a: { stats: { field: 'day' } } } });
    assert.match(reason, /^Cannot format stat \[sum\]/);
  });

  for (const [aggs, answer] of cases) {
    it(`answers ${answer}`, async () => {
      const failure = await walks.failure(aggs);
      assert.ok(failure.includes(answer), failure);
    });
  }
});
