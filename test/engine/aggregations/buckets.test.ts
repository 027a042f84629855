import assert from 'node:assert/strict';
import { countsOf, walksForSuite } from './walks';

const MONTHS = { field: 'day', calendar_interval: 'month', format: 'MM' };
const RIDGE = { term: { trail: 'ridge' } };

describe('bucket aggregations', () => {
  const walks = walksForSuite();

  // prettier-ignore
  const cases: [what: string, aggregation: object, counts: string][] = [
    ['terms break ties by key', { terms: { field: 'trail' } }, 'ridge=3 lake=2 coast=1 forest=1'],
    ['terms count a document under each value', { terms: { field: 'tags', missing: 'none' } }, 'none=5 steep=2 views=2'],
    ['terms keep to include and exclude', { terms: { field: 'trail', include: '.*e.*', exclude: ['lake'] } }, 'ridge=3 forest=1'],
    ['terms show booleans by name', { terms: { field: 'wet' } }, 'false=5 true=3'],
    ['terms order by a metric, an average of nothing being the greatest', { terms: { field: 'trail', order: { r: 'desc' } }, aggs: { r: { avg: { field: 'rating' } } } }, 'coast=1 lake=2 ridge=3 forest=1'],
    ['multi_terms join keys', { multi_terms: { terms: [{ field: 'trail' }, { field: 'wet' }], size: 2 } }, 'lake|false=2 ridge|true=2'],
    ['rare_terms start with the rarest', { rare_terms: { field: 'trail', max_doc_count: 2 } }, 'coast=1 forest=1 lake=2'],
    ['significant terms that tie come as on a cluster', { significant_terms: { field: 'trail', min_doc_count: 1, percentage: {} } }, 'forest=1 coast=1 lake=2 ridge=3'],
    ['histograms fill gaps and extend', { histogram: { field: 'km', interval: 4, offset: 1, extended_bounds: { max: 22 } } }, '1=2 5=2 9=2 13=1 17=1 21=0'],
    ['histograms keep to hard bounds', { histogram: { field: 'km', interval: 5, hard_bounds: { min: 5, max: 10 } } }, '5=2 10=3'],
    ['date histograms list an empty month', { date_histogram: MONTHS }, '01=3 02=1 03=0 04=3 05=1'],
    ['date histograms cut at midnight in the zone', { date_histogram: { ...MONTHS, time_zone: 'Europe/Oslo', min_doc_count: 1 } }, '01=2 02=2 04=3 05=1'],
    ['auto_date_histogram counts its quarters from the first month', { auto_date_histogram: { field: 'day', buckets: 2, format: 'MM' } }, '01=4 04=4'],
    ['ranges leave out their upper end', { range: { field: 'km', ranges: [{ from: 10 }, { to: 10 }, { from: 4, to: 8, key: 'easy' }] } }, '*-10.0=4 easy=2 10.0-*=4'],
    ['ranges compare floats as floats', { range: { field: 'rating', ranges: [{ to: 1.1 }] } }, '*-1.1=0'],
    ['date ranges take date math', { date_range: { field: 'day', format: 'yyyy-MM-dd', ranges: [{ from: '2024-04-20||/M', to: '2024-04-01||+1M' }] } }, '2024-04-01-2024-05-01=3'],
    ['address ranges take masks', { ip_range: { field: 'client', ranges: [{ mask: '10.0.0.0/24' }, { from: '10.0.1.0' }] } }, '10.0.0.0/24=2 10.0.1.0-*=3'],
    ['ip_prefix groups by subnet', { ip_prefix: { field: 'client', prefix_length: 16, min_doc_count: 2 } }, '10.0.0.0=3'],
    ['geo_distance starts its first ring at a star', { geo_distance: { field: 'start', origin: '10,171', unit: 'km', ranges: [{ to: 200 }, { from: 200 }] } }, '*-200.0=1 200.0-*=1'],
    ['grids break ties by the later cell', { geotile_grid: { field: 'start', precision: 1 } }, '1/1/0=1 1/0/0=1'],
    ['adjacency_matrix leaves out empty pairs', { adjacency_matrix: { filters: { r: RIDGE, l: { term: { trail: 'lake' } }, w: { term: { wet: true } } } } }, 'l=2 r=3 r&w=2 w=3'],
    ['variable_width_histogram joins nearest values', { variable_width_histogram: { field: 'km', buckets: 2 } }, '8=7 20=1'],
  ];
  for (const [what, aggregation, counts] of cases) {
    it(what, async () => assert.equal((await walks.counts(aggregation)).join(' '), counts));
  }

  it('lists terms that the query left out when min_doc_count is 0', async () => {
    const counts = await walks.counts({ terms: { field: 'trail', min_doc_count: 0, size: 2 } }, RIDGE);
    assert.deepEqual(counts, ['ridge=3', 'coast=0']);
  });

  it('narrows with filters and missing, and widens with global', async () => {
    const found = await walks.all(
      {
        split: { filters: { filters: { wet: { term: { wet: true } } }, other_bucket_key: 'dry' } },
        untagged: { missing: { field: 'tags' } },
        everything: { global: {} },
      },
      RIDGE,
    );
    assert.deepEqual(found, {
      split: { buckets: { wet: { doc_count: 2 }, dry: { doc_count: 1 } } },
      untagged: { doc_count: 1 },
      everything: { doc_count: 8 },
    });
  });

  it('counts nested documents, and their walks on the way back', async () => {
    const names = { terms: { field: 'stops.name', size: 1 }, aggs: { walks: { reverse_nested: {} } } };
    const found = await walks.one({ nested: { path: 'stops' }, aggs: { names } });
    assert.equal(found.doc_count, 5);
    assert.deepEqual(found.names.buckets, [{ key: 'hut', doc_count: 3, walks: { doc_count: 2 } }]);
  });

  it('pages through a composite without a gap or a repeat', async () => {
    const sources = [
      { trail: { terms: { field: 'trail', missing_bucket: true } } },
      { wet: { terms: { field: 'wet', order: 'desc' } } },
    ];
    const seen: string[] = [];
    for (let page = await walks.one({ composite: { sources, size: 2 } }); page.after_key;) {
      seen.push(...page.buckets.map(({ key, doc_count }: any) => `${key.trail}/${key.wet}=${doc_count}`));
      page = await walks.one({ composite: { sources, size: 2, after: page.after_key } });
    }
    assert.equal(seen.join(' '), 'null/false=1 coast/false=1 forest/true=1 lake/false=2 ridge/true=2 ridge/false=1');
  });

  it('scores significant words against the whole index', async () => {
    const found = await walks.one({ significant_text: { field: 'note', min_doc_count: 2 } }, RIDGE);
    assert.deepEqual([found.doc_count, found.bg_count, ...countsOf(found)], [3, 8, 'windy=3', 'summit=2', 'path=2']);
    assert.ok(Math.abs(found.buckets[0].score - (1 - 3 / 8) * (8 / 3)) < 1e-12);
  });

  it('samples the best matches, and at most so many of each value', async () => {
    const aggs = { trails: { terms: { field: 'trail' } } };
    const query = { match: { note: 'windy summit path' } };
    const plain = await walks.one({ sampler: { shard_size: 2 }, aggs }, query);
    const varied = await walks.one({ diversified_sampler: { field: 'trail', shard_size: 2 }, aggs }, query);
    assert.deepEqual([countsOf(plain.trails), countsOf(varied.trails)], [['ridge=2'], ['lake=1', 'ridge=1']]);
  });

  it('crosses a join in both directions', async () => {
    const { cluster } = walks;
    await cluster.index('posts', {
      mappings: { properties: { link: { type: 'join', relations: { post: 'reply' } } } },
    });
    await cluster.ok('PUT /posts/_doc/1', { link: 'post', votes: 1 });
    await cluster.ok('PUT /posts/_doc/2', { link: 'post', votes: 2 });
    for (const id of [3, 4])
      await cluster.ok(`PUT /posts/_doc/${id}?routing=2`, { link: { name: 'reply', parent: '2' } });
    const up = { parent: { type: 'reply' }, aggs: { votes: { sum: { field: 'votes' } } } };
    const { aggregations } = await cluster.ok('POST /posts/_search', {
      aggs: { down: { children: { type: 'reply' }, aggs: { up } } },
    });
    assert.deepEqual(aggregations.down, { doc_count: 2, up: { doc_count: 1, votes: { value: 2 } } });
  });
});
