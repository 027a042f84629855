import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('corners of analysis chains', () => {
  const cluster = new TestCluster();
  const parts = (options: object) => ({ type: 'word_delimiter', ...options });
  const CASES: [string, object, string][] = [
    ['leaves 100 positions between texts', { tokenizer: 'standard', text: ['a', 'b'] }, 'a@0 b@101'],
    [
      'applies ignore_case only to stop words that are named',
      { tokenizer: 'standard', filter: [{ type: 'stop', ignore_case: true }], text: 'The a' },
      'The@0',
    ],
    [
      'keeps the dot after an address',
      { tokenizer: 'uax_url_email', text: 'a@example.org. b' },
      'a@example.org.@0 b@1',
    ],
    ['stems across a line break', { tokenizer: 'keyword', filter: ['stemmer'], text: 'Glazes\ncone' }, 'Glazes\ncon@0'],
    [
      'takes any character filter without a tokenizer, and keeps an unfinished tag that is escaped',
      { char_filter: [{ type: 'html_strip', escaped_tags: ['b'] }], text: '<i>a<b' },
      'a<b@0',
    ],
    ['drops an unfinished tag that starts with a space', { char_filter: ['html_strip'], text: 'a < b' }, 'a @0'],
    [
      'puts joined parts last when offsets no longer fit the word',
      { char_filter: ['html_strip'], tokenizer: 'keyword', filter: [parts({ catenate_words: true })], text: 'x/of<b' },
      'x@0 of@1 xof@1',
    ],
    [
      'gives a joined number no position of its own',
      { tokenizer: 'keyword', filter: [parts({ catenate_numbers: true, generate_number_parts: false })], text: 'X-9b' },
      'X@0 9@0 b@1',
    ],
  ];
  for (const [name, request, expected] of CASES) {
    it(name, async () => {
      const { tokens } = await cluster.ok('POST /_analyze', request);
      assert.equal(tokens.map(({ token, position }: any) => `${token}@${position}`).join(' '), expected);
    });
  }
});
