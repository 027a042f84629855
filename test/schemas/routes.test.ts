import assert from 'node:assert/strict';
import { knownNames, matchRoute, urlTemplates } from '../../schemas';

function found(method: string, path: string) {
  const match = matchRoute(method, path);
  assert.equal(match.kind, 'found', `${method} ${path}`);
  return { name: match.route.name, ...Object.fromEntries(match.pathParameters) };
}

describe('routes', () => {
  it('prefers literal segments and backtracks to placeholders', () => {
    assert.deepEqual(found('GET', '/_search'), { name: 'search' });
    assert.deepEqual(found('GET', '_cat/indices/'), { name: 'cat.indices' });
    assert.deepEqual(found('GET', '/_all/_search'), { name: 'search', index: '_all' });
    assert.deepEqual(found('DELETE', '/_search'), { name: 'indices.delete', index: '_search' });
    assert.deepEqual(found('GET', '/'), { name: 'info' });
  });

  it('decodes path parameters once', () => {
    assert.deepEqual(found('PUT', '/a/_doc/x%2F%2541+'), { name: 'index', index: 'a', id: 'x/%41+' });
    assert.deepEqual(found('GET', '/a/_doc/100%'), { name: 'get', index: 'a', id: '100%' });
  });

  it('tells a wrong method from an unknown path', () => {
    assert.deepEqual(matchRoute('PUT', '/a/_search'), { kind: 'wrong-method', allowed: ['GET', 'POST'] });
    assert.deepEqual(matchRoute('GET', '/a/_serch'), { kind: 'unknown' });
  });

  it('reaches every URL of the table', () => {
    for (const { methods, segments } of urlTemplates()) {
      for (const method of methods) found(method, segments.join('/').replace(/\{\w+\}/g, 'x'));
    }
  });

  it('knows the names of queries, field types and filters', () => {
    assert.ok(knownNames('query').has('span_near'));
    assert.ok(knownNames('fieldType').has('unsigned_long'));
    assert.ok(knownNames('tokenFilter').has('asciifolding'));
    assert.ok(!knownNames('aggregation').has('aggs'));
  });
});
