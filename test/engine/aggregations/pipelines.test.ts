import assert from 'node:assert/strict';
import { countsOf, walksForSuite } from './walks';

/** The months add up to 36, 4, nothing, 34 and 2 kilometres. */
const months = (aggs: object = {}) => ({
  date_histogram: { field: 'day', calendar_interval: 'month', format: 'MM' },
  aggs: { km: { sum: { field: 'km' } }, ...aggs },
});

describe('pipeline aggregations', () => {
  const walks = walksForSuite();
  const NONE = undefined;

  // prettier-ignore
  const series: [what: string, pipeline: object, values: unknown[]][] = [
    ['derivative skips an empty bucket', { derivative: { buckets_path: 'km' } }, [NONE, -32, null, null, -32]],
    ['derivative can take a gap for zero', { derivative: { buckets_path: 'km', gap_policy: 'insert_zeros' } }, [NONE, -32, -4, 34, -32]],
    ['a count of zero is no gap', { serial_diff: { buckets_path: '_count', lag: 2 } }, [NONE, NONE, -3, 2, 1]],
    ['cumulative_sum runs through gaps', { cumulative_sum: { buckets_path: 'km' } }, [36, 40, 40, 74, 76]],
    ['normalize rescales', { normalize: { buckets_path: '_count', method: 'percent_of_sum' } }, [0.375, 0.125, 0, 0.375, 0.125]],
  ];
  for (const [what, pipeline, values] of series) {
    it(what, async () => {
      const { buckets } = await walks.one(months({ result: pipeline }));
      assert.deepEqual(
        buckets.map((bucket: any) => bucket.result?.value),
        values,
      );
    });
  }

  it('runs a pipeline after the one that it reads', async () => {
    const { buckets } = await walks.one(
      months({
        step: { serial_diff: { buckets_path: 'total' } },
        total: { cumulative_sum: { buckets_path: '_count' } },
      }),
    );
    assert.deepEqual(
      buckets.map((bucket: any) => bucket.step?.value),
      [NONE, 1, NONE, NONE, 1],
    );
  });

  it('counts the values seen so far', async () => {
    const aggs = {
      trails: { cardinality: { field: 'trail' } },
      seen: { cumulative_cardinality: { buckets_path: 'trails' } },
    };
    const { buckets } = await walks.one(months(aggs));
    assert.deepEqual(
      buckets.map((bucket: any) => bucket.seen.value),
      [1, 2, 2, 4, 4],
    );
  });

  it('sums up the buckets beside it', async () => {
    const found = await walks.all({
      months: months(),
      busiest: { max_bucket: { buckets_path: 'months>_count' } },
      usual: { avg_bucket: { buckets_path: 'months>km' } },
      withGaps: { avg_bucket: { buckets_path: 'months>km', gap_policy: 'insert_zeros' } },
      middle: { percentiles_bucket: { buckets_path: 'months.km', percents: [50] } },
    });
    assert.deepEqual(found.busiest, { value: 3, keys: ['01', '04'] });
    assert.deepEqual([found.usual.value, found.withGaps.value, found.middle.values], [19, 15.2, { '50.0': 34 }]);
  });

  it('follows a path through a named bucket to one of several metrics', async () => {
    const trails = { terms: { field: 'trail' }, aggs: { km: { stats: { field: 'km' } } } };
    const found = await walks.all({
      months: months({ trails }),
      lake: { sum_bucket: { buckets_path: "months>trails['lake']>km.max" } },
    });
    assert.equal(found.lake.value, 10);
  });

  it('sorts and cuts buckets, and drops those with only gaps', async () => {
    const found = await walks.one(months({ page: { bucket_sort: { sort: [{ km: 'desc' }], from: 1 } } }));
    assert.deepEqual(countsOf(found), ['04=3', '02=1', '05=1']);
  });
});
