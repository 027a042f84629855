import assert from 'node:assert/strict';
import { accept, checkCompletions, checkFindings, offered } from './support';

const RIDES = `PUT rides
{"mappings":{"properties":{"start":{"type":"date"},"rider":{"properties":{"name":{"type":"keyword"}}}}}}
`;
const scriptField = (source: string) =>
  `${RIDES}GET rides/_search\n{"script_fields":{"a":{"script":{"source":"${source}","params":{"rate":2}}}}}`;
const update = (source: string) => `${RIDES}POST rides/_update/1\n{"script":"""${source}"""}`;
const runtime = (type: string, source: string) =>
  `GET rides/_search\n{"runtime_mappings":{"a":{"type":"${type}","script":"${source}"}}}`;

describe('scripts and templates', () => {
  it('puts a Painless error at its place, past escapes and line breaks', () => {
    checkFindings(scriptField('String a = \\"\\\\\\\\\\";\\nreturn «nothing»;'), ['error painless-error']);
    checkFindings(update('\r\n  int a = 1;\r\n  int b = «;»\r\n'), ['error painless-error']);
  });

  it('checks a script in its own context', () => {
    checkFindings(scriptField('«ctx.a»'), ['error painless-error']);
    checkFindings(runtime('long', 'emit(1)'));
    checkFindings(runtime('keyword', 'emit(«1»)'), ['error painless-error']);
    checkFindings('POST _scripts/painless/_execute\n{"script":"«doc».size()"}', ['warning painless-error']);
  });

  it('only warns where a real cluster might accept it', () => {
    checkFindings(scriptField("'a'«.fromAPlugin»()"), ['warning painless-error']);
    checkFindings('PUT _scripts/a\n{"script":{"lang":"painless","source":"1 + «;»"}}', ['warning painless-error']);
  });

  it('leaves other languages, variables and templated scripts alone', () => {
    checkFindings('GET _search\n{"script_fields":{"a":{"script":{"lang":"expression","source":"a ** b"}}}}');
    checkFindings(`# @var n = 1\n${scriptField('${n} + 1')}`);
    checkFindings('GET _search/template\n{"source":{"script_fields":{"a":{"script":"{{n}} + 1"}}}}');
  });

  it('puts a Mustache error at its place', () => {
    checkFindings('GET _search/template\n{"source":"{\\"size\\": «{{#n}}» 1 }"}', ['error mustache-error']);
    checkFindings('GET _search/template\n{"source":{"size":"«{{#n}}»"}}', ['warning mustache-error']);
    checkFindings('PUT _ingest/pipeline/a\n{"processors":[{"set":{"field":"a","value":"«{{b}»"}}]}', [
      'warning mustache-error',
    ]);
  });

  it("completes the context's variables and the script's own", () => {
    checkCompletions(scriptField('int count = 1; $0'), ['doc', 'params', 'count', 'Math'], ['ctx', 'emit']);
    checkCompletions(runtime('long', 'em$0'), ['emit']);
    checkCompletions(update('$0'), ['ctx'], ['doc']);
    assert.deepEqual(offered(scriptField("'in a str$0")), []);
  });

  it('completes fields and parameters', () => {
    assert.equal(accept(scriptField("doc['ri$0"), 'rider.name'), scriptField("doc['rider.name']"));
    assert.equal(accept(scriptField('doc[\\"s$0t\\"]'), 'start'), scriptField('doc[\\"start\\"]'));
    assert.equal(offered(scriptField('params.$0'))[0], 'rate');
    assert.equal(offered(update('ctx._source.rider.$0'))[0], 'name');
    checkCompletions(update('ctx.$0'), ['_source', 'op'], ['start']);
    checkCompletions(
      `${RIDES}PUT _ingest/pipeline/a\n{"processors":[{"drop":{"if":"ctx.$0"}}]}`,
      ['start'],
      ['_source'],
    );
  });

  it('completes members, by the mapping or by the declared type', () => {
    checkCompletions(scriptField("doc['start'].$0"), ['value', 'size']);
    checkCompletions(scriptField("if (doc['start'].value.plusDays(1).$0"), ['year', 'getDayOfWeek'], ['toUpperCase']);
    checkCompletions(scriptField("doc['rider.name'].value.$0"), ['toUpperCase'], ['year']);
    checkCompletions(scriptField('Math.$0'), ['max', 'PI'], ['toString']);
    checkCompletions(scriptField('List names = []; if (names.$0'), ['add']);
    assert.equal(accept(scriptField("'a'.tr$0"), 'trim'), scriptField("'a'.trim()"));
  });
});
