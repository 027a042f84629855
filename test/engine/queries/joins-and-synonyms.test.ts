// Every expected ranking here is the answer of OpenSearch 2.19, which has the modules for both.
import { TestCluster } from '../support';
import { rankingChecker } from './orchard';

const BEDS = {
  settings: {
    analysis: {
      filter: { same: { type: 'synonym_graph', synonyms: ['spud, new potato', 'green bean => haricot'] } },
      analyzer: { wide: { tokenizer: 'standard', filter: ['lowercase', 'same'] } },
    },
  },
  mappings: {
    properties: {
      t: { type: 'text', analyzer: 'standard', search_analyzer: 'wide' },
      link: { type: 'join', relations: { bed: 'plant' } },
    },
  },
};

const ROWS = [
  { t: 'north bed', link: 'bed' },
  { t: 'south bed by the wall', link: 'bed' },
  { t: 'new potato patch', link: { name: 'plant', parent: '1' } },
  { t: 'spud patch and a new fig', link: { name: 'plant', parent: '1' } },
  { t: 'potato that is new', link: { name: 'plant', parent: '2' } },
];

async function digBeds() {
  const cluster = new TestCluster();
  await cluster.index('beds', BEDS);
  for (const [at, row] of ROWS.entries()) await cluster.ok(`PUT /beds/_doc/${at + 1}?routing=1`, row);
  return cluster;
}

describe('scores of joins and synonyms', () => {
  const check = rankingChecker(digBeds);

  describe('multi-word synonyms', () => {
    check('are phrases', { match: { t: 'spud' } }, '3:1.5756068 4:1.1508858');
    check(
      'or separate words',
      { match: { t: { query: 'spud', auto_generate_synonyms_phrase_query: false } } },
      '3:1.5756068 5:1.4144652 4:1.1508858',
    );
    check('inside a phrase', { match_phrase: { t: 'spud patch' } }, '3:4.0950394 4:3.0519629');
  });

  describe('joins', () => {
    check('has_child', { has_child: { type: 'plant', query: { match: { t: 'new patch' } }, boost: 2 } }, '1:2 2:2');
    check(
      'has_child sums',
      { has_child: { type: 'plant', query: { match: { t: 'new patch' } }, score_mode: 'sum', boost: 2 } },
      '1:5.4997597 2:1.0779929',
    );
    check(
      'min_children',
      { has_child: { type: 'plant', query: { match: { t: 'new patch' } }, min_children: 2, score_mode: 'avg' } },
      '1:1.3749399',
    );
    check(
      'max_children',
      { has_child: { type: 'plant', query: { match: { t: 'new patch' } }, max_children: 1, score_mode: 'max' } },
      '2:0.53899646',
    );
    check(
      'has_parent',
      { has_parent: { parent_type: 'bed', query: { match: { t: 'bed' } }, score: true } },
      '3:1.1005893 4:1.1005893 5:0.79423964',
    );
    check('parent_id', { parent_id: { type: 'plant', id: '1' } }, '3:0.53899646 4:0.53899646');
  });
});
