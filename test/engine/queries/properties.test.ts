import assert from 'node:assert/strict';
import fc from 'fast-check';
import { editDistanceOf } from '../../../engine/queries';
import { TestCluster } from '../support';

const WORDS = ['a', 'b', 'c', 'd'];
const word = fc.constantFrom(...WORDS);
const TEXTS = fc.sample(fc.array(word, { maxLength: 6 }), { seed: 1, numRuns: 70 });

const { query: anyQuery } = fc.letrec<{ query: any }>((tie) => {
  const list = fc.array(tie('query'), { maxLength: 2 });
  const bool = fc.record({ must: list, should: list, filter: list, must_not: list, minimum_should_match: fc.nat(2) });
  const phrase = fc
    .array(word, { minLength: 1, maxLength: 3 })
    .map((words) => ({ match_phrase: { t: words.join(' ') } }));
  return { query: fc.oneof({ maxDepth: 2 }, phrase, fc.record({ bool })) };
});

function naiveMatch(query: any, words: string[]): boolean {
  if (query.match_phrase) return ` ${words.join(' ')} `.includes(` ${query.match_phrase.t} `);
  const { must, should, filter, must_not: mustNot, minimum_should_match: minimum } = query.bool;
  const holds = (clause: any) => naiveMatch(clause, words);
  const required = [...must, ...filter];
  if (required.length + should.length === 0) return !mustNot.some(holds);
  const needed = Math.max(minimum, required.length === 0 && should.length > 0 ? 1 : 0);
  return required.every(holds) && !mustNot.some(holds) && should.filter(holds).length >= needed;
}

function naiveDistance(left: string[], right: string[]): number {
  if (left.length === 0 || right.length === 0) return left.length + right.length;
  const swaps = left.length > 1 && left[0] === right[1] && left[1] === right[0];
  return Math.min(
    naiveDistance(left.slice(1), right.slice(1)) + Number(left[0] !== right[0]),
    naiveDistance(left.slice(1), right) + 1,
    naiveDistance(left, right.slice(1)) + 1,
    swaps ? naiveDistance(left.slice(2), right.slice(2)) + 1 : Infinity,
  );
}

describe('queries on random input', () => {
  it('nested bool queries of phrases match what a naive reading matches, around a deleted document', async () => {
    const cluster = new TestCluster();
    await cluster.index(
      'texts',
      {},
      TEXTS.map((words) => ({ t: words.join(' ') })),
    );
    await cluster.ok('DELETE /texts/_doc/5');
    const agrees = fc.asyncProperty(anyQuery, async (query) => {
      const expected = TEXTS.flatMap((words, at) => (at !== 4 && naiveMatch(query, words) ? String(at + 1) : []));
      assert.deepEqual((await cluster.ids('texts', { query, size: 100 })).sort(), expected.sort());
    });
    await fc.assert(agrees, { seed: 1, numRuns: 150 });
  });

  it('edit distances count code points and swaps', () => {
    const characters = fc.array(fc.constantFrom('a', 'b', '🍐'), { maxLength: 5 });
    const agrees = fc.property(characters, characters, (left, right) => {
      assert.equal(editDistanceOf(left.join(''), right.join(''), 2, true), Math.min(3, naiveDistance(left, right)));
    });
    fc.assert(agrees, { seed: 1, numRuns: 300 });
  });

  it('no query string is an internal error, and no simple one is an error at all', async () => {
    const cluster = new TestCluster();
    await cluster.index('texts', {}, [{ t: 'a b', n: 1 }]);
    const piece = fc.constantFrom(...'a t: n: 1 AND OR NOT TO + - | ( ) [ ] { } " ~ ^ * ? / \\ >'.split(' '), ' ');
    const survives = fc.asyncProperty(fc.array(piece, { maxLength: 8 }), async (pieces) => {
      const query = pieces.join('');
      await cluster.ok('POST /texts/_search', { query: { simple_query_string: { query } } });
      const { status } = await cluster.send('POST /texts/_search', { query: { query_string: { query } } });
      assert.ok(status === 200 || status === 400, `${query} answered ${status}`);
    });
    await fc.assert(survives, { seed: 1, numRuns: 200 });
  });
});
