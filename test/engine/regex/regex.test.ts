import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compileJavaPattern, parseRegexpFlags, regexpMatcher, wildcardMatcher } from '../../../engine/regex';

describe('Java patterns', () => {
  const found = (pattern: string, text: string, flags = '') =>
    compileJavaPattern(pattern, flags)
      .findAll(text)
      .map(([bounds]) => text.slice(...bounds));

  const cases: [pattern: string, text: string, matches: string[]][] = [
    ['\\W+', 'café, ok', ['é, ']],
    ['(?i)é|k', 'É K', ['K']],
    ['(?iu)é', 'É', ['É']],
    ['[\\p{L}&&[^a-c]]+', 'abdé1', ['dé']],
    ['(?<=\\p{Lower})\\p{Upper}', 'fooBar Baz', ['B']],
    ['a++a', 'aaa', []],
    ['\\w+$', 'one two\n', ['two']],
    ['(?m)^\\w', 'a\r\nb', ['a', 'b']],
    ['\\Q.*\\E+', 'a.**', ['.**']],
    ['(?x) a  b # why', 'ab', ['ab']],
    ['(\\w)\\1', 'abbc', ['bb']],
    ['[\\w-.]+', 'a-b.c d', ['a-b.c', 'd']],
    ['\\p{IsCyrillic}+', 'да yes', ['да']],
  ];
  for (const [pattern, text, matches] of cases) {
    it(`finds ${pattern} as Java does`, () => assert.deepEqual(found(pattern, text), matches));
  }

  it('fills in numbered and named groups', () => {
    assert.equal(compileJavaPattern('(?<word>[a-z]+)(\\d)').replace('ab1 c2', '$20\\$${word}'), '10$ab 20$c');
  });

  it('names the place of a syntax error', () => {
    assert.throws(() => compileJavaPattern('(ab'), {
      type: 'pattern_syntax_exception',
      reason: 'Unclosed group near index 3\n(ab',
    });
  });

  it('does not backtrack on nested repetition', () => {
    assert.equal(compileJavaPattern('(a+)+b').matchWhole('a'.repeat(5000)), undefined);
  });
});

describe('Lucene patterns', () => {
  const cases: [pattern: string, accepted: string[], rejected: string[]][] = [
    ['ab{2,3}', ['abb', 'abbb'], ['ab', 'abbbb']],
    ['a~bc', ['adc', 'ac', 'abbc'], ['abc']],
    ['aa.+&.+bb', ['aabb', 'aaxbb'], ['aab']],
    ['n<1-120>', ['n1', 'n007', 'n120'], ['n0', 'n121']],
    ['n<01-12>', ['n01', 'n12'], ['n1', 'n13']],
    ['@&~(ab.*)', ['', 'ba'], ['abc']],
    ['"a.b"|#', ['a.b'], ['axb', '']],
    ['[^\\d]\\W', ['a-'], ['1-', 'ab']],
    ['(a*)*b', ['b'], ['a'.repeat(5000)]],
  ];
  for (const [pattern, accepted, rejected] of cases) {
    it(`matches ${pattern}`, () =>
      assert.deepEqual([...accepted, ...rejected].filter(regexpMatcher(pattern)), accepted));
  }

  it('takes operators literally when their flag is off', () => {
    assert.deepEqual(['a@b', 'axb'].filter(regexpMatcher('a@b', { flags: parseRegexpFlags('NONE') })), ['a@b']);
  });

  it('agrees with a native expression on wildcards', () => {
    const text = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
    const agrees = fc.property(text('a', '😀', '*', '?'), text('a', 'b', '😀'), (pattern, term) => {
      const source = pattern.replaceAll('?', '.').replaceAll('*', '.*');
      const expected = new RegExp(`^${source}$`, 'u').test(term);
      assert.equal(wildcardMatcher(pattern)(term), expected);
      assert.equal(regexpMatcher(source)(term), expected);
    });
    fc.assert(agrees, { seed: 1, numRuns: 500 });
  });
});
