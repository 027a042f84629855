import assert from 'node:assert/strict';
import { type JsonObject, parseJson } from '../../../engine/json';
import { compileTemplate } from '../../../engine/mustache';
import { openShop } from './shop';

describe('Mustache', () => {
  const params = parseJson(
    '{"q": "a\\"b <", "zero": 0, "empty": "", "no": false, "half": 1.50, "list": [1, "b"], "map": {"z": 1, "a": [2.0]}}',
  ) as JsonObject;
  const cases = [
    ['{{q}}|{{{q}}}|{{&q}}|{{absent}}|{{! note }}', 'a\\"b <|a"b <|a"b <||'],
    ['{{half}} {{list}} {{list.1}} {{list.size}} {{map}}', '1.5 {0=1, 1=b} b 2 {a=[2.0], z=1}'],
    ['{{#zero}}0{{/zero}}{{#empty}}e{{/empty}}{{#no}}n{{/no}}{{^no}}!{{/no}}{{^absent}}?{{/absent}}', '0!?'],
    ['{{#half}}{{half}}/{{zero}}{{/half}} {{#list}}({{.}}){{/list}} {{#map}}{{z}}{{/map}}', '1.5/0 (1)(b) 1'],
    ["{{#toJson}}map{{/toJson}} {{#join delimiter='+'}}list{{/join delimiter='+'}}", '{"a":[2.0],"z":1} 1+b'],
    ['{{#url}}{{{q}}}~é{{/url}}', 'a%22b+%3C%7E%C3%A9'],
    ['{{=<% %>=}}{{<%zero%>}}', '{{0}}'],
    ['a\n  {{#zero}}\nb\n{{/zero}}\nc', 'a\nb\nc'],
    ['{{constructor}}{{__proto__}}{{q.length}}{{#list}}{{toString}}{{/list}}', ''],
  ];
  for (const [source, expected] of cases) {
    it(`renders ${JSON.stringify(source)}`, () => assert.equal(compileTemplate(source).render(params), expected));
  }

  it('stops at a megabyte', () => {
    const source = `${'{{#list}}'.repeat(30)}${'x'.repeat(1000)}${'{{/list}}'.repeat(30)}`;
    assert.throws(() => compileTemplate(source).render(params), /size limit exceeded/);
  });
});

describe('search templates', () => {
  it('runs a stored template, alone and among others', async () => {
    const { cluster } = await openShop();
    const source = '{"query": {"range": {"price": {"gte": {{from}} {{#to}}, "lte": {{to}} {{/to}} } } } }';
    await cluster.ok('PUT /_scripts/by-price', { script: { lang: 'mustache', source } });
    const count = (response: any) => response.hits?.total.value ?? response.status;
    const call = (params: object) => ({ id: 'by-price', params });
    assert.equal(count(await cluster.ok('GET /shop/_search/template', call({ from: 15 }))), 2);
    const lines = [{}, call({ from: 15, to: 25 }), {}, call({}), {}, { id: 'absent' }];
    assert.deepEqual((await cluster.ok('GET /shop/_msearch/template', lines)).responses.map(count), [1, 400, 404]);
    assert.deepEqual(await cluster.ok('POST /_render/template/by-price', { params: { from: 1 } }), {
      template_output: { query: { range: { price: { gte: 1 } } } },
    });
  });

  it('reports a tag that is left open', async () => {
    const { cluster } = await openShop();
    assert.deepEqual(await cluster.failure('POST /_render/template', { source: '{\n{{#a}} }' }), {
      status: 400,
      type: 'script_exception',
      reason: "Failed to close 'a' tag @[query-template:2]",
    });
  });
});
