import assert from 'node:assert/strict';
import { TestCluster } from '../support';
import { plantOrchard, ranking } from './orchard';

describe('asking about a query', () => {
  let cluster: TestCluster;
  before(async () => {
    cluster = await plantOrchard();
  });

  it('_explain shows the parts of a BM25 score', async () => {
    const { matched, explanation } = await cluster.ok('GET /orchard/_explain/2?q=name:russet');
    const [boost, idf, tf] = explanation.details[0].details;
    const values = (part: any) => part.details.map(({ value }: any) => value);
    assert.deepEqual([matched, boost.value, values(idf), values(tf)], [true, 2.2, [1, 5], [1, 1.2, 0.75, 3, 2.6]]);
  });

  it('_explain names the clause that a document fails, and knows a missing document', async () => {
    const query = { bool: { must: { match: { name: 'red' } }, must_not: { term: { kind: 'pear' } } } };
    const { matched, explanation } = await cluster.ok('POST /orchard/_explain/1', { query });
    assert.deepEqual([matched, explanation.details[1].description], [false, 'match on prohibited clause (kind:pear)']);
    assert.equal((await cluster.send('POST /orchard/_explain/99', { query })).status, 404);
  });

  it('_validate/query prints a good query and reports a bad one without failing', async () => {
    const validate = (query: object) => cluster.ok('POST /orchard/_validate/query?explain', { query });
    const good = await validate({ query_string: { query: 'name:Red AND (kind:pea* note:"a b"~1^2)' } });
    assert.equal(good.explanations[0].explanation, '+name:red +(kind:pea* (note:"a b"~1)^2.0)');
    assert.match((await validate({ term: { age: 'old' } })).explanations[0].error, /For input string: "old"/);
    assert.equal((await validate({ nothing: {} })).valid, false);
  });

  it('_termvectors gives positions, offsets and statistics', async () => {
    const { term_vectors } = await cluster.ok('GET /orchard/_termvectors/2?fields=note&term_statistics=true');
    const tokens = [{ position: 103, start_offset: 14, end_offset: 17 }];
    assert.deepEqual(term_vectors.note.terms.red, { doc_freq: 3, ttf: 4, term_freq: 1, tokens });
  });

  it('pinned hits come first, in the order given', async () => {
    const query = { pinned: { ids: ['5', '4'], organic: { term: { age: 4 } } } };
    assert.equal(ranking(await cluster.ok('POST /orchard/_search', { query })), '5:1.7014124e+38 4:1.7014122e+38 1:1');
  });

  it('a seed fixes a random order', async () => {
    const order = (seed: number) =>
      cluster.ids('orchard', { query: { function_score: { random_score: { seed, field: '_seq_no' } } } });
    assert.deepEqual(await order(1), await order(1));
    assert.notDeepEqual(await order(1), await order(2));
  });

  it('spans are highlighted only where they match', async () => {
    const query = { span_first: { match: { span_term: { note: 'sweet' } }, end: 2 } };
    const { hits } = await cluster.ok('POST /orchard/_search', { query, highlight: { fields: { note: {} } } });
    assert.deepEqual(hits.hits[0].highlight.note, ['a <em>sweet</em> pear with red skin and sweet flesh']);
  });
});

describe('percolate', () => {
  const cluster = new TestCluster();
  const mappings = { properties: { wish: { type: 'percolator' }, offer: { type: 'text' }, price: { type: 'long' } } };
  const wishes = [
    { match: { offer: 'quince' } },
    { range: { price: { lt: 5 } } },
    { match_phrase: { offer: 'ripe fig' } },
  ];
  before(() =>
    cluster.index(
      'wishes',
      { mappings },
      wishes.map((wish) => ({ wish })),
    ),
  );

  it('finds the stored queries that match, with the slots and highlights of the documents', async () => {
    const documents = [
      { offer: 'fig, ripe', price: 3 },
      { offer: 'a quince', price: 4 },
    ];
    const query = { percolate: { field: 'wish', documents } };
    const { hits } = await cluster.ok('POST /wishes/_search', {
      query,
      sort: '_doc',
      highlight: { fields: { offer: {} } },
    });
    assert.deepEqual(
      hits.hits.map((hit: any) => [hit._id, hit.fields._percolator_document_slot, hit.highlight]),
      [
        ['1', [1], { '1_offer': ['a <em>quince</em>'] }],
        ['2', [0, 1], undefined],
      ],
    );
  });
});
