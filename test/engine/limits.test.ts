import assert from 'node:assert/strict';
import { TestCluster } from './support';

const times = <Item>(count: number, make: (at: number) => Item) => Array.from({ length: count }, (_, at) => make(at));
const nested = (depth: number, wrap: (inner: object) => object, core: object) =>
  times(depth, Number).reduce((inner: object) => wrap(inner), core);
const words = (count: number) => times(count, (at) => `w${at}`).join(' ');
const terms = (count: number, prefix = '') => times(count, (at) => ({ term: { tag: `${prefix}-${at}` } }));
const longPath = `${'a.'.repeat(50_000)}a`;
const search = (body: object) => ['POST /notes/_search', body] as const;
const script = (source: string) => ['POST /_scripts/painless/_execute', { script: { source } }] as const;

/** Each case is made when it runs, since some are large. */
const REFUSALS: Record<string, [request: () => readonly [string, unknown], status: number, text: RegExp]> = {
  'deep JSON': [() => ['POST /notes/_doc', `{"a":${'['.repeat(100_000)}`], 400, /nesting depth exceeds .*\(1000\)/],
  'too many JSON values': [
    () => ['POST /notes/_search', `{"a":[${'1,'.repeat(4_000_000)}1]}`],
    400,
    /Number of values/,
  ],
  'too many bulk lines': [() => ['POST /notes/_bulk', '{"index":{}}\n{}\n'.repeat(500_001)], 501, /1000000 lines/],
  'a deep document': [() => ['POST /notes/_doc', nested(990, (a) => ({ a }), {})], 400, /mapping depth \[20\]/],
  'a document with a long dotted name': [() => ['POST /notes/_doc', { [longPath]: 1 }], 400, /mapping depth \[20\]/],
  'a mapping with a long dotted name': [
    () => ['PUT /notes/_mapping', { properties: { [longPath]: { type: 'long' } } }],
    400,
    /Limit of mapping depth/,
  ],
  'too many fields': [
    () => ['POST /notes/_doc', Object.fromEntries(times(2000, (at) => [`f${at}`, 1]))],
    400,
    /Limit of total fields \[1000\]/,
  ],
  'a deep query': [
    () => search({ query: nested(31, (must) => ({ bool: { must } }), { match_all: {} }) }),
    400,
    /max_nested_depth/,
  ],
  'deep aggregations': [
    () => search({ aggs: nested(101, (aggs) => ({ a: { terms: { field: 'tag' }, aggs } }), {}) }),
    400,
    /search.aggs.max_nested_depth/,
  ],
  'too many clauses': [() => search({ query: { bool: { should: terms(16_385) } } }), 400, /"too_many_clauses"/],
  'a match with too many words': [() => search({ query: { match: { text: words(16_385) } } }), 400, /set to 16384/],
  'too many clauses in all': [
    () => search({ query: { dis_max: { queries: times(2, (at) => ({ bool: { must: terms(8200, `${at}`) } })) } } }),
    400,
    /too many clauses.*"too_many_nested_clauses"/,
  ],
  'a long sloppy phrase': [
    () => search({ query: { match_phrase: { text: { query: words(1025), slop: 1 } } } }),
    501,
    /more than 1024 words/,
  ],
  'too many terms': [() => search({ query: { terms: { tag: times(65_537, String) } } }), 400, /max_terms_count/],
  'too many buckets': [
    () => search({ aggs: { a: { histogram: { field: 'rank', interval: 1e-9 } } } }),
    400,
    /too_many_buckets_exception/,
  ],
  'a window past 10,000': [() => search({ from: 10_000, size: 1 }), 400, /Result window is too large/],
  'a long regexp': [() => search({ query: { regexp: { tag: 'a'.repeat(1001) } } }), 400, /max_regex_length/],
  'too many tokens': [() => ['POST /notes/_doc', { text: 'a '.repeat(2_000_001) }], 501, /2000000 tokens/],
  'an endless loop': [
    () => script('int i = 0; while (i >= 0) { i = 1 } return i'),
    400,
    /maximum number of statements/,
  ],
  'a string that keeps doubling': [
    () => script("String s = 'a'; for (int i = 0; i < 60; i++) s += s; s"),
    501,
    /a string of more than/,
  ],
};

async function notes(options = {}) {
  const cluster = new TestCluster(options);
  const properties = { tag: { type: 'keyword' }, text: { type: 'text' } };
  await cluster.index(
    'notes',
    { mappings: { properties } },
    times(200, (rank) => ({ tag: '-1', text: 'w1', rank })),
  );
  return cluster;
}

describe('limits', function () {
  this.timeout(60_000);

  for (const [name, [request, status, text]] of Object.entries(REFUSALS)) {
    it(`refuses ${name}, and changes nothing`, async () => {
      const cluster = await notes();
      const before = await cluster.ok('GET /notes/_mapping');
      const response = await cluster.send(...request());
      assert.match(response.text, text);
      assert.equal(response.status, status);
      assert.deepEqual(await cluster.ok('GET /notes/_mapping'), before);
      assert.equal((await cluster.ok('GET /notes/_count')).count, 200);
    });
  }

  it('runs a query with as many clauses as are allowed', async () => {
    const { hits } = await (await notes()).ok(...search({ query: { bool: { should: terms(16_384) } } }));
    assert.equal(hits.total.value, 200);
  });

  it('filters a response by a path with many double stars', async () => {
    const filtered = await (await notes()).ok(`GET /notes/_search?size=1&filter_path=${'**.'.repeat(80)}rank`);
    assert.deepEqual(filtered, { hits: { hits: [{ _source: { rank: 0 } }] } });
  });

  it('stops a search whose scripts are each within their limit but together take too long', async () => {
    const cluster = await notes({ searchMilliseconds: 50 });
    const source = 'int sum = 0; for (int i = 0; i < 900000; i++) sum += i; return sum > 0';
    const { status, reason } = await cluster.failure(...search({ query: { script: { script: source } } }));
    assert.equal(status, 501);
    assert.match(reason, /a search that runs for more than 0.05 seconds/);
  });

  it('refuses documents while memory is full, and still searches and deletes', async () => {
    const memory = { limitBytes: 100, kept: 0, garbage: 90, usedBytes: () => memory.kept + memory.garbage };
    const cluster = await notes({ memory: Object.assign(memory, { collectGarbage: () => (memory.garbage = 0) }) });
    const large = { text: 'w '.repeat(200_000) };
    memory.kept = 85;
    const { status, type } = await cluster.failure('PUT /notes/_doc/large', large);
    assert.deepEqual([status, type], [429, 'circuit_breaking_exception']);
    assert.equal((await cluster.failure('POST /notes/_update/1', { doc: { rank: -1 } })).status, 429);
    await cluster.ok('DELETE /notes/_doc/1');
    assert.equal((await cluster.ok('GET /notes/_count')).count, 199);
    memory.kept = 60;
    await cluster.ok('PUT /notes/_doc/large', large);
  });
});
