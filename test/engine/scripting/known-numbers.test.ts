import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestCluster } from '../support';

const PARAMS = '{"zero":0,"count":7,"large":9007199254740993,"factor":0.1,"word":"x"}';
const INPUTS = [
  ...["doc['stock'].value", 'doc.serial.value', "doc['price'].value", "doc['weight'].value", "doc['rare'].value"],
  ...['params.zero', "params['count']", 'params.large', 'params.factor', 'params.word', 'params.absent'],
];
const LITERALS = ['0', '3', '2147483647', '5L', '0.5', '1.1f', '((byte) 3)', "((char) 'a')"];

/** Inputs stand between angle quotes. */
const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...INPUTS.map((input) => `‹${input}›`), ...LITERALS),
    fc
      .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/', '%'), tie('expression'))
      .map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(tie('expression'), fc.constantFrom('<', '>=', '==', '!=', '==='), tie('expression'))
      .map((parts) => `(${parts.join(' ')} ? 1 : 2.5)`),
    fc
      .tuple(
        fc.constantFrom('(int) ', '(long) ', '(float) ', '(char) ', '-', 'Math.abs', 'Long.signum'),
        tie('expression'),
      )
      .map(([prefix, inner]) => `(${prefix}(${inner}))`),
  ),
}));

describe('scripts that are compiled for the kinds of their inputs', () => {
  const cluster = new TestCluster();
  const run = async (source: string, index = 'items', params = PARAMS) => {
    const body = `{"script_fields":{"x":{"script":{"source":${JSON.stringify(source)},"params":${params}}}}}`;
    const response = await cluster.send(`POST /${index}/_search?filter_path=hits.hits.fields`, body);
    return response.status === 200
      ? response.text
      : JSON.stringify(response.body.error.failed_shards[0].reason.caused_by);
  };
  const values = async (...request: Parameters<typeof run>) =>
    [...(await run(...request)).matchAll(/"x":\[(.*?)\]/g)].map((match) => match[1]);

  before(async () => {
    const types = { stock: 'integer', serial: 'long', price: 'double', weight: 'float', rare: 'long' };
    const properties = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));
    await cluster.index('items', { mappings: { properties } }, [
      { stock: 7, serial: '9223372036854775807', price: 19.99, weight: 0.3, rare: 1 },
      { stock: [-3, 8], serial: 0, price: 0, weight: -2 },
    ]);
    await cluster.index('loose', {}, [{ stock: 7.5 }]);
  });

  it('gives what the same inputs give when they come from a function, whose result has no known kind', async () => {
    const written = (template: string, wrap: string) => `def same(def x) { x } ${template.replace(/‹(.*?)›/g, wrap)}`;
    const agree = async (template: string) =>
      assert.equal(await run(written(template, '$1')), await run(written(template, 'same($1)')));
    await fc.assert(fc.asyncProperty(expression, agree), { seed: 9, numRuns: 500 });
  });

  it('follows the mapping of each index and the parameters of each request', async () => {
    const source = "doc['stock'].value / params.by";
    assert.deepEqual(await values(source, 'items,loose', '{"by":2}'), ['3', '-1', '3.75']);
    assert.deepEqual(await values(source, 'items', '{"by":2.0}'), ['3.5', '-1.5']);
  });

  it('sees a change to params or to doc', async () => {
    assert.deepEqual(await values('params.count += 0.5; params.count / 2'), ['3', '3']);
    assert.deepEqual(await values("def all = params; all.count = doc['price'].value; params.count + 1"), [
      '20.99',
      '1.0',
    ]);
    assert.deepEqual(await values("doc = ['stock': ['value': 0.5]]; doc['stock'].value * 2"), ['1.0', '1.0']);
  });
});
