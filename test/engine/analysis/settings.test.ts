import assert from 'node:assert/strict';
import { TestCluster } from '../support';

const MISTAKES: [object, string][] = [
  [{ analyzer: { a: { filter: ['lowercase'] } } }, 'analyzer [a] must specify either an analyzer type, or a tokenizer'],
  [
    { analyzer: { a: { tokenizer: 'standard', filter: ['x'] } } },
    'Custom Analyzer [a] failed to find filter under name [x]',
  ],
  [{ filter: { unused: { type: 'x' } } }, 'Unknown filter type [x] for [unused]'],
  [{ normalizer: { n: { filter: ['stemmer'] } } }, 'Custom normalizer [n] may not use filter [stemmer]'],
  [
    {
      filter: { s: { type: 'synonym', synonyms: ['the, thee'] } },
      analyzer: { a: { tokenizer: 'standard', filter: ['stop', 's'] } },
    },
    'failed to build synonyms',
  ],
];

describe('analysis in the settings of an index', () => {
  for (const [analysis, reason] of MISTAKES) {
    it(reason, async () => {
      const failure = await new TestCluster().failure('PUT /a', { settings: { analysis } });
      assert.deepEqual(failure, { status: 400, type: 'illegal_argument_exception', reason });
    });
  }

  it('refuses files on a node, and filters that it lacks', async () => {
    for (const f of [
      { type: 'stop', stopwords_path: 'stop.txt' },
      { type: 'stemmer', language: 'light_english' },
    ]) {
      assert.equal(
        (await new TestCluster().failure('PUT /a', { settings: { analysis: { filter: { f } } } })).status,
        501,
      );
    }
  });

  it('searches with the search analyzer, and with the quote analyzer for phrases', async () => {
    const cluster = new TestCluster();
    const t = { type: 'text', analyzer: 'standard', search_analyzer: 'stop', search_quote_analyzer: 'standard' };
    await cluster.index('a', { mappings: { properties: { t } } }, [{ t: 'the fig' }, { t: 'a fig' }]);
    assert.deepEqual(await cluster.ids('a', { query: { match: { t: 'the' } } }), []);
    assert.deepEqual(await cluster.ids('a', { query: { match_phrase: { t: 'the fig' } } }), ['1']);
  });

  it('follows Lucene 10, where paths have positions of their own and German stems read ae as ä', async () => {
    const analyze = async (request: object) =>
      (await new TestCluster().ok('POST /_analyze', request)).tokens.map(
        ({ token, position }: any) => `${token}@${position}`,
      );
    assert.deepEqual(await analyze({ tokenizer: 'path_hierarchy', text: '/a/b' }), ['/a@0', '/a/b@1']);
    const filter = [{ type: 'stemmer', language: 'german' }];
    assert.deepEqual(await analyze({ tokenizer: 'standard', filter, text: 'aepfel äpfel' }), ['apfel@0', 'apfel@1']);
  });

  it('explains each step, with the keyword mark from the step that first uses it', async () => {
    const filter = ['lowercase', { type: 'keyword_marker', keywords: ['figs'] }];
    const request = { char_filter: ['html_strip'], tokenizer: 'standard', filter, text: '<b>Figs', explain: true };
    const { detail } = await new TestCluster().ok('POST /_analyze', request);
    const steps = [detail.tokenizer, ...detail.tokenfilters].map(({ name, tokens: [first] }) => [
      name,
      first.token,
      first.keyword,
    ]);
    assert.deepEqual(detail.charfilters, [{ name: 'html_strip', filtered_text: ['Figs'] }]);
    assert.deepEqual(steps, [
      ['standard', 'Figs', undefined],
      ['lowercase', 'figs', undefined],
      ['__anonymous__keyword_marker', 'figs', true],
    ]);
  });
});
