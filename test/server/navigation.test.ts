import assert from 'node:assert/strict';
import { hover } from '../../server/hover/hover';
import { findDefinition } from '../../server/navigation/find-definition';
import { foldsOf, outlineOf } from '../../server/navigation/outline';
import { parseRequestFile } from '../../syntax';
import { atCursor, hoverText } from './support';

function checkDefinition(marked: string) {
  const { analysed, offset, text } = atCursor(marked.replace(/[«»]/g, ''));
  const span = findDefinition(analysed, offset);
  const found = span
    ? `${text.slice(0, span.start)}«${text.slice(span.start, span.end)}»${text.slice(span.end)}`
    : text;
  assert.equal(found, marked.replace('$0', ''));
}

describe('hover', () => {
  it('gives the description, type, default, version and link', () => {
    assert.match(hoverText('GET _search\n{"si$0ze":1}'), /`size`: `integer`[^]*number of hits[^]*Default: `10`/);
    assert.match(hoverText('GET _search\n{"retr$0iever":{}}'), /Since 8\.14/);
    assert.match(hoverText('GET _search\n{"query":{"ma$0tch":{}}}'), /\[Documentation\]\(https:/);
    assert.match(hoverText('GET a/_sea$0rch'), /^`search`/);
    assert.match(hoverText('GET a/_search?ti$0meout=1s'), /^`timeout`: `duration/);
    assert.match(hoverText('PUT a\n{"settings":{"index.lifecycle.na$0me":"b"}}'), /^`name`[^]*policy/);
  });

  it("shows a field's mapping", () => {
    const text = hoverText('POST a/_doc\n{"b":"c"}\nGET a/_search\n{"query":{"match":{"b$0":"c"}}}');
    assert.match(text, /`b` in `a`[^]*"type": ?"text"[^]*"keyword"[^]*dynamically/);
  });

  it('keeps a name from breaking out of its Markdown', () => {
    assert.equal(hoverText('# @var a = `[x](y)\nGET ${$0a}'), '`a` = `` `[x](y) ``');
  });

  it('works out date math, with rounding and time zone', () => {
    const dateOf = (marked: string) => {
      const { analysed, offset } = atCursor(marked);
      return hover(analysed, offset, Date.parse('2024-03-15T10:20:00Z'))?.markdown ?? '';
    };
    const range = (bounds: string) => dateOf(`GET _search\n{"query":{"range":{"a":{${bounds}}}}}`);
    assert.match(range('"gte":"now$0-1d/d"'), /2024-03-14T00:00:00.000Z/);
    assert.match(range('"lte":"now$0-1d/d"'), /2024-03-14T23:59:59.999Z/);
    assert.match(range('"gte":"2024-01-31||$0+1M","time_zone":"+02:00"'), /2024-02-28T22:00:00.000Z/);
    assert.match(dateOf('GET <logs-{now$0/d}>/_search'), /logs-2024\.03\.15/);
  });
});

describe('go to definition', () => {
  const mapping = (name: string) => `{"mappings":{"properties":{"a":{"properties":{"${name}":{"type":"long"}}}}}}`;

  it('finds a field in the mapping, template or document of the searched index', () => {
    const search = 'GET one/_search\n{"sort":["a.$0b"]}';
    checkDefinition(`PUT one\n${mapping('«b»')}\nPUT two\n${mapping('b')}\n${search}`);
    checkDefinition(`PUT _index_template/t\n{"index_patterns":"o*","template":${mapping('«b»')}}\n${search}`);
    checkDefinition(`POST one/_doc\n{"a":{"«b»":1}}\nPOST one/_doc\n{"a":{"b":2}}\n${search}`);
    checkDefinition(`PUT two\n${mapping('b')}\n${search}`);
  });

  it('finds analyzers, pipelines, templates, indices and variables', () => {
    const field = '"mappings":{"properties":{"b":{"type":"text","analyzer":"mi$0ne"}}}';
    checkDefinition(`PUT a\n{"settings":{"analysis":{"analyzer":{"«mine»":{"type":"stop"}}}},${field}}`);
    checkDefinition('PUT _ingest/pipeline/«tidy»\n{}\nPOST a/_doc?pipeline=ti$0dy\n{}');
    checkDefinition('PUT _component_template/«c»\n{}\nPUT _index_template/t\n{"composed_of":["$0c"]}');
    checkDefinition('PUT _scripts/«find»\n{}\nGET _search/template\n{"id":"fi$0nd"}');
    checkDefinition('PUT a\n{"aliases":{"«all»":{}}}\nGET al$0l/_count');
    checkDefinition('# @var a = 1\n# @var «a» = 2\nGET ${$0a}\n# @var a = 3\nGET b');
  });
});

describe('outline and folding', () => {
  const file = parseRequestFile('# One\n# Count them\nGET a/_count # now\n\nPUT b\n{\n  "c": [\n  ]\n}');

  it('lists each request with the comment above it', () => {
    const items = outlineOf(file).map(({ name, detail }) => [name, detail]);
    assert.deepEqual(items, [
      ['GET a/_count', 'Count them'],
      ['PUT b', undefined],
    ]);
  });

  it('folds requests, brackets and runs of comments', () => {
    const folded = foldsOf(file).map(({ start, end }) => file.text.slice(start, end));
    assert.deepEqual(
      folded.filter((text) => text.includes('\n')),
      ['PUT b\n{\n  "c": [\n  ]\n}', '{\n  "c": [\n  ]\n}', '[\n  ]', '# One\n# Count them'],
    );
  });
});
