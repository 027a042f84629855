// Enough tokens that lists move between pages, pages are repacked, and the queue of tokens fills.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InvertedField, type Postings, TermDictionary } from '../../../engine/store';

const TERM_COUNT = 8000;

function contentOf(postings: Postings) {
  return Array.from(postings.docs, (doc, at) => [...postings.positionsAt(at)].map((position) => `${doc}:${position}`));
}

describe('a term dictionary', () => {
  it('tells every two terms apart', () => {
    const term = fc.string({ unit: fc.constantFrom('a', 'b', '\0', '\x7f', 'á', '\u0161', '😀'), maxLength: 10 });
    const property = fc.property(fc.array(term, { maxLength: 300, size: 'max' }), (terms) => {
      const dictionary = new TermDictionary();
      const distinct = [...new Set(terms)];
      for (const each of terms) assert.equal(dictionary.add(each), distinct.indexOf(each));
      for (const each of terms) assert.equal(dictionary.find(`${each}a`), distinct.indexOf(`${each}a`));
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });
});

describe('postings', () => {
  it('hold every position in order, and those read earlier stay as they were', () => {
    const draws = fc.sample(fc.noBias(fc.nat(1_000_000)), { seed: 2, numRuns: 10_007 });
    const field = new InvertedField();
    const expected = new Map<string, string[]>();
    const earlier: [Postings, string[]][] = [];
    const read = (term: string, maxDoc: number) => field.postings(field.dictionary.find(term), maxDoc);
    const docCount = 9000;
    for (let doc = 0; doc < docCount; doc++) {
      const positions = Array.from({ length: 50 }, (_, at) => at);
      const shareAt = (position: number) => ((draws[doc] + draws[position] * doc) % 1_000_003) / 1_000_003;
      const terms = positions.map((position) => `t${Math.floor(TERM_COUNT ** shareAt(position))}`);
      field.add(doc, { terms, positions });
      terms.forEach((term, at) => expected.get(term)?.push(`${doc}:${at}`) ?? expected.set(term, [`${doc}:${at}`]));
      if (doc < 2000 && doc % 40 < 2) earlier.push([read(terms[7], doc + 1), [...expected.get(terms[7])!]]);
    }
    assert.ok(expected.size > TERM_COUNT * 0.9);
    assert.equal(field.dictionary.terms.length, expected.size);
    for (const [term, places] of expected) assert.deepEqual(contentOf(read(term, docCount)).flat(), places);
    for (const [postings, places] of earlier) assert.deepEqual(contentOf(postings).flat(), places);
    assert.equal(field.dictionary.find('absent'), -1);
  });
});
