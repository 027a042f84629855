// "Why didn't this match?" must give the same explanations on the embedded engine and on a real cluster.
import assert from 'node:assert/strict';
import { explanationText, InsightError, whyNoMatch } from '../../../client/insight';
import type { Target } from '../../../syntax';
import { runText } from '../support';

const SETUP = `PUT why
{ "settings": { "analysis": { "analyzer": { "stopping": { "type": "standard", "stopwords": "_english_" } } } },
  "mappings": { "dynamic": false, "properties": {
    "title": { "type": "text", "copy_to": "all", "fields": { "keyword": { "type": "keyword" } } },
    "all": { "type": "text" },
    "name": { "type": "alias", "path": "title" },
    "plot": { "type": "text", "analyzer": "stopping" },
    "odd": { "type": "text", "search_analyzer": "keyword", "analyzer": "standard" },
    "genre": { "type": "keyword" },
    "short": { "type": "keyword", "ignore_above": 3 },
    "year": { "type": "long" },
    "raw": { "type": "object", "enabled": false },
    "cast": { "type": "nested", "properties": { "role": { "type": "keyword" }, "age": { "type": "long" } } } } } }
PUT why/_doc/0
{ "title": "Other", "genre": "Drama", "year": 1950 }
PUT why/_doc/1
{ "title": "Night Train North", "plot": "the long wait", "odd": "Two Words", "genre": "Thriller", "short": "lengthy",
  "year": 1999.5, "raw": { "note": "x" }, "late": "x", "loose": "x",
  "cast": [ { "role": "guard", "age": 60 }, { "role": "thief", "age": 20 } ] }
PUT why/_mapping
{ "properties": { "late": { "type": "keyword" } } }
POST why/_refresh
PUT why/_alias/why-old
{ "filter": { "range": { "year": { "lt": 1960 } } } }
POST why-ids/_doc?refresh
{ "test": ["aB3_x9", "Zk7Q_p2"] }`;

const nested = (query) => ({ nested: { path: 'cast', query } });
const thriller = { term: { genre: 'Thriller' } };
const drama = { term: { genre: 'Drama' } };

/** A query that leaves out document 1, and the paths and messages of the findings. */
const CASES: [unknown, ...[string, RegExp][]][] = [
  [
    { term: { title: 'Night Train North' } },
    ['query', /split into `night`, `train`, `north`.*`title.keyword` would match/],
  ],
  [{ term: { name: 'Night' } }, ['query', /lower-cased to `night`.*A `match` query would match/]],
  [{ terms: { all: ['Train'] } }, ['query', /lower-cased to `train`/]],
  [{ prefix: { title: 'Tra' } }, ['query', /`prefix` query is not analyzed.*`case_insensitive` would match/]],
  [{ term: { genre: 'thriller' } }, ['query', /differs in upper and lower case/]],
  [{ match: { 'title.keyword': 'night' } }, ['query', /keyword field.*same query on `title` would match/]],
  [{ match: { title: { query: 'night bus', operator: 'AND' } } }, ['query', /lacks `bus`, and the operator `and`/]],
  [{ match: { title: 'trian' } }, ['query', /looks for `trian`.*`fuzziness` would match/]],
  [{ match_phrase: { title: 'night north' } }, ['query', /not side by side.*`slop` of 1 would match/]],
  [{ match: { plot: 'the' } }, ['query', /leaves no term/]],
  [{ match: { odd: 'Two Words' } }, ['query', /analyzer `keyword`.*looks for `Two Words`.*`two`, `words`/]],
  [{ term: { short: 'lengthy' } }, ['query', /longer than `ignore_above`, which is 3/]],
  [{ term: { late: 'x' } }, ['query', /indexed before the field was added/]],
  [{ term: { loose: 'x' } }, ['query', /source has it, but it is not mapped/]],
  [{ term: { 'raw.note': 'x' } }, ['query', /`raw` has `enabled: false`/]],
  [{ match: { titel: 'night' } }, ['query', /no field `titel`.*on `title` would match/]],
  [{ term: { 'genre.keyword': 'Thriller' } }, ['query', /no field `genre.keyword`.*on `genre` would match/]],
  [{ term: { 'cast.role': 'thief' } }, ['query', /inside the nested field `cast`.*`nested` query would match/]],
  [nested({ term: { 'cast.role': 'cook' } }), ['query.nested.query', /has `guard`, `thief`/]],
  [
    nested({ bool: { filter: [{ term: { 'cast.role': 'thief' } }, { term: { 'cast.age': 60 } }] } }),
    ['query.nested.query', /no single object matches them all/],
  ],
  [
    { bool: { filter: [thriller, { range: { year: { gt: 1999 } } }], must_not: thriller, should: drama } },
    ['query.bool.filter[1]', /drops the fraction of `1999.5`.*has `1999`, which is outside/],
    ['query.bool.must_not', /`must_not` excludes/],
  ],
  [
    { constant_score: { filter: { bool: { should: [thriller, drama], minimum_should_match: 2 } } } },
    ['query.constant_score.filter', /1 of the 2 alternatives/],
    ['query.constant_score.filter.bool.should[1]', /has `Thriller`, and the query looks for `Drama`/],
  ],
  [
    { multi_match: { query: 'zebra', fields: ['title^2'] } },
    ['query', /in the fields/],
    ['query', /looks for `zebra`/],
  ],
  [
    { query_string: { query: 'title:"night train" AND genre:thriller' } },
    ['query', /in the fields/],
    ['query', /upper and lower case/],
  ],
];

