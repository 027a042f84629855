// The index that the query tests search.
import assert from 'node:assert/strict';
import { TestCluster } from '../support';

const text = { type: 'text' };

export const ORCHARD = {
  settings: { analysis: { analyzer: { no_stops: { type: 'standard', stopwords: '_english_' } } } },
  mappings: {
    properties: {
      name: text,
      note: {
        ...text,
        fields: {
          terse: { ...text, analyzer: 'no_stops' },
          pairs: { ...text, index_phrases: true },
          starts: { ...text, index_prefixes: {} },
        },
      },
      kind: { type: 'keyword' },
      age: { type: 'integer' },
      needs: { type: 'integer' },
      planted: { type: 'date' },
      plot: { type: 'geo_point' },
      grafted: { type: 'boolean' },
      taste: { type: 'dense_vector', dims: 2, similarity: 'l2_norm', index_options: { type: 'flat' } },
      crops: { type: 'nested', properties: { remark: text } },
    },
  },
};

export const TREES = [
  {
    name: 'red pear',
    note: 'a sweet pear with red skin and sweet flesh',
    kind: 'pear',
    age: 4,
    needs: 2,
    planted: '2021-03-01',
    plot: [4, 50],
    grafted: true,
    taste: [1, 0],
    crops: [{ remark: 'heavy crop' }, { remark: 'light crop after frost' }],
  },
  {
    name: 'red russet apple',
    note: ['skin is rough', 'red flesh, sweet in late autumn'],
    kind: 'apple',
    age: [2, 9],
    needs: 1,
    planted: '2016-03-01',
    plot: [4.5, 50],
    grafted: false,
    taste: [0, 1],
    crops: [{ remark: 'frost' }],
  },
  {
    name: 'bitter pearmain',
    note: `sweet red sweet red ${'and so on '.repeat(15)}`,
    kind: ['apple', 'cider'],
    age: 7,
    needs: 3,
    planted: '2019-11-20',
    plot: [6, 51],
    grafted: false,
    taste: [3, 3],
  },
  { name: 'peach', kind: 'peach', planted: '2021-03-09', plot: [179, 10], grafted: false },
  {
    name: 'plum of the reed bed',
    note: 'the flesh of a plum',
    age: 1,
    planted: '2024-01-01',
    plot: [-179, 10],
    crops: [{ remark: 'no crop' }],
  },
];

export async function plantOrchard() {
  const cluster = new TestCluster();
  await cluster.index('orchard', ORCHARD, TREES);
  return cluster;
}

/** Such as `2:1.5 1:0.25`: each hit's id and score, in order. */
export function ranking(response: any) {
  return response.hits.hits.map((hit: any) => `${hit._id}:${hit._score}`).join(' ');
}

/** Gives a function that declares one test. The explanation of each hit must arrive at its score too. */
export function rankingChecker(setUp = plantOrchard) {
  let cluster: TestCluster;
  before(async () => {
    cluster = await setUp();
  });
  return (name: string, query: object, expected: string) =>
    it(name, async () => {
      const response = await cluster.ok('POST /_search', { query, explain: true });
      assert.equal(ranking(response), expected);
      for (const { _score, _explanation } of response.hits.hits)
        assert.ok(Math.abs(_explanation.value - _score) < 1e-6);
    });
}
