import assert from 'node:assert/strict';
import { checkText } from '../../server';
import { checkFindings, checkFix } from './support';

const search = (body: string) => `GET books/_search\n${body}`;

describe('validation against the model', () => {
  it('names the nearest endpoint, method, parameter, key and value, and fixes each', () => {
    assert.match(checkFix('GET books/«_serch»', 'error unknown-endpoint', '/_search').message, /"_search"/);
    checkFix('«GET» _bulk\n{"delete":{"_index":"a","_id":1}}', 'error wrong-method', 'T _bulk');
    checkFix('GET books/_search?«sise»=1', 'error unknown-parameter', '?size=1');
    checkFix(search('{"query":{«"mtach"»:{"a":"b"}}}'), 'error unknown-key', '"match"');
    checkFix(search('{"sort":[{"a":«"dsc"»}]}'), 'error invalid-value', '"desc"');
    checkFix('PUT a\n{"mappings":{"properties":{"b":{"type":«"keywrod"»}}}}', 'error invalid-value', '"keyword"');
  });

  it('reports wrong types, missing keys and two queries in one clause', () => {
    checkFindings(search('{"size":«"ten"»}'), ['error wrong-type']);
    checkFix(search('{"query":{"terms":{"a":«"b"»}}}'), 'error wrong-type', '["b"]');
    checkFindings(search('{"query":{«"nested"»:{"path":"a"}}}'), ['error missing-required']);
    checkFindings(search('{"query":{"ids":{},«"match_all"»:{}}}'), ['error conflicting-keys']);
  });

  it('reports bad bulk lines once each', () => {
    checkFindings('POST a/_bulk\n«{"x":1}»\n{"index":{}}\n{"x":1}', ['error bad-bulk-line']);
    checkFindings('POST _bulk\n{«"index"»:{}}\n{"x":1}', ['error bad-bulk-line']);
    checkFix('POST a/_bulk\n{«"indx"»:{}}\n{"x":1}\n{"delete":{"_id":1}}', 'error unknown-key', '"index"');
  });

  it('accepts what Elasticsearch accepts beyond the specification', () => {
    for (const text of [
      search('{"size":"5","track_scores":"true","query":{"bool":{"must":{"match":{"a":5}}}}}'),
      search('{"aggs":{"a":{"range":{"field":"d","ranges":[{"from":"2021-05-01"}]}}}}'),
      'PUT a\n{"settings":{"index.number_of_shards":"1","index":{"routing.allocation.require.zone":"a"}}}',
      'GET a/_search/template\n{"source":{"size":"{{size}}","query":{"{{kind}}":{}}}}',
      'POST a/_delete_by_query?q=kind:herb',
      'GET kbn:/api/status',
    ])
      checkFindings(text);
  });

  it('gives lines and columns from 1, and leaves out what is switched off', () => {
    const text = 'GET a/_search\n{\n  "sise": 1\n}';
    const message = '"sise" is not a key of this body. Did you mean "size"?';
    assert.deepEqual(checkText(text), [{ line: 3, column: 3, severity: 'error', code: 'unknown-key', message }]);
    assert.deepEqual(checkText(text, { disabled: ['unknown-key'] }), []);
    assert.deepEqual(
      checkText(`# @ignore unknown-key\n${text}\n${text}`).map(({ line }) => line),
      [8],
    );
  });
});