export function explanationCases(getTarget: () => Target) {
  const why = (body: unknown, id?: string, path = '/why/_search') =>
    whyNoMatch(getTarget(), { method: 'POST', path, body: JSON.stringify(body) }, { id });

  before(async () => {
    for (const { response } of await runText(SETUP, getTarget())) assert.ok(response!.status < 300, response!.body);
  });

  it('explains a term query on an id that was mapped as text', async () => {
    const explanation = await why({ query: { term: { test: 'Zk7Q_p2' } } }, undefined, '/why-ids/_search');
    const [{ message, queryTerms, documentTerms, suggestion }] = explanation.findings;
    assert.match(message, /`test` is a text field.*lower-cased to `zk7q_p2`.*`test.keyword` would match/);
    assert.deepEqual([queryTerms, documentTerms], [['Zk7Q_p2'], ['ab3_x9', 'zk7q_p2']]);
    assert.equal(suggestion, '{"term":{"test.keyword":"Zk7Q_p2"}}');
    assert.match(explanationText(explanation), /- The document has: `ab3_x9` `zk7q_p2`/);
  });

  for (const [query, ...expected] of CASES) {
    it(`explains ${JSON.stringify(query)}`, async () => {
      const { findings } = await why({ query }, '1');
      assert.deepEqual(
        findings.map(({ path }) => path),
        expected.map(([path]) => path),
      );
      expected.forEach(([, message], index) => assert.match(findings[index].message, message));
    });
  }

  it('picks the nearest miss when nothing matches', async () => {
    const filter = [{ term: { title: 'Train' } }, { range: { year: { gt: 1900 } } }];
    for (const query of [{ bool: { filter } }, { term: { genre: 'THRILLER' } }, { match: { titel: 'north' } }]) {
      assert.equal((await why({ query })).document?.id, '1', JSON.stringify(query));
    }
  });

  it('blames what stands outside the query', async () => {
    assert.equal((await why({ post_filter: drama }, '1')).findings[0].path, 'post_filter');
    assert.match((await why({ min_score: 2 }, '1')).findings[0].message, /score of 1.0 is below/);
    assert.match((await why({ size: 0 })).summary, /matches 2 documents.*`size` is 0/);
    assert.match((await why({}, '1', '/why-old/_search')).summary, /stored, but no search of `why-old` sees it/);
  });

  it('says so when the document matches, or does not exist', async () => {
    assert.match((await why({ query: thriller }, '1')).summary, /does match/);
    assert.match((await why({}, 'a/b')).summary, /no searchable document with the id `a\/b`/);
  });

  it('refuses what it cannot explain', async () => {
    await assert.rejects(why({}, '1', '/why/_doc/1'), InsightError);
    await assert.rejects(why({ query: { term: { year: 'x' } } }), /The search fails/);
    await assert.rejects(why({}, '1', '/why-absent/_search'), /no such index/);
  });
}
