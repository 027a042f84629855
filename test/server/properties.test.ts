import assert from 'node:assert/strict';
import fc from 'fast-check';
import { complete } from '../../server/completion/complete';
import { AnalysedFile } from '../../server/file/analysed-file';
import { hover } from '../../server/hover/hover';
import { findDefinition } from '../../server/navigation/find-definition';
import { foldsOf, outlineOf } from '../../server/navigation/outline';
import { fragment, SEED } from '../syntax/arbitraries';

/** Requests that teach one another, so that an edit to one changes what is said about others. */
const request = fc
  .constantFrom(
    'PUT a\n{"aliases":{"all":{}},"mappings":{"properties":{"name":{"type":"text"},"n":{"type":"nested"}}}}',
    'PUT a\n{"settings":{"index.default_pipeline":"tidy"},"mappings":{"properties":{"name":{"type":"keyword"}}}}',
    'PUT a/_mapping\n{"properties":{"name":{"type":"long"},"__proto__":{"type":"alias","path":"name"}}}',
    'DELETE a',
    'POST _bulk\n{"index":{"_index":"a"}}\n{"name":"X y","n":{"b":1}}\n{"index":{"_index":"a-1"}}\n{"age":1}',
    'PUT _index_template/t\n{"index_patterns":["a-*"],"data_stream":{}}',
    'PUT _ingest/pipeline/tidy\n{"processors":[{"script":{"source":"ctx._source.a = 1"}}]}',
    'POST a_1/_doc?pipeline=tidi\n{"name":"b"}',
    '# @var v = a\nGET all/_search\n{"query":{"term":{"name":"X y"}},"sort":["age",{"n.b":"asc"}]}',
    '# @connection other\nGET a*/_search\n{"aggs":{"a":{"terms":{"field":"name"}}}}',
    'GET ${v}/_search\n{"sort":"name","script_fields":{"a":{"script":"doc[\'name\'].value."}}}',
    'GET a/_search/template\n{"source":"{{#a}}","params":{"a":1}}',
  )
  .map((text) => `${text}\n`);

const file = fc.array(request, { maxLength: 9, size: 'max' }).map((requests) => requests.join(''));
const edit = fc.record({
  at: fc.nat(),
  isAtLine: fc.boolean(),
  length: fc.nat(12),
  text: fc.oneof(request, fragment, fc.constant('')),
});

function edited(text: string, change: { at: number; isAtLine: boolean; length: number; text: string }) {
  const offset = change.at % (text.length + 1);
  const start = change.isAtLine ? text.lastIndexOf('\n', offset) + 1 : offset;
  return text.slice(0, start) + change.text + text.slice(start + (change.isAtLine ? 0 : change.length));
}

describe('language features on any text', () => {
  it('finds the same after a series of edits as on opening the result', () => {
    const property = fc.property(file, fc.array(edit, { minLength: 1, maxLength: 6 }), (start, edits) => {
      const analysed = new AnalysedFile(start);
      const said = (each: AnalysedFile) =>
        each.findings().map(({ start, end, message, fix }) => ({ start, end, message, fix }));
      for (const change of edits) {
        analysed.update(edited(analysed.file.text, change));
        assert.deepEqual(said(analysed), said(new AnalysedFile(analysed.file.text)));
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 120 });
  });

  it('never throws, and only replaces text around the cursor on its line', () => {
    const property = fc.property(file, fc.array(edit, { maxLength: 3 }), fc.array(fc.nat()), (start, edits, places) => {
      const text = edits.reduce(edited, start);
      const analysed = new AnalysedFile(text);
      assert.equal(outlineOf(analysed.file).length, analysed.file.requests.length);
      assert.ok(foldsOf(analysed.file).every((fold) => fold.start <= fold.end));
      for (const offset of places.map((place) => place % (text.length + 1))) {
        hover(analysed, offset);
        findDefinition(analysed, offset);
        for (const { replaces } of complete(analysed, offset).slice(0, 5)) {
          assert.ok(
            replaces.start <= offset && offset <= replaces.end,
            `${replaces.start}-${replaces.end} at ${offset}`,
          );
          assert.doesNotMatch(text.slice(replaces.start, replaces.end), /[\r\n]/);
        }
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 120 });
  });
});
