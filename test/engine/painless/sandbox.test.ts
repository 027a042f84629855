import assert from 'node:assert/strict';
import { checkScripts, execute, outcomeOf } from './support';

const JAVASCRIPT_NAMES = [
  'constructor',
  '__proto__',
  'prototype',
  '__defineGetter__',
  'hasOwnProperty',
  'valueOf',
  'call',
];
const OWN_NAMES = ['className', 'items', 'table', 'content', 'error', 'keyFrom', 'class', 'getClass'];
const VALUES = [
  "'text'",
  '1',
  '2.5',
  'true',
  '[1]',
  'new int[1]',
  '/a/',
  'Instant.EPOCH',
  'new Exception()',
  '[1].stream()',
];

describe('the Painless sandbox', () => {
  it('reaches no property of the objects that stand for values', async () => {
    for (const value of VALUES) {
      for (const name of [...JAVASCRIPT_NAMES, ...OWN_NAMES]) {
        for (const use of [`it.${name}`, `it.${name}()`, `it['${name}']`, `it.${name} = 1`]) {
          const source = `def it = ${value}; ${use}`;
          assert.match(await outcomeOf(source), /^(illegal_argument|class_cast)_exception: /, source);
        }
      }
    }
  });

  it("takes JavaScript's names for ordinary keys, variables and functions", async () => {
    for (const name of JAVASCRIPT_NAMES) {
      assert.equal(await outcomeOf(`[params.${name}, params.m['${name}']]`), '[null, null]');
      assert.equal(
        await outcomeOf(`def m = [:]; m.${name} = ['polluted': 1]; Json.dump(m)`),
        `{"${name}":{"polluted":1}}`,
      );
      assert.equal(await outcomeOf(`int ${name}(int ${name}) { ${name} + 1 } ${name}(1)`), '2');
      for (const source of [name, `${name}()`, `new ${name}()`, `Object.${name}`, `[1].forEach(Object::${name})`]) {
        assert.match(await outcomeOf(source), /^compile: /, source);
      }
    }
    assert.equal('polluted' in {}, false);
  });

  it('knows nothing of the machine', async () => {
    const sources = ['process.env', "require('fs')", 'globalThis', "eval('1')", 'System.getenv()', 'System.exit(1)'];
    for (const source of [...sources, "new java.io.File('x')", 'Runtime.getRuntime()', "Class.forName('x')", 'this']) {
      assert.match(await outcomeOf(source), /^compile: /, source);
    }
  });

  it('answers for a result that holds itself', async () => {
    assert.equal((await execute('def a = [], b = [a]; a.add(b); a')).status, 400);
  });

  describe('ends what would hang or fill the memory', () => {
    checkScripts([
      ['void f(int n) { if (n > 0) { for (int i = 0; i < 999; i++) f(n - 1); } } f(9)', /^refused: .* steps/],
      ["String s = 'ab'; for (int i = 0; i < 99; i++) s += s; s", /^refused: .* characters/],
      ['new long[2000000000]', /^refused: .* items/],
      ['def l = [1]; for (int i = 0; i < 99; i++) l.addAll(l); l', /^refused: /],
      ['BigInteger.TEN.pow(999999999)', /^refused: .* digits/],
      ['def a = [], b = [a]; a.add(b); a.hashCode()', 'stack_overflow_error: null'],
      [`${'('.repeat(20_000)}1${')'.repeat(20_000)}`, /^compile: /],
      [`'${'a'.repeat(60)}!' ==~ /(a+)+/`, 'false'],
    ]);
  });
});
