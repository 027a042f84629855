import assert from 'node:assert/strict';
import { checkText } from '../../server';
import { accept, checkCompletions, offered } from './support';

const search = (body: string) => `GET books/_search\n${body}`;

describe('completion from the model', () => {
  it('offers methods at the start of a line', () => {
    checkCompletions('$0', ['GET', 'PUT']);
    assert.equal(accept('GET a/_count\n\npo$0', 'POST'), 'GET a/_count\n\nPOST ');
  });

  it('offers the paths that the method has', () => {
    checkCompletions('GET $0', ['_search', '_cat/indices', '_cluster/health'], ['_bulk']);
    checkCompletions('POST books/_$0', ['_search', '_doc', '_update_by_query'], ['_cat/indices']);
    checkCompletions('GET /_cat/$0', ['indices', 'shards'], ['_search']);
    assert.equal(accept('GET books/_se$0ch?size=1', '_search'), 'GET books/_search?size=1');
  });

  it('offers URL parameters once, and their values', () => {
    checkCompletions('GET books/_search?size=1&$0', ['from', 'filter_path'], ['size']);
    checkCompletions('GET _cluster/health?wait_for_status=$0', ['green', 'yellow']);
    assert.equal(accept('GET _search?expand_wildcards=open,h$0', 'hidden'), 'GET _search?expand_wildcards=open,hidden');
  });

  it('offers only the keys that an object can still take', () => {
    checkCompletions(search('{"query":{"bool":{"must":[],"$0"}}}'), ['filter', 'should'], ['must', 'match']);
    assert.deepEqual(offered(search('{"query":{"match_all":{},$0}}')), []);
    checkCompletions(search('{"aggs":{"a":{"terms":{},$0}}}'), ['aggs', 'meta'], ['avg']);
    checkCompletions(search('{"aggs":{},$0}'), ['query'], ['aggregations']);
  });

  it('works inside unions, shorthands and lists of one', () => {
    checkCompletions(search('{"query":{"bool":{"must":{$0}}}}'), ['match', 'term']);
    checkCompletions(search('{"query":{"bool":{"must":[{$0}]}}}'), ['match', 'term']);
    checkCompletions(search('{"query":{"match":{"title":{$0}}}}'), ['query', 'operator']);
    checkCompletions(search('{"sort":[{"year":"$0"}]}'), ['asc', 'desc']);
    checkCompletions(search('{"_source":{$0}}'), ['includes', 'excludes']);
  });

  it('follows the type of a field', () => {
    const field = (inside: string) => `PUT a\n{"mappings":{"properties":{"b":${inside}}}}`;
    checkCompletions(field('{"type":"$0"}'), ['text', 'keyword', 'date'], ['{dynamic_type}']);
    checkCompletions(field('{"type":"text",$0}'), ['analyzer'], ['ignore_above_limit', 'scaling_factor', 'type']);
    assert.equal(accept(field('$0'), 'scaled_float'), field('{ "type": "scaled_float", "scaling_factor":  }'));
  });

  it('offers settings nested and dotted', () => {
    checkCompletions('PUT a\n{"settings":{"$0"}}', ['number_of_shards', 'index.lifecycle.name', 'analysis']);
    checkCompletions('PUT a\n{"settings":{"index.lifecycle":{$0}}}', ['name', 'rollover_alias']);
    checkCompletions('PUT a\n{"settings":{"index.blocks.write":$0}}', ['true', 'false']);
  });

  it('knows which line of a bulk or multi-search body it is on', () => {
    checkCompletions('POST a/_bulk\n{"index":{}}\n{"x":1}\n{$0}', ['index', 'delete']);
    checkCompletions('POST a/_bulk\n{"update":{"_id":1}}\n{$0}', ['doc', 'script'], ['index']);
    checkCompletions('POST _msearch\n{$0}', ['index'], ['query']);
    checkCompletions('POST _msearch\n{}\n{$0}', ['query'], ['index']);
    assert.equal(accept('POST a/_bulk\n$0', 'create'), 'POST a/_bulk\n{ "create": {} }');
  });

  it('gets quotes, colons and commas right in half-typed text', () => {
    const cases = [
      ['{"qu$0"}', '{"query": {}}'],
      ['{ "qu$0 }', '{ "query": {} }'],
      ['{qu$0}', '{"query": {}}'],
      ['{"size":1 $0}', '{"size":1, "query": {}}'],
      ['{"size":1,$0}', '{"size":1,"query": {}}'],
      ['{$0\n"size":1}', '{"query": {},\n"size":1}'],
      ['{\n"qu$0\n"size":1}', '{\n"query": {},\n"size":1}'],
      ['{"q$0ry":{"ids":{}}}', '{"query":{"ids":{}}}'],
      ['{"size":1,\n"$0', '{"size":1,\n"query": {}'],
    ];
    for (const [before, after] of cases) assert.equal(accept(search(before), 'query'), search(after));
  });

  it('has a snippet for each query, aggregation and processor', () => {
    assert.equal(accept(search('{"query":{$0}}'), 'match'), search('{"query":{"match": { "field": "" }}}'));
    assert.match(accept(search('{"aggs":{"a":{$0}}}'), 'date_histogram'), /"field": "", "calendar_interval": "second"/);
    assert.match(accept('PUT _ingest/pipeline/a\n{"processors":[$0]}', 'rename'), /"field": "", "target_field": ""/);
  });

  it('has snippets that lack no key, and have none too many', () => {
    const places = [
      search('{"query":{$0}}'),
      search('{"aggs":{"a":{$0}}}'),
      'PUT _ingest/pipeline/a\n{"processors":[{$0}]}',
      'PUT a\n{"mappings":{"properties":{"b":$0}}}',
    ];
    for (const marked of places) {
      assert.ok(offered(marked).length > 40);
      for (const label of offered(marked)) {
        const text = accept(marked, label).replace(/: (?=[ ,}])/g, ': 1');
        // A query inside a query is left for the user to choose.
        const wrong = checkText(text).filter(
          ({ code, message }) =>
            !/^(invalid-value|deprecated)$|^undefined|error$/.test(code) && !/one (query|aggregation)/.test(message),
        );
        assert.deepEqual(wrong, [], text);
      }
    }
  });

  it('offers nothing after a closing quote, or in comments', () => {
    assert.deepEqual(offered(search('{"sort":[{"year":"asc"$0}]}')), []);
    assert.deepEqual(offered('# no$0'), []);
    assert.deepEqual(offered(search('{ // a $0\n}')), []);
    checkCompletions(search('{ // a\n$0}'), ['query']);
  });
});
