import assert from 'node:assert/strict';
import { compileDissect, compileGrok, standardPatterns } from '../../../engine/grok';
import { type JsonObject, stringifyJson } from '../../../engine/json';

const plain = (captures: JsonObject | undefined) => captures && JSON.parse(stringifyJson(captures));

describe('grok', () => {
  it('compiles every standard pattern', () => {
    for (const name of standardPatterns().keys())
      assert.doesNotThrow(() => compileGrok(`%{${name}}`).match('a 1'), name);
  });

  for (const [name, text, expected] of [
    ['WORD', 'café noir', 'noir'],
    ['NUMBER', 'v1.2.3 -.5', '1.2'],
    ['IP', 'from 999.1.1.1 or 2001:db8::7 on', '2001:db8::7'],
    ['QS', 'say "a \\" b" twice', '"a \\" b"'],
    ['URI', 'see https://u:p@host.io:443/a?q=[1]#f end', 'https://u:p@host.io:443/a?q=[1]#f'],
    ['TIMESTAMP_ISO8601', 'at 2024-03-09T14:05:11.250+01:00.', '2024-03-09T14:05:11.250+01:00'],
    ['LOGLEVEL', '[Warning]', 'Warning'],
  ]) {
    it(`finds ${name}`, () => assert.equal(compileGrok(`%{${name}:found}`).match(text)?.get('found'), expected));
  }

  it('reads a line of a web log', () => {
    const line = '192.0.2.1 - ann [09/Mar/2024:23:30:00 -0200] "GET /a?b HTTP/1.1" 200 - "-" "curl"';
    assert.deepEqual(plain(compileGrok('%{COMBINEDAPACHELOG}').match(line)), {
      ...{ clientip: '192.0.2.1', ident: '-', auth: 'ann', timestamp: '09/Mar/2024:23:30:00 -0200', verb: 'GET' },
      ...{ request: '/a?b', httpversion: '1.1', response: '200', referrer: '"-"', agent: '"curl"' },
    });
  });

  it('converts captures, and takes the pattern that matches furthest left', () => {
    const grok = compileGrok(['%{INT:a.n:int}$', '(?<a.id>%{ID}) %{NUMBER:f:double}'], {
      definitions: new Map([['ID', '#\\h+']]),
    });
    assert.deepEqual([plain(grok.match('#1f 2')), grok.trace('#1f 2')?.patternIndex], [{ 'a.id': '#1f', f: 2 }, 1]);
    assert.equal(grok.match('none'), undefined);
  });

  it('tells an unknown name from one that only a real cluster has', () => {
    assert.throws(() => compileGrok('%{NOTHING}'), { status: 400 });
    assert.throws(() => compileGrok('%{HAPROXYHTTP}'), { status: 501 });
    assert.throws(() => compileGrok('%{SYSLOGPROG}', { usesEcsNames: true }), { status: 501 });
    assert.throws(() => compileGrok('%{A}', { definitions: new Map([['A', 'x%{A}']]) }), /circular reference/);
  });
});

describe('dissect', () => {
  for (const [pattern, text, expected] of [
    ['[%{a}] %{b}', '[x] y] z', { a: 'x', b: 'y] z' }],
    ['%{a->} %{b}', 'x   y', { a: 'x', b: 'y' }],
    ['%{a} %{b}', 'x   y', { a: 'x', b: '' }],
    ['%{+a/2},%{?skip},%{+a/1}', '1,2,3', { a: '3-1' }],
    ['%{*k}=%{&k}', 'size=5', { size: '5' }],
    ['%{a},%{b}', 'x', undefined],
  ] as const) {
    it(`cuts "${text}" by ${pattern}`, () =>
      assert.deepEqual(plain(compileDissect(pattern, '-').match(text)), expected));
  }
});
