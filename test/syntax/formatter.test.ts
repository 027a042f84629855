import assert from 'node:assert/strict';
import { formatRequestFile } from '../../syntax';

describe('formatRequestFile', () => {
  for (const [title, text, expected] of [
    ['tidies the request line', '  get\t a?v  # note\n', 'GET a?v  # note\n'],
    ['moves the body below it', 'GET a {"n":1.0,"m":{}}', 'GET a\n{\n  "n": 1.0,\n  "m": {}\n}'],
    ['keeps a short list on one line', 'GET a\n{"n":[\n1,\n2]}', 'GET a\n{\n  "n": [1, 2]\n}'],
    ['opens up a list of objects', 'GET a\n[{"n":[]},2]', 'GET a\n[\n  {\n    "n": []\n  },\n  2\n]'],
    [
      'keeps strings as written',
      'GET a\n{"n":"""\n x\n""","m":"\\"a\\""}',
      'GET a\n{\n  "n": """\n x\n""",\n  "m": "\\"a\\""\n}',
    ],
    [
      'keeps comments in their places',
      'GET a // 1\n\n# 2\n{ // 3\n"n":/* 4 */1, # 5\n// 6\n"m":2}',
      'GET a // 1\n# 2\n{ // 3\n  "n": /* 4 */ 1, # 5\n  // 6\n  "m": 2\n}',
    ],
    [
      'keeps bulk lines whole',
      'POST _bulk?refresh\n{\n"index":{}\n}{"n":1,"m":[2]}',
      'POST _bulk?refresh\n{"index": {}}\n{"n": 1, "m": [2]}',
    ],
    ['keeps CRLF', 'GET a\r\n{"n":1}\r\n', 'GET a\r\n{\r\n  "n": 1\r\n}\r\n'],
    ['leaves a broken request and prose alone', ' prose\nget a\n{"n":}\nget b', ' prose\nget a\n{"n":}\nGET b'],
  ]) {
    it(title, () => assert.equal(formatRequestFile(text), expected));
  }

  it('formats the requests in a range, with the indentation asked for', () => {
    const formatted = formatRequestFile('get a\nget b\n{"n":1}\nget c', { range: { start: 7, end: 8 }, indent: '\t' });
    assert.equal(formatted, 'get a\nGET b\n{\n\t"n": 1\n}\nget c');
  });
});
