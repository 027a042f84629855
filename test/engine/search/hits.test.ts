import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('what a search shows', () => {
  const cluster = new TestCluster();
  const search = (body: object) => cluster.ok('POST /pots/_search', body);
  const highlight = async (query: object, options: object = {}) =>
    (await search({ query, highlight: { fields: { note: options } } })).hits.hits[0].highlight.note;

  before(() => {
    const properties = {
      note: { type: 'text' },
      glaze: { type: 'keyword' },
      price: { type: 'float' },
      fired: { type: 'date' },
      name: { type: 'completion' },
      lids: { type: 'nested', properties: { size: { type: 'long' } } },
    };
    const note =
      'Wedge the clay well. Centre it on the wheel, then open it slowly with both thumbs. Dry <b>clay</b> cracks!';
    return cluster.index('pots', { mappings: { properties } }, [
      {
        note,
        glaze: 'ash',
        price: 0.1,
        fired: '2024-03-01',
        name: { input: 'Tea bowl', weight: 2 },
        lids: [{ size: '4' }],
      },
      { note: 'Wheel thrown', glaze: 'ash', price: 5, name: { input: 'Teapot', weight: 9 } },
      { note: 'Coiled', glaze: 'salt', price: 3 },
    ]);
  });

  it('reads fields through the mapping, and doc values from the index', async () => {
    const fields = [{ field: 'fired', format: 'yyyy' }, 'lids.*'];
    const [hit] = (await search({ fields, docvalue_fields: ['price'] })).hits.hits;
    assert.deepEqual(hit.fields, { price: [Math.fround(0.1)], fired: ['2024'], lids: [{ size: [4] }] });
  });

  it('collapses, with each group as inner hits', async () => {
    const collapse = { field: 'glaze', inner_hits: { name: 'all', sort: 'price' } };
    const { hits } = (await search({ collapse, sort: { price: 'desc' } })).hits;
    const groups = hits.map((hit: any) => [hit._id, hit.inner_hits.all.hits.hits.map((inner: any) => inner._id)]);
    assert.deepEqual(groups, [
      ['2', ['1', '2']],
      ['3', ['3']],
    ]);
  });

  it('filters hits but not aggregations with post_filter', async () => {
    const result = await search({
      post_filter: { term: { glaze: 'salt' } },
      aggs: { top: { max: { field: 'price' } } },
    });
    assert.deepEqual([result.hits.total.value, result.aggregations.top.value], [1, 5]);
  });

  it('rescores only inside the window', async () => {
    const query = { rescore_query: { range: { price: { gt: 1 } } }, rescore_query_weight: 3 };
    const { hits } = (await search({ rescore: { window_size: 2, query } })).hits;
    assert.deepEqual(
      hits.map((hit: any) => [hit._id, hit._score]),
      [
        ['2', 4],
        ['1', 1],
        ['3', 1],
      ],
    );
  });

  it('counts up to track_total_hits', async () => {
    assert.deepEqual((await search({ track_total_hits: 2 })).hits.total, { value: 2, relation: 'gte' });
    assert.equal((await cluster.ok('GET /pots/_search?rest_total_hits_as_int')).hits.total, 3);
  });

  it('highlights sentences, marks a phrase as one span, and escapes on request', async () => {
    const clay = { match: { note: 'clay' } };
    assert.deepEqual(await highlight(clay, { fragment_size: 30, encoder: 'html' }), [
      'Wedge the <em>clay</em> well.',
      'Dry &lt;b&gt;<em>clay</em>&lt;&#x2F;b&gt; cracks!',
    ]);
    const phrase = { match_phrase: { note: 'the clay' } };
    assert.deepEqual(await highlight(phrase, { fragment_size: 30 }), ['Wedge <em>the clay</em> well.']);
    assert.match(
      (await highlight(phrase, { type: 'plain' }))[0],
      /^Wedge <em>the<\/em> <em>clay<\/em> well.*on the wheel/,
    );
  });

  it('does not highlight the words of a clause that did not match', async () => {
    const both = { match: { note: { query: 'wedge coiled', operator: 'and' } } };
    const [shown] = await highlight(
      { bool: { must: { match: { note: 'well' } }, should: both } },
      { fragment_size: 30 },
    );
    assert.equal(shown, 'Wedge the clay <em>well</em>.');
  });

  it('suggests terms, phrases and completions', async () => {
    const { suggest, hits } = await search({
      suggest: {
        text: 'whel thrown',
        term: { term: { field: 'note' } },
        phrase: { phrase: { field: 'note' } },
        typed: { prefix: 'te', completion: { field: 'name' } },
      },
    });
    assert.deepEqual(suggest.term[0].options[0], { text: 'wheel', score: 0.75, freq: 2 });
    assert.equal(suggest.phrase[0].options[0].text, 'wheel thrown');
    assert.deepEqual(
      suggest.typed[0].options.map((option: any) => option.text),
      ['Teapot', 'Tea bowl'],
    );
    assert.equal(hits.total.value, 0);
  });

  it('refuses a valid option that it does not have, and rejects an unknown one', async () => {
    assert.equal((await cluster.failure('POST /pots/_search', { profile: true })).status, 501);
    assert.equal(
      (await cluster.failure('POST /pots/_search', { sise: 1 })).reason,
      'Unknown key for a VALUE_NUMBER in [sise].',
    );
  });
});
