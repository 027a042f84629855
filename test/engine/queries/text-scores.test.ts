// Every expected ranking here is the answer of Elasticsearch 8.19, to the last digit.
import { rankingChecker } from './orchard';

describe('scores of text queries', () => {
  const check = rankingChecker();

  describe('text', () => {
    check(
      'long fields score by their rounded length',
      { match: { note: 'sweet red' } },
      '1:1.0190713 2:0.89678276 3:0.66781694',
    );
    check(
      'a repeated word counts each time',
      { match: { note: 'red red red' } },
      '1:1.3451742 2:1.3451742 3:1.0017254',
    );
    check('operator and', { match: { note: { query: 'sweet skin', operator: 'and' } } }, '1:1.442065 2:1.3197765');
    check(
      'minimum_should_match with a condition',
      { match: { note: { query: 'red sweet skin plum', minimum_should_match: '2<-25%' } } },
      '1:1.8904564 2:1.7681679',
    );
    check(
      'fuzzy terms share one rarity',
      { match: { name: { query: 'raed', fuzziness: 1 } } },
      '1:0.64448917 2:0.5490878 5:0.47661942',
    );
    check(
      'zero_terms_query',
      { match: { 'note.terse': { query: 'the', zero_terms_query: 'all' } } },
      '1:1 2:1 3:1 4:1 5:1',
    );
    check('a phrase', { match_phrase: { note: 'sweet red' } }, '3:0.66781694');
    check(
      'swapped words need a slop of two',
      { match_phrase: { note: { query: 'red sweet', slop: 2 } } },
      '2:0.62774795 1:0.48288298 3:0.42415404',
    );
    check(
      'a repeated word in a sloppy phrase',
      { match_phrase: { note: { query: 'sweet sweet', slop: 7 } } },
      '1:0.28533995 3:0.24521399',
    );
    check('a phrase does not span two values', { match_phrase: { note: { query: 'rough red', slop: 50 } } }, '');
    check('a stop word leaves a hole', { match_phrase: { 'note.terse': 'flesh on the plum' } }, '5:2.2711372');
    check('index_phrases', { match_phrase: { 'note.pairs': 'sweet red' } }, '3:1.0857486');
    check('match_phrase_prefix', { match_phrase_prefix: { note: 'sweet f' } }, '1:0.89678276');
    check('max_expansions', { match_phrase_prefix: { name: { query: 'pea', max_expansions: 1 } } }, '4:1.8527111');
    check(
      'index_prefixes lifts max_expansions',
      { match_phrase_prefix: { 'note.starts': { query: 'red fl', max_expansions: 1 } } },
      '2:0.89678276',
    );
    check('match_bool_prefix', { match_bool_prefix: { name: 'red pea' } }, '1:1.9667338 3:1 4:1 2:0.82363176');
    check('a finished last word is no prefix', { match_bool_prefix: { name: 'pear ' } }, '1:1.5308115');
    check(
      'best_fields',
      { multi_match: { query: 'red pear', type: 'best_fields', fields: ['name^2', 'note'], tie_breaker: 0.3 } },
      '1:5.583678 2:1.781781 3:0.33390847',
    );
    check(
      'most_fields',
      { multi_match: { query: 'red pear', type: 'most_fields', fields: ['name^2', 'note'] } },
      '1:6.957048 2:2.095655 3:0.33390847',
    );
    check(
      'cross_fields',
      { multi_match: { query: 'russet sweet', type: 'cross_fields', fields: ['name^2', 'note'], operator: 'and' } },
      '2:3.0568137',
    );
    check('all fields, leniently', { multi_match: { query: '7' } }, '3:1');
    check(
      'combined_fields',
      { combined_fields: { query: 'red pear', fields: ['name^2', 'note'] } },
      '1:3.2607439 2:0.8918469 3:0.5059105',
    );
    check(
      'more_like_this',
      { more_like_this: { fields: ['note'], like: [{ _id: '1' }], min_term_freq: 1, min_doc_freq: 2 } },
      '2:2.2165592 3:1.9601252 5:1.4900701',
    );
  });

  describe('query string', () => {
    check(
      'AND and OR mark only their neighbours',
      { query_string: { query: 'plum OR red AND pear', default_field: 'name' } },
      '1:2.4975452',
    );
    check(
      'fields, groups and boosts',
      { query_string: { query: 'name:(red OR peach)^2 -kind:pear' } },
      '4:3.7054222 2:1.6472635',
    );
    check('ranges', { query_string: { query: 'age:>=7 planted:[2024-01-01 TO *]' } }, '2:1 3:1 5:1');
    check(
      'plain words reach a keyword together',
      { query_string: { query: 'apple cider', default_field: 'kind' } },
      '',
    );
    check('wildcards are lowercased', { query_string: { query: 'name:PEA*' } }, '1:1 3:1 4:1');
    check(
      'fuzzy terms and sloppy phrases',
      { query_string: { query: 'name:plumb~1 note:"red flesh"~3' } },
      '2:0.89678276 5:0.7547213 1:0.39234245',
    );
    check('NOT alone', { query_string: { query: 'NOT _exists_:note' } }, '4:0');
    check(
      'simple operators go from left to right',
      { simple_query_string: { query: 'red + pear | plum', fields: ['name', 'note'] } },
      '1:4.4595027 5:2.7151597',
    );
    check(
      'a simple negation is one more alternative',
      { simple_query_string: { query: 'pear -red', fields: ['name', 'note'] } },
      '1:3.0443776 4:1 5:1',
    );
    check(
      'simple syntax has no errors',
      { simple_query_string: { query: '("peach', fields: ['name', 'note'] } },
      '4:1.8527111',
    );
    check(
      'flags',
      { simple_query_string: { query: 'pea* -red', fields: ['name', 'note'], flags: 'PREFIX|WHITESPACE' } },
      '1:3.4151251 3:1.3339084 2:1.2720232 4:1',
    );
  });

  describe('positional', () => {
    check(
      'span_near',
      {
        span_near: {
          clauses: [{ span_term: { note: 'red' } }, { span_term: { note: 'sweet' } }],
          slop: 2,
          in_order: false,
        },
      },
      '1:0.5458677 3:0.42415404 2:0.39234245',
    );
    check('span_first', { span_first: { match: { span_term: { note: 'sweet' } }, end: 1 } }, '3:0.21207702');
    check(
      'span_not',
      { span_not: { include: { span_term: { note: 'sweet' } }, exclude: { span_term: { note: 'red' } }, dist: 1 } },
      '1:0.5706799 2:0.44839138',
    );
    check(
      'span_within',
      {
        span_within: {
          little: { span_term: { note: 'skin' } },
          big: { span_near: { clauses: [{ span_term: { note: 'pear' } }, { span_term: { note: 'flesh' } }], slop: 9 } },
        },
      },
      '1:2.8333423',
    );
    check(
      'ordered intervals',
      { intervals: { note: { match: { query: 'sweet flesh', ordered: true, max_gaps: 1 } } } },
      '1:0.5',
    );
    check(
      'a repeated word in an interval',
      { intervals: { note: { match: { query: 'sweet sweet' } } } },
      '3:0.25 1:0.12500006',
    );
    check(
      'interval filters',
      {
        intervals: {
          note: {
            any_of: {
              intervals: [{ match: { query: 'red' } }, { prefix: { prefix: 'pl' } }],
              filter: { after: { match: { query: 'skin' } } },
            },
          },
        },
      },
      '2:0.5',
    );
  });
});
