// Every expected ranking here is the answer of Elasticsearch 8.19, to the last digit.
import { rankingChecker } from './orchard';

describe('scores of other queries', () => {
  const check = rankingChecker();

  describe('term-level', () => {
    check('a keyword', { term: { kind: 'apple' } }, '2:0.7549127 3:0.7549127');
    check('a boolean', { term: { grafted: true } }, '1:1.2039728');
    check('any case', { term: { kind: { value: 'PEAR', case_insensitive: true } } }, '1:1');
    check('terms lookup', { terms: { kind: { index: 'orchard', id: '3', path: 'kind' } } }, '2:1 3:1');
    check(
      'terms_set',
      { terms_set: { note: { terms: ['red', 'sweet'], minimum_should_match_field: 'needs' } } },
      '1:1.0190713 2:0.89678276',
    );
    check('the last bound written wins', { range: { age: { gte: 1, gt: 4 } } }, '2:1 3:1');
    check('exists', { exists: { field: 'age' } }, '1:1 2:1 3:1 5:1');
    check('wildcard', { wildcard: { name: { value: 'p*r*', boost: 3 } } }, '1:3 3:3');
    check('regexp', { regexp: { kind: 'pea(r|ch)' } }, '1:1 4:1');
    check(
      'a scoring rewrite',
      { prefix: { note: { value: 's', rewrite: 'scoring_boolean' } } },
      '3:2.5786037 1:1.442065 2:1.3197765',
    );
    check('fuzzy', { fuzzy: { kind: 'paer' } }, '1:0.98344314');
  });

  describe('compound', () => {
    check(
      'should is optional beside a filter',
      { bool: { filter: { term: { kind: 'apple' } }, should: { match: { name: 'red' } } } },
      '2:0.82363176 3:0',
    );
    check('only must_not', { bool: { must_not: { term: { kind: 'apple' } } } }, '1:0 4:0 5:0');
    check(
      'boosts multiply',
      {
        bool: {
          must: { match: { note: { query: 'red', boost: 1.7 } } },
          should: [{ match: { name: 'pear russet' } }],
          boost: 0.3,
        },
      },
      '1:0.6879231 2:0.61994296 3:0.17029333',
    );
    check(
      'dis_max',
      { dis_max: { queries: [{ match: { name: 'red' } }, { match: { note: 'red' } }], tie_breaker: 0.7 } },
      '1:1.2806078 2:1.1375058 3:0.33390847',
    );
    check(
      'boosting',
      {
        boosting: { positive: { match: { note: 'sweet' } }, negative: { term: { kind: 'pear' } }, negative_boost: 0.2 },
      },
      '2:0.44839138 3:0.33390847 1:0.11413598',
    );
    check(
      'field_value_factor',
      {
        function_score: {
          query: { match: { note: 'sweet' } },
          functions: [{ field_value_factor: { field: 'age', modifier: 'log1p', factor: 2 } }],
        },
      },
      '1:0.54456705 3:0.39270684 2:0.31341213',
    );
    check(
      'a weighted average',
      {
        function_score: {
          query: { match: { note: 'sweet' } },
          functions: [
            { weight: 3, filter: { term: { kind: 'apple' } } },
            { gauss: { age: { origin: 8, scale: 3 } }, weight: 2 },
          ],
          score_mode: 'avg',
          boost_mode: 'sum',
        },
      },
      '2:1.4187412 3:1.3042583 1:0.86231214',
    );
    check(
      'decay in time, with min_score',
      {
        function_score: {
          query: { match: { note: 'sweet' } },
          functions: [{ exp: { planted: { origin: '2021-01-01', scale: '400d' } } }],
          boost_mode: 'replace',
          min_score: 0.1,
        },
      },
      '1:0.90281355 3:0.49311635',
    );
    check(
      'a boost of zero',
      {
        function_score: {
          query: { match: { note: 'sweet' } },
          functions: [{ weight: 2 }],
          boost_mode: 'sum',
          boost: 0,
        },
      },
      '1:0 2:0 3:0',
    );
    check(
      'nested averages',
      { nested: { path: 'crops', query: { match: { 'crops.remark': 'crop frost' } } } },
      '2:0.89701396 1:0.58503807 5:0.37365946',
    );
    check(
      'nested clauses hold within one object',
      { nested: { path: 'crops', query: { match: { 'crops.remark': { query: 'heavy frost', operator: 'and' } } } } },
      '',
    );
  });

  describe('place, time and vector', () => {
    check('geo_distance', { geo_distance: { distance: '40km', plot: [4, 50] } }, '1:1 2:1');
    check(
      'a box across the date line',
      { geo_bounding_box: { plot: { top: 20, bottom: 10, left: 170, right: -170 } } },
      '4:1 5:1',
    );
    check(
      'geo_shape scores nothing',
      {
        geo_shape: {
          plot: {
            shape: {
              type: 'envelope',
              coordinates: [
                [4, 52],
                [5, 50],
              ],
            },
          },
        },
      },
      '1:0 2:0',
    );
    check(
      'distance_feature',
      { distance_feature: { field: 'planted', origin: '2021-03-01', pivot: '10d' } },
      '1:0.90909094 4:0.5882353 3:0.020920502 5:0.009569378 2:0.005443658',
    );
    check(
      'knn filters before it counts',
      { knn: { field: 'taste', query_vector: [1, 0], k: 1, filter: { term: { kind: 'apple' } } } },
      '2:0.33333334',
    );
  });
});
