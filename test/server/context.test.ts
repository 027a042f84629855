import assert from 'node:assert/strict';
import { accept, checkCompletions, checkFindings, checkFix, offered } from './support';

const TRIPS = `PUT trips
{"aliases":{"journeys":{}},"settings":{"analysis.analyzer.plain.tokenizer":"standard"},"mappings":{"properties":{
  "about":{"type":"text"},"city":{"type":"keyword"},"cost":{"type":"float"},"day":{"type":"date"},
  "stops":{"type":"nested","properties":{"name":{"type":"keyword"}}}}}}
`;
const search = (body: string) => `${TRIPS}GET journeys/_search\n${body}`;
const sortedBy = (index: string) => `GET ${index}/_search\n{"sort":["$0"]}`;

describe('what the requests above teach', () => {
  it('ranks fields by fit', () => {
    const first = (body: string) => offered(search(body))[0];
    assert.equal(first('{"aggs":{"a":{"terms":{"field":"$0"}}}}'), 'city');
    assert.equal(first('{"aggs":{"a":{"date_histogram":{"field":"$0"}}}}'), 'day');
    assert.equal(first('{"aggs":{"a":{"avg":{"field":$0}}}}'), 'cost');
    assert.equal(first('{"query":{"match":{"$0"}}}'), 'about');
    assert.equal(first('{"query":{"terms":{$0}}}'), 'city');
    assert.equal(first('{"query":{"nested":{"path":"$0"}}}'), 'stops');
    assert.equal(first('{"query":{"nested":{"path":"stops","query":{"term":{$0}}}}}'), 'stops.name');
  });

  it('offers a field once, with the usual form of its value', () => {
    assert.ok(accept(search('{"query":{"match":{$0}}}'), 'about').endsWith('{"match":{"about": ""}}}'));
    assert.deepEqual(offered(search('{"query":{"match":{"about":"a",$0}}}')), []);
  });

  it('offers indices, aliases, analyzers, pipelines, templates and variables', () => {
    const above = `${TRIPS}PUT _ingest/pipeline/tidy\n{}\nPUT _component_template/base\n{}\n`;
    checkCompletions(`${above}GET $0`, ['trips', 'journeys'], ['tidy']);
    checkCompletions(`${above}GET _ingest/pipeline/$0`, ['tidy'], ['trips']);
    checkCompletions(`${above}POST trips/_doc?pipeline=$0`, ['tidy']);
    checkCompletions(`${above}POST _bulk\n{"index":{"_index":"$0"}}`, ['trips']);
    checkCompletions(`${above}POST _bulk\n{"index":{"pipeline":"$0"}}`, ['tidy']);
    checkCompletions(`${above}POST trips/_analyze\n{"analyzer":"$0"}`, ['plain', 'english'], ['custom']);
    checkCompletions(`${above}PUT _index_template/a\n{"composed_of":[$0]}`, ['base']);
    assert.equal(
      accept('# @var place = trips\nGET ${p$0}/_search', 'place'),
      '# @var place = trips\nGET ${place}/_search',
    );
    checkCompletions('# @$0', ['var', 'expect', 'ignore']);
  });

  it('offers the keys of a document', () => {
    assert.deepEqual(offered(`${TRIPS}POST trips/_doc\n{"city":"a",$0}`), ['about', 'cost', 'day', 'stops']);
    assert.deepEqual(offered(`${TRIPS}POST _bulk\n{"index":{"_index":"trips"}}\n{"stops":[{$0}]}`), ['name']);
  });

  it('takes the index of each line of a multi-search', () => {
    const lines = `${TRIPS}POST b/_doc\n{"size":1}\nGET trips/_msearch\n{"index":"b"}\n{}\n{}\n{}`;
    checkCompletions(lines.replace('\n{}', '\n{"sort":"$$0"}'), ['size'], ['city']);
    checkCompletions(lines.replace(/\{\}$/, '{"sort":"$$0"}'), ['city'], ['size']);
  });

  it("offers a template's parameters", () => {
    const source = '{{#limit}}{{limit}}{{/limit}} {{user.name}} {{#toJson}}tags{{/toJson}}';
    const stored = `PUT _scripts/find\n{"script":{"lang":"mustache","source":"${source}"}}\n`;
    assert.deepEqual(offered(`${stored}GET _search/template\n{"id":"find","params":{"limit":1,$0}}`), ['tags', 'user']);
    assert.deepEqual(offered('GET _search/template\n{"source":{"size":"{{n}}"},"params":{$0}}'), ['n']);
  });

  it('maps documents as Elasticsearch does', () => {
    const bulk = 'POST a/_bulk\n{"index":{}}\n{"when":"2024-02-03","who":{"name":"Al"},"x.y":1,"none":null}\n';
    assert.deepEqual(offered(bulk + sortedBy('a')), ['when', 'who.name.keyword', 'x.y', 'who.name', 'who', 'x']);
    assert.deepEqual(offered(`PUT a\n{"mappings":{"dynamic":false}}\n${bulk}${sortedBy('a')}`), []);
  });

  it('draws no conclusion from a string that may or may not be taken for a date', () => {
    for (const value of ['2024-13-45', '2024-02-30', '2024-02', '2024-02-03T25:00:00', '2024/02/03 10:00:00 Z']) {
      checkFindings(`POST a/_doc\n{"b":"${value}"}\nGET a/_search\n{"sort":["b","b.keyword"]}`);
    }
    checkFindings('POST a/_doc\n{"b":"2024-02-03 10:00:00"}\nGET a/_search\n{"sort":"«b»"}', ['warning sort-on-text']);
  });

  it('applies the winning template with its components', () => {
    const fields = (name: string) => `"template":{"mappings":{"properties":{"${name}":{"type":"long"}}}}`;
    const templates =
      `PUT _component_template/c\n{${fields('shared')}}\n` +
      `PUT _index_template/low\n{"index_patterns":["a*"],${fields('low')}}\n` +
      `PUT _index_template/high\n{"index_patterns":["ab*"],"priority":1,"composed_of":["c"],${fields('high')}}\n`;
    assert.deepEqual(offered(`${templates}PUT abc\n${sortedBy('abc')}`), ['high', 'shared']);
  });

  it('forgets what is deleted, and knows nothing of what is below or on another connection', () => {
    assert.deepEqual(offered(`${TRIPS}DELETE trips\n${sortedBy('journeys')}`), []);
    assert.deepEqual(offered(`${sortedBy('trips')}\n${TRIPS}`), []);
    assert.deepEqual(offered(`${TRIPS}# @connection other\n${sortedBy('trips')}`), []);
  });

  it('follows variables', () => {
    checkCompletions(`${TRIPS}# @var place = trips\n${sortedBy('${place}')}`, ['city']);
    checkFix('# @var place = trips\nGET «${plase}»/_search', 'warning unknown-variable', '${place}');
    checkFindings('# @capture id = _id\nPOST a/_doc\n{}\nGET a/_doc/${id}');
  });

  it('reports what is deprecated, and what is newer than the cluster', () => {
    const running = (version: string) => ({
      variables: new Set<string>(),
      targets: new Map([['', { version, tables: {} }]]),
    });
    checkFindings('GET «_template»', ['warning deprecated']);
    checkFindings('GET _template', [], running('7.4.0'));
    checkFindings('GET _search\n{«"retriever"»:{"standard":{}}}', ['warning newer-than-cluster'], running('8.9.1'));
    checkFindings('GET _search\n{"retriever":{"standard":{}}}', [], running('8.19.0'));
  });
});
