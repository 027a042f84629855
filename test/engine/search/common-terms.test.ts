import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('a term that thousands of documents hold', () => {
  it('scores each of them as its explanation does', async () => {
    const cluster = new TestCluster();
    const texts = Array.from({ length: 2200 }, (_, at) => 'tea '.repeat(1 + (at % 11)) + 'cup '.repeat(at % 53));
    await cluster.index(
      'notes',
      {},
      texts.map((text) => ({ text })),
    );
    const search = { query: { term: { text: 'tea' } }, size: texts.length, explain: true, _source: false };
    const { hits } = (await cluster.ok('POST /notes/_search', search)).hits;
    assert.equal(hits.length, texts.length);
    for (const hit of hits) assert.equal(hit._score, hit._explanation.value);
  });
});
