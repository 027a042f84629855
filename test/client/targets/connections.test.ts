import assert from 'node:assert/strict';
import {
  checkConnection,
  parseAddress,
  proxyFor,
  readConnections,
  secretKey,
  storeConnections,
} from '../../../client/connections';
import stored from '../fixtures/connections-1.json';

describe('connections', () => {
  it('open whole from format 1, under the keys that their secrets were stored with', () => {
    const connections = readConnections(stored);
    assert.deepEqual(storeConnections(connections), stored);
    assert.equal(secretKey(connections[1]), 'eslab.secret.1 password me https://search.example:9243/es');
  });

  it('are refused from a newer format', () => {
    assert.throws(() => readConnections({ ...stored, version: 2 }), /newer ES Lab/);
  });

  it('never hold a password, or a key that would be ignored', () => {
    assert.throws(() => checkConnection({ name: 'a', url: 'https://me:hush@a.example' }), /must not hold a password/);
    assert.throws(() => checkConnection({ name: 'a', url: 'a.example', readonly: true }), /"readonly" is not one of/);
  });

  it('take an address as people paste it', () => {
    assert.deepEqual(parseAddress(' https://me:p%40ss@a.example/es/ '), {
      url: 'https://a.example/es',
      username: 'me',
      password: 'p@ss',
    });
    assert.deepEqual(parseAddress('localhost:9200'), { url: 'http://localhost:9200' });
    assert.deepEqual(parseAddress(`logs:${btoa('cloud.example:9243$abc$def')}`), {
      url: 'https://abc.cloud.example:9243',
    });
    assert.throws(
      () => parseAddress('https://me:hu/sh@a.example'),
      (error: Error) => !error.message.includes('hu/sh'),
    );
  });

  it('use a proxy, except for loopback and NO_PROXY', () => {
    const environment = { HTTPS_PROXY: 'proxy.example:3128', no_proxy: '.inner.example, 192.0.2.0/24,b.example:9243' };
    const proxied = (host: string) => proxyFor(`https://${host}`, { environment }) !== undefined;
    assert.deepEqual(['a.example', 'winner.example', 'b.example', '198.51.100.1'].map(proxied), Array(4).fill(true));
    assert.deepEqual(
      ['localhost', 'a.inner.example', '192.0.2.7', 'b.example:9243'].map(proxied),
      Array(4).fill(false),
    );
    assert.equal(proxyFor('https://a.example', { environment, proxy: 'http://own.example' }), 'http://own.example');
  });
});
