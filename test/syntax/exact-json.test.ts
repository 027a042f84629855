import assert from 'node:assert/strict';
import fc from 'fast-check';
import { exactJsonAt, parseExactJson, printExactJson, tryParseExactJson } from '../../syntax';
import { SEED } from './arbitraries';

describe('exact JSON', () => {
  it('keeps digits, fractions and the order of keys', () => {
    const text = '{"2":1.0,"1":[9007199254740993,-0.0,1E400],"__proto__":null}';
    assert.equal(printExactJson(parseExactJson(text)), text);
  });

  it('prints as JSON.stringify does', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(4), (value, indent) => {
      assert.equal(
        printExactJson(parseExactJson(JSON.stringify(value, null, '\t')), indent),
        JSON.stringify(value, null, indent),
      );
    });
    fc.assert(property, { seed: SEED });
  });

  it('refuses what is not JSON', () => {
    for (const text of [
      '',
      '01',
      '1.',
      '[1,]',
      '{"a"}',
      '{a:1}',
      '"a',
      '"\\x"',
      '"\n"',
      'nul',
      '{} {}',
      '['.repeat(100_000),
    ]) {
      assert.equal(tryParseExactJson(text), undefined, text.slice(0, 20));
    }
    assert.throws(() => parseExactJson('[1 2]'), /offset 3/);
  });

  it('follows a path', () => {
    const value = parseExactJson('{"hits": [{"n": 2.50}]}');
    assert.equal(String(exactJsonAt(value, 'hits', 0, 'n')), '2.50');
    assert.equal(exactJsonAt(value, 'hits', 'length'), undefined);
  });
});
