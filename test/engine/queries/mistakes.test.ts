// The types and reasons are those that Elasticsearch 8.19 gives.
import assert from 'node:assert/strict';
import type { TestCluster } from '../support';
import { plantOrchard } from './orchard';

const MISTAKES = [
  [{ mach: { name: 'x' } }, 'parsing_exception', 'unknown query [mach] did you mean [match]?'],
  [
    { match: { name: 'x', note: 'y' } },
    'parsing_exception',
    "[match] query doesn't support multiple fields, found [name] and [note]",
  ],
  [{ match: { name: { query: 'x', slop: 1 } } }, 'parsing_exception', '[match] query does not support [slop]'],
  [
    { match: { name: { query: 'x', operator: 'xor' } } },
    'illegal_argument_exception',
    'No enum constant org.elasticsearch.index.query.Operator.XOR',
  ],
  [
    { match: { name: { query: 'x', fuzziness: 3 } } },
    'illegal_argument_exception',
    'Valid edit distances are [0, 1, 2] but was [3]',
  ],
  [{ match: { name: { query: 'x', analyzer: 'none' } } }, 'query_shard_exception', '[match] analyzer [none] not found'],
  [{ match: { age: 'x' } }, 'query_shard_exception', 'failed to create query: For input string: "x"'],
  [
    { match_phrase_prefix: { kind: 'x' } },
    'query_shard_exception',
    'failed to create query: Can only use phrase prefix queries on text fields - not on [kind] which is of type [keyword]',
  ],
  [{ term: { kind: ['a'] } }, 'parsing_exception', '[term] query does not support array of values'],
  [{ terms: { kind: 'a' } }, 'parsing_exception', '[terms] query does not support [kind]'],
  [
    { prefix: { age: '1' } },
    'query_shard_exception',
    'Can only use prefix queries on keyword, text and wildcard fields - not on [age] which is of type [integer]',
  ],
  [
    { bool: { must: 'x' } },
    'x_content_parse_exception',
    "[1:26] [bool] must doesn't support values of type: VALUE_STRING",
  ],
  [{ constant_score: {} }, 'parsing_exception', "[constant_score] requires a 'filter' element"],
  [
    { nested: { path: 'name', query: { match_all: {} } } },
    'query_shard_exception',
    'failed to create query: [nested] failed to find nested object under path [name]',
  ],
  [{ query_string: { query: 'name:(red' } }, 'query_shard_exception', 'Failed to parse query [name:(red]'],
  [
    { query_string: { query: 'x', fields: 'name' } },
    'parsing_exception',
    '[query_string] query does not support [fields]',
  ],
  [
    { function_score: { functions: [{}] } },
    'parsing_exception',
    'failed to parse [function_score] query. an entry in functions list is missing a function.',
  ],
  [
    {
      function_score: {
        query: { match: { note: 'sweet' } },
        functions: [{ field_value_factor: { field: 'age', factor: -1 } }],
      },
    },
    'illegal_argument_exception',
    'field value function must not produce negative scores, but got: [-4.0] for field value: [4.0]',
  ],
  [
    { span_near: { clauses: [{ match_all: {} }] } },
    'parsing_exception',
    'span_near [clauses] must be of type span query',
  ],
  [
    { geo_distance: { distance: '1km', kind: [1, 1] } },
    'query_shard_exception',
    'Field [kind] is of unsupported type [keyword] for [geo_distance] query',
  ],
];

const REFUSED = [
  { rank_feature: { field: 'age' } },
  { query_string: { query: 'x', enable_position_increments: false } },
  { bool: { must: { match: { name: { query: 'x', analyzer: 'thai', lenient: true } } } } },
];

describe('mistakes in queries', () => {
  let cluster: TestCluster;
  before(async () => {
    cluster = await plantOrchard();
  });

  for (const [query, type, reason] of MISTAKES) {
    it(JSON.stringify(query), async () => {
      assert.deepEqual(await cluster.failure('POST /orchard/_search', { query }), { status: 400, type, reason });
    });
  }

  it('refuses what is valid and not implemented, however deep or lenient', async () => {
    for (const query of REFUSED) assert.equal((await cluster.failure('POST /orchard/_search', { query })).status, 501);
  });
});
