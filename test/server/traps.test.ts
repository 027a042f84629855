import assert from 'node:assert/strict';
import { AnalysedFile } from '../../server/file/analysed-file';
import { applyEdits, checkFindings, checkFix } from './support';

const SHOP = `PUT shop
{"settings":{"analysis":{"analyzer":{"folded":{"tokenizer":"standard","filter":["lowercase"]}}}},
 "mappings":{"properties":{
  "title":{"type":"text","fields":{"raw":{"type":"keyword"}}},"note":{"type":"text"},
  "code":{"type":"text","analyzer":"keyword"},"topic":{"type":"text","fielddata":true},
  "colour":{"type":"keyword"},"price":{"type":"float"},"labels":{"type":"flattened"},
  "heading":{"type":"alias","path":"title"},
  "reviews":{"type":"nested","properties":{"stars":{"type":"byte"},
    "replies":{"type":"nested","properties":{"by":{"type":"keyword"}}}}}}}}
`;
const search = (body: string) => `${SHOP}GET shop/_search\n${body}`;
const query = (clause: string) => search(`{"query":${clause}}`);

describe('traps', () => {
  describe('term-on-text', () => {
    it('offers the keyword field, also one that a document mapped', () => {
      checkFix(query('{"term":{"«title»":"Red Kettle"}}'), 'warning term-on-text', '"title.raw"');
      checkFix(query('{"terms":{"«heading»":["red","Kettle"]}}'), 'warning term-on-text', '"title.raw"');
      const text = 'POST a/_doc\n{"id":["Xy_1"]}\nGET a/_search\n{"query":{"term":{"«id»":{"value":"Xy_1"}}}}';
      assert.match(checkFix(text, 'warning term-on-text', '"id.keyword"').message, /"xy_1"/);
    });

    it('offers a match query where there is no keyword field', () => {
      checkFix(query('{"term":{"«note»":"two words"}}'), 'warning term-on-text', '{"match":{"note"');
    });

    it('is quiet for a value that does match', () => {
      checkFindings(query('{"term":{"title":"kettle"}}'));
      checkFindings(query('{"term":{"code":"AB 12"}}'));
      checkFindings(query('{"term":{"title":{"value":"Kettle","case_insensitive":true}}}'));
      checkFindings(query('{"term":{"colour":"Sky Blue"}}'));
    });
  });

  it('finds sorts and aggregations on text', () => {
    checkFix(search('{"sort":["«title»"]}'), 'warning sort-on-text', '["title.raw"]');
    checkFix(search('{"sort":{"«title»":"desc"}}'), 'warning sort-on-text', '"title.raw"');
    checkFix(search('{"aggs":{"a":{"terms":{"field":"«title»"}}}}'), 'warning aggregation-on-text', '"title.raw"');
    checkFindings(search('{"aggs":{"a":{"terms":{"field":"topic"}},"b":{"significant_text":{"field":"note"}}}}'));
    checkFindings(search('{"aggs":{"a":{"bucket_sort":{"sort":["title"]}}}}'));
  });

  describe('unknown-field', () => {
    it('names the nearest field', () => {
      checkFix(query('{"range":{"«prise»":{"gt":1}}}'), 'warning unknown-field', '"price"');
      checkFix(query('{"multi_match":{"query":"a","fields":["«titel»^2"]}}'), 'warning unknown-field', '"title^2"');
      checkFix(query('{"term":{"«colour.keyword»":"a"}}'), 'warning unknown-field', '{"colour":"a"}');
      checkFix(query('{"term":{"«title.keyword»":"a"}}'), 'warning unknown-field', '{"title.raw":"a"}');
    });

    it('is quiet about what may well be there', () => {
      for (const body of [
        '{"query":{"term":{"labels.any":"a"}},"sort":["_score",{"other":{"unmapped_type":"long"}}]}',
        '{"query":{"exists":{"field":"discontinued"}},"_source":["tit*","unindexed"]}',
        '{"runtime_mappings":{"tax":{"type":"double"}},"aggs":{"a":{"avg":{"field":"tax"}}}}',
        '{"query":{"terms":{"colour":{"index":"other","id":"1","path":"favourites"}}}}',
      ])
        checkFindings(search(body));
      checkFindings(`${SHOP}GET shop,elsewhere/_search\n{"sort":["other"]}`);
    });

    it('is quiet after a write that cannot be followed', () => {
      const sorted = 'GET shop/_search\n{"sort":["added"]}';
      checkFindings(`${SHOP}POST shop/_doc?pipeline=extend\n{}\n${sorted}`);
      checkFindings(`${SHOP}POST shop/_update/1\n{"script":"ctx._source.added = 1"}\n${sorted}`);
      checkFindings(`${SHOP}POST shop/_bulk\n!./more.ndjson\n${sorted}`);
      checkFindings(`${SHOP}POST _reindex\n{"source":{"index":"old"},"dest":{"index":"shop"}}\n${sorted}`);
      checkFindings(`# @load shop\nPOST shop/_doc\n{"added":"A b"}\n${sorted}`);
    });
  });

  it('finds nested fields outside a nested query', () => {
    const code = 'warning nested-field-outside-nested';
    checkFix(query('{"term":{"«reviews.stars»":5}}'), code, '{ "nested": { "path": "reviews", "query": {"term"');
    checkFindings(query('{"nested":{"path":"reviews","query":{"term":{"«reviews.replies.by»":"a"}}}}'), [code]);
    checkFindings(search('{"aggs":{"a":{"avg":{"field":"«reviews.stars»"}}},"sort":["«reviews.stars»"]}'), [
      code,
      code,
    ]);
    checkFindings(
      search('{"aggs":{"a":{"nested":{"path":"reviews"},"aggs":{"b":{"avg":{"field":"reviews.stars"}}}}}}'),
    );
    checkFindings(
      search('{"sort":{"reviews.stars":{"nested":{"path":"reviews","filter":{"term":{"reviews.stars":1}}}}}}'),
    );
  });

  it('finds undefined analyzers and filters', () => {
    checkFix(query('{"match":{"title":{"query":"a","analyzer":"«foldd»"}}}'), 'warning undefined-analyzer', '"folded"');
    checkFindings('PUT a\n{"mappings":{"properties":{"b":{"type":"text","analyzer":"«mine»"}}}}', [
      'warning undefined-analyzer',
    ]);
    checkFix(
      'POST _analyze\n{"tokenizer":"standard","filter":["«lowercas»"],"text":"a"}',
      'warning undefined-filter',
      '"lowercase"',
    );
    checkFindings('POST elsewhere/_analyze\n{"analyzer":"mine","text":"a"}');
  });

  it('finds undefined pipelines and policies', () => {
    const pipeline = 'PUT _ingest/pipeline/tidy-up\n{"processors":[]}\n';
    const policy = 'PUT _ilm/policy/monthly\n{"policy":{"phases":{}}}\n';
    checkFix(`${pipeline}POST a/_doc?pipeline=«tidy_up»\n{}`, 'warning undefined-pipeline', '=tidy-up');
    checkFindings(`${pipeline}DELETE _ingest/pipeline/tidy-up\nPOST a/_doc?pipeline=«tidy-up»\n{}`, [
      'warning undefined-pipeline',
    ]);
    checkFix(
      `${policy}PUT a\n{"settings":{"index.lifecycle.name":"«montly»"}}`,
      'warning undefined-policy',
      '"monthly"',
    );
    checkFindings(
      `${policy}PUT a\n{"settings":{"index.lifecycle.name":"daily"}}\n${policy.replace('monthly', 'daily')}`,
    );
    checkFindings('POST a/_doc?pipeline=on-some-cluster\n{}');
  });

  it('finds mapping changes that cannot be applied', () => {
    const change = (fields: string) => `${SHOP}PUT shop/_mapping\n{"properties":${fields}}`;
    checkFindings(change('{"price":{"type":«"long"»}}'), ['warning mapping-conflict']);
    checkFindings(change('{"note":{"type":"text","analyzer":«"folded"»}}'), ['warning mapping-conflict']);
    checkFindings(change('{«"code"»:{"type":"text"}}'), ['warning mapping-conflict']);
    checkFindings(change('{"note":{"type":"text","fields":{"raw":{"type":"keyword"}}},"stock":{"type":"long"}}'));
    checkFindings(change('{"colour":{"type":"keyword","ignore_above":20,"index":true}}'));
  });

  it('finds scripts written for another context', () => {
    const pipeline = (source: string) => `PUT _ingest/pipeline/a\n{"processors":[{"script":{"source":"${source}"}}]}`;
    const update = (source: string) => `POST a/_update/1\n{"script":"${source}"}`;
    const runtime = (script: string) => `GET a/_search\n{"runtime_mappings":{"b":{"type":"long",${script}}}}`;
    checkFix(pipeline('String s = \\"\\"; «ctx._source».b = 1'), 'warning ctx-source-in-pipeline', '; ctx.b = 1');
    checkFindings(pipeline("ctx.note = 'not ctx._source' // ctx._source"));
    checkFix(update("«ctx['stock']» += 1"), 'warning ctx-field-in-update', "ctx._source['stock'] += 1");
    checkFindings(update("if (ctx._source.stock == 0) { ctx.op = 'delete' }"));
    checkFindings(runtime('«"script"»:"long c = 2;"'), ['warning runtime-field-never-emits']);
    const returning = runtime(`"script":"long c = 2; return doc['a'].value * c;"`);
    const [{ fix }] = new AnalysedFile(returning).findings();
    assert.equal(applyEdits(returning, fix!.edits), runtime(`"script":"long c = 2; emit(doc['a'].value * c);"`));
    checkFindings(runtime('"script":"emit(1)"'));
  });

  it('hints that should is optional', () => {
    const bool = (rest: string) => query(`{"bool":{${rest}:[{"match_all":{}}]}}`);
    checkFix(bool('"filter":{"ids":{}},«"should"»'), 'hint should-is-optional', '"minimum_should_match": 1, "should"');
    checkFindings(bool('"must":[],"must_not":{"ids":{}},"should"'));
  });

  it('finds index operations on a data stream', () => {
    const template = 'PUT _index_template/events\n{"index_patterns":["events-*"],"data_stream":{}}\n';
    const code = 'warning index-on-data-stream';
    checkFix(`${template}POST events-a/_bulk\n{«"index"»:{}}\n{}`, code, '{"create":{}}');
    checkFix(`${template}PUT events-a/«_doc»/1\n{}`, code, 'events-a/_create/1');
    checkFix(
      `${template}POST _reindex\n{"source":{"index":"b"},"dest":{"index":«"events-a"»}}`,
      code,
      '"op_type": "create"',
    );
    checkFix(`${template}PUT «events-a»`, code, 'PUT _data_stream/events-a');
    checkFindings(`${template}POST events-a/_doc\n{}\nPUT events-a/_doc/1?op_type=create\n{}`);
  });

  it('finds a name that just misses a template', () => {
    const template = 'PUT _index_template/visits\n{"index_patterns":["site_visit-*"]}\n';
    for (const name of ['site_visit_2024', 'site-visit-2024', 'site_visits-2024', 'site_visit2024', 'site_vsit-2024']) {
      checkFix(`${template}PUT «${name}»`, 'warning template-near-miss', 'PUT site_visit-2024');
    }
    checkFindings(`${template}POST «site_visit_1»/_doc\n{}\nPOST site_visit_1/_doc\n{}`, [
      'warning template-near-miss',
    ]);
    checkFindings(`${template}PUT site_visit-1\nPUT site_visitors\nPUT other`);
  });

  it('finds paging past the result window', () => {
    checkFindings(search('{"from":«9995»}'), ['warning result-window']);
    checkFindings('GET a/_search?size=«10001»', ['warning result-window']);
    checkFindings(search('{"from":9990}'));
    checkFindings(`${SHOP}PUT shop/_settings\n{"index.max_result_window":50000}\nGET shop/_search?size=20000`);
  });
});
