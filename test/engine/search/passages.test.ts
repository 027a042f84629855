import assert from 'node:assert/strict';
import { TestCluster } from '../support';

/** The fragments, with brackets for tags. */
async function fragments(body: string | string[], query: object, options: object) {
  const cluster = new TestCluster();
  await cluster.index('notes', {}, [{ body, title: 'x' }]);
  const highlight = { fields: { body: {} }, pre_tags: ['['], post_tags: [']'], ...options };
  return (await cluster.ok('POST /notes/_search', { query, highlight })).hits.hits[0].highlight.body;
}

describe('which passages are highlighted', () => {
  const span = (word: string) => ({ span_term: { body: word } });

  it('counts a word once for each span that it is in', async () => {
    const query = { span_near: { clauses: [span('clay'), span('slip')], slop: 8 } };
    const shown = await fragments(['clay slip clay slip', 'clay clay clay clay slip'], query, { order: 'score' });
    assert.equal(shown[0], '[clay] [clay] [clay] [clay] [slip]');
  });

  it('counts a word once however many fields it is sought in', async () => {
    const body = ['mug', 'jug'];
    const should = [{ match: { body: 'mug' } }, { multi_match: { query: 'jug', fields: ['body', 'title'] } }];
    const options = { order: 'score', require_field_match: false };
    assert.deepEqual(await fragments(body, { bool: { should } }, options), ['[mug]', '[jug]']);
  });

  it('counts a word once however often the query repeats it', async () => {
    const query = { match: { body: 'mug jug jug' } };
    assert.deepEqual(await fragments(['mug', 'jug'], query, { order: 'score' }), ['[mug]', '[jug]']);
  });

  it('leaves out a fuzzy term that has nothing in common with the word, with the plain highlighter', async () => {
    const query = { match: { body: { query: 'kil', fuzziness: 2 } } };
    assert.deepEqual(await fragments('in kiln', query, { type: 'plain' }), ['in [kiln]']);
  });

  it('does not mark the optional clauses of a filter', async () => {
    const filter = { bool: { must: { match: { body: 'clay' } }, should: { match: { body: 'jug' } }, boost: 2 } };
    assert.deepEqual(await fragments('clay jug', { bool: { filter } }, {}), ['[clay] jug']);
    assert.deepEqual(await fragments('clay jug', filter, {}), ['[clay] [jug]']);
  });

  it('shows the first values, and not the best, with the plain highlighter', async () => {
    const options = { type: 'plain', number_of_fragments: 1 };
    assert.deepEqual(await fragments(['clay', 'clay jug'], { match: { body: 'clay jug' } }, options), ['[clay]']);
  });

  it('takes the words of a phrase with slop in any order with the plain highlighter', async () => {
    const query = { match_phrase: { body: { query: 'glaze kiln', slop: 1 } } };
    assert.deepEqual(await fragments('kiln glaze a b c glaze kiln', query, { type: 'plain' }), [
      '[kiln] [glaze] a b c [glaze] [kiln]',
    ]);
  });

  it('keeps to the positions of a span with the plain highlighter', async () => {
    const query = { span_first: { match: span('bowl'), end: 2 } };
    assert.deepEqual(await fragments('bowl a b bowl', query, { type: 'plain' }), ['[bowl] a b bowl']);
  });
});
