import assert from 'node:assert/strict';
import { countsOf, walksForSuite } from './walks';

/** The months add up to 36, 4, nothing, 34 and 2 kilometres. */
const months = (aggs: object) => ({
  date_histogram: { field: 'day', calendar_interval: 'month', format: 'MM' },
  aggs: { km: { sum: { field: 'km' } }, ...aggs },
});

describe('scripts in aggregations', () => {
  const walks = walksForSuite();
  const monthly = async (result: object) =>
    (await walks.one(months({ result }))).buckets.map((bucket: any) => bucket.result?.value);

  it('make terms, which are text unless the request says otherwise', async () => {
    const terms = { script: "doc['km'].value / 10", size: 1 };
    const { text, number } = await walks.all({ text: { terms }, number: { terms: { ...terms, value_type: 'long' } } });
    assert.deepEqual([text.buckets, number.buckets], [[{ key: '0', doc_count: 4 }], [{ key: 0, doc_count: 4 }]]);
  });

  it('change each value of a field, as a double', async () => {
    assert.deepEqual(await walks.one({ sum: { field: 'km', script: '_value / 8' } }), { value: 9.5 });
  });

  it('read the score', async () => {
    assert.deepEqual(await walks.one({ max: { script: '_score' } }, { match_all: { boost: 3 } }), { value: 3 });
  });

  it('reduce the states of shards, with null for a month that no shard has', async () => {
    const scripts = {
      init_script: 'state.n = 0',
      map_script: 'state.n++',
      combine_script: 'state.n',
      reduce_script: 'states',
    };
    assert.deepEqual(await monthly({ scripted_metric: scripts }), [[3], [1], [null], [3], [1]]);
  });

  it('compute from the numbers of each bucket that is no gap', async () => {
    const script = { buckets_path: { km: 'km', walks: '_count' }, script: 'Math.floor(params.km / params.walks)' };
    assert.deepEqual(await monthly({ bucket_script: script }), [12, 4, undefined, 11, 2]);
  });

  it('slide a window over the earlier buckets, across gaps', async () => {
    const moving = { buckets_path: 'km', window: 2, script: 'MovingFunctions.sum(values)' };
    assert.deepEqual(await monthly({ moving_fn: moving }), [0, 36, undefined, 40, 38]);
  });

  it('choose buckets', async () => {
    const busy = { bucket_selector: { buckets_path: { km: 'km' }, script: 'params.km > 10' } };
    assert.deepEqual(countsOf(await walks.one(months({ busy }))), ['01=3', '04=3']);
  });
});
