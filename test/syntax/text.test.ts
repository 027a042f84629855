import assert from 'node:assert/strict';
import { decodeText, LineIndex } from '../../syntax';

describe('decodeText', () => {
  const text = 'GET a\n{"name": "Zoë 東京 😀"}\n';
  const encoders = {
    'UTF-8': (content: string) => Buffer.from(content),
    'UTF-16 LE': (content: string) => Buffer.from(content, 'utf16le'),
    'UTF-16 BE': (content: string) => Buffer.from(content, 'utf16le').swap16(),
  };

  for (const [name, encode] of Object.entries(encoders)) {
    it(`reads ${name}, with and without a byte-order mark`, () => {
      assert.equal(decodeText(encode(text)), text);
      assert.equal(decodeText(encode(`\ufeff${text}`)), text);
    });
  }

  it('reads an empty file', () => assert.equal(decodeText(new Uint8Array()), ''));

  it('refuses a legacy code page, naming the line and the fix', () => {
    const bytes = Buffer.from('GET a\r\n{\r\n"n": "café"\r\n}', 'latin1');
    assert.throws(() => decodeText(bytes), { line: 3, message: /^Line 3 .*legacy code page.*Save the file as UTF-8/ });
  });

  it('refuses UTF-32 and UTF-16 that is cut short', () => {
    assert.throws(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 71, 0, 0, 0)), /UTF-32/);
    assert.throws(() => decodeText(Uint8Array.of(0xff, 0xfe, 71, 0, 69)), /cut short/);
  });
});

describe('LineIndex', () => {
  const lines = new LineIndex('ab\r\nc\n\rd');

  it('converts both ways', () => {
    for (const [offset, line, column] of [
      [0, 1, 1],
      [2, 1, 3],
      [4, 2, 1],
      [6, 3, 1],
      [8, 4, 2],
    ]) {
      assert.deepEqual(lines.positionAt(offset), { line, column });
      assert.equal(lines.offsetAt({ line, column }), offset);
    }
  });

  it('stays within the line and the text', () => {
    assert.deepEqual([lines.offsetAt({ line: 1, column: 9 }), lines.offsetAt({ line: 9, column: 1 })], [2, 8]);
  });
});
