import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('corners of a search', () => {
  const cluster = new TestCluster();
  const search = (body: object) => cluster.ok('POST /pots/_search', body);
  const highlights = async (query: object, options: object) =>
    (await search({ query, highlight: { fields: { body: {} }, ...options } })).hits.hits[0].highlight.body;

  before(() => {
    const properties = {
      title: { type: 'text', norms: false },
      body: { type: 'text', position_increment_gap: 0 },
      count: { type: 'integer' },
      labels: { type: 'flattened' },
      parts: { type: 'nested' },
      name: { type: 'completion' },
    };
    return cluster.index('pots', { mappings: { properties } }, [
      {
        title: 'Jug',
        body: ['Kiln clay on a wheel', 'slip under a cloth. Ash.'],
        labels: { colour: 'red' },
        name: 'Tall Ewer',
      },
    ]);
  });

  it('ignores minimum_should_match in a bool that only excludes', async () => {
    const query = { bool: { must_not: { term: { title: 'mug' } }, minimum_should_match: 1 } };
    assert.deepEqual(await cluster.ids('pots', { query }), ['1']);
  });

  it('wraps the failure of the main query, and not that of a filter or highlighter', async () => {
    const query = { term: { count: 'x' } };
    const typeOf = async (body: object) => (await cluster.failure('POST /pots/_search', body)).type;
    assert.equal(await typeOf({ query }), 'query_shard_exception');
    assert.equal(await typeOf({ aggs: { some: { filter: query } } }), 'number_format_exception');
    assert.equal(
      await typeOf({ highlight: { fields: { body: { highlight_query: query } } } }),
      'number_format_exception',
    );
    const combined = { combined_fields: { query: 'jug', fields: ['title', 'body'] } };
    assert.equal(await typeOf({ query: combined }), 'illegal_argument_exception');
  });

  it('finds the whole input of a completion field, also among the default fields', async () => {
    assert.deepEqual(await cluster.ids('pots', { query: { multi_match: { query: 'tall ewer' } } }), ['1']);
    assert.deepEqual(await cluster.ids('pots', { query: { match: { name: 'tall' } } }), []);
  });

  it('gives no inner hits for a must_not clause', async () => {
    const nested = { path: 'parts', query: { match_all: {} }, inner_hits: {} };
    const [hit] = (await search({ query: { bool: { must_not: { nested } } } })).hits.hits;
    assert.deepEqual([hit._id, hit.inner_hits], ['1', undefined]);
  });

  it('has no max_score when a point in time adds its tie-breaker to _score', async () => {
    const pit = { id: (await cluster.ok('POST /pots/_pit?keep_alive=1m')).id };
    const { hits } = await cluster.ok('POST /_search', { pit, sort: '_score' });
    assert.deepEqual([hits.max_score, hits.hits[0]._score], [null, 1]);
  });

  it('cuts the passage of a phrase across two values where its middle is', async () => {
    assert.deepEqual(await highlights({ match_phrase: { body: 'wheel slip under' } }, {}), [
      '<em>wheel\0slip under</em> a cloth. Ash.',
    ]);
  });

  it('marks the unfinished word of a phrase everywhere when fields need not match', async () => {
    assert.deepEqual(await highlights({ match_phrase_prefix: { body: 'kiln cl' } }, { require_field_match: false }), [
      '<em>Kiln</em> <em>clay</em> on a wheel',
      'slip under a <em>cloth</em>. Ash.',
    ]);
  });

  it('does not highlight the keys of a flattened field', async () => {
    const { hits } = await search({
      query: { term: { 'labels.colour': 'red' } },
      highlight: { fields: { 'labels.colour': {} } },
    });
    assert.deepEqual([hits.hits[0]._id, hits.hits[0].highlight], ['1', undefined]);
  });
});

describe('statistics of two shards', () => {
  const cluster = new TestCluster();
  before(() => {
    const documents = ['kiln clay pottery', 'pottery jug mug bowl vase salt', 'slip', 'ash'].map((body) => ({ body }));
    return cluster.index('pots', { settings: { number_of_shards: 2 } }, documents);
  });

  it('counts a shard for one fuzzy word because it holds the other', async () => {
    const query = { match: { body: { query: 'kilm asch', fuzziness: 1 } } };
    const { hits } = await cluster.ok('POST /pots/_search?search_type=dfs_query_then_fetch', { query });
    assert.deepEqual(
      hits.hits.map((hit: any) => hit._score),
      [1.085145, 0.8706019],
    );
  });

  it('counts every shard for a span, as for a term', async () => {
    const scoreOf = async (query: object) =>
      (await cluster.ok('POST /pots/_search?search_type=dfs_query_then_fetch', { query })).hits.max_score;
    const span = { span_first: { match: { span_term: { body: 'ash' } }, end: 1 } };
    assert.equal(await scoreOf(span), await scoreOf({ term: { body: 'ash' } }));
  });

  describe('where Elasticsearch gathers only some of them', () => {
    const search = async (query: object) =>
      (await cluster.ok('POST /wares/_search?search_type=dfs_query_then_fetch', { query })).hits.hits;
    before(() => {
      const mappings = { properties: { parts: { type: 'nested' } } };
      return cluster.index('wares', { settings: { number_of_shards: 2 }, mappings }, [
        { title: 'jug', body: 'kiln', parts: [{ note: 'glaze' }] },
        { title: 'jug', body: 'ash', parts: [{ note: 'glaze' }] },
        { title: 'jug', body: 'ash', parts: [{ note: 'salt' }] },
        { title: 'mug', body: 'jug', parts: [{ note: 'glaze' }, { note: 'slip' }] },
      ]);
    });

    it('takes the rarity of a combined word from the fields that hold it on the shard', async () => {
      const hits = await search({ combined_fields: { query: 'jug', fields: ['title', 'body'] } });
      assert.deepEqual([hits[0]._score, hits[1]._score], [1.2039728, 0.35667494]);
    });

    it('scores inner hits by their own shard when the parent takes no score', async () => {
      const query = { match: { 'parts.note': 'glaze' } };
      const hits = await search({ nested: { path: 'parts', query, score_mode: 'none', inner_hits: {} } });
      assert.deepEqual(
        hits.map((hit: any) => hit.inner_hits.parts.hits.max_score),
        [0.4700036, 0.4700036, 0.6931471],
      );
    });
  });

  it('takes no phrase cutoff from an empty shard', async () => {
    await cluster.index('sparse', { settings: { number_of_shards: 3 } }, [{ body: 'pottery' }]);
    const suggest = { fix: { text: 'potery', phrase: { field: 'body' } } };
    assert.equal((await cluster.ok('POST /sparse/_search', { suggest })).suggest.fix[0].options[0].text, 'pottery');
  });

  it('drops a phrase suggestion that another shard rates below the text as typed', async () => {
    const optionsWith = async (confidence: number) => {
      const suggest = { fix: { text: 'potery', phrase: { field: 'body', confidence } } };
      return (await cluster.ok('POST /pots/_search', { suggest })).suggest.fix[0].options.map(({ text }: any) => text);
    };
    assert.deepEqual([await optionsWith(0), await optionsWith(1)], [['potery', 'pottery'], []]);
  });
});

describe('a runtime double', () => {
  it('can be NaN', async () => {
    const cluster = new TestCluster();
    await cluster.index('readings', { mappings: { runtime: { level: { type: 'double' } } } }, [{ level: 'NaN' }]);
    const { hits } = await cluster.ok('POST /readings/_search', { fields: ['level'] });
    assert.deepEqual(hits.hits[0].fields, { level: ['NaN'] });
  });
});
