import assert from 'node:assert/strict';
import { comparableText, explanationText } from '../../../client/insight';
import { effectOf } from '../../../client/targets';
import { engineTarget, runText } from '../support';
import { explanationCases } from './cases';

describe("why didn't this match", () => {
  const target = engineTarget();
  explanationCases(() => target);

  it('only ever reads', () => {
    const asked = target.sent.slice(target.sent.findIndex(({ path }) => path.includes('_search')));
    assert.deepEqual([...new Set(asked.map(effectOf))], ['read']);
  });

  it("keeps a document's markup inside code spans", () => {
    const finding = { path: 'query', clause: '"```"', message: '', documentTerms: ['`<b>\n# x'] };
    const text = explanationText({ summary: '', findings: [finding] });
    assert.ok(text.includes('````json\n"```"\n````') && text.includes('`` `<b> # x ``'), text);
  });
});

describe('comparable text', () => {
  const textOf = (body: unknown) => comparableText({ status: 200, body: JSON.stringify(body) });

  it('is the same for the same data under other ids and shard counts', async () => {
    const run = async (shards: number, filler: string) => {
      const creation = `PUT a\n{"settings":{"number_of_shards":${shards}}}`;
      const source = `${filler}${creation}\nPOST a/_doc\n{"n":1.0}\nGET a/_search`;
      return (await runText(source)).slice(-2).map(({ response }) => comparableText(response!));
    };
    const first = await run(1, '');
    assert.deepEqual(first, await run(2, 'POST b/_doc\n{}\n'));
    assert.match(first[1], /"n": 1\.0/);
  });

  it("keeps users' own members, ids and failures", () => {
    const hits = { hits: [{ _id: 'one', _source: { took: 1, _shards: { failed: 0 } } }] };
    const body = { _shards: { failed: 1 }, hits, aggregations: { took: { value: 2 } } };
    assert.equal(textOf({ took: 5, ...body }), `// Status 200\n${JSON.stringify(body, undefined, 2)}\n`);
  });

  it('ignores the order of aggregations, and not that of buckets', () => {
    const [a, b] = [{ buckets: [1, 2] }, { value: 1 }];
    assert.equal(textOf({ aggregations: { a, b } }), textOf({ aggregations: { b, a } }));
    assert.notEqual(textOf({ aggregations: { a } }), textOf({ aggregations: { a: { buckets: [2, 1] } } }));
  });
});
