import assert from 'node:assert/strict';
import { isHistogram, measureNames } from '../../../client/webview/models/aggregations';
import { readCauses } from '../../../client/webview/models/error';
import { axisLabels, layOutHistogram } from '../../../client/webview/models/histogram';
import { textOf } from '../../../client/webview/models/json';
import { findLines, jsonLines, pathOf, visibleLines } from '../../../client/webview/models/json-lines';
import { readProse } from '../../../client/webview/models/prose';
import { readResponse } from '../../../client/webview/models/response';
import { sortTable, type Table, toCsv, toJson } from '../../../client/webview/models/table';
import { countdown, points } from '../../../client/webview/wording';
import { parseExactJson } from '../../../syntax';

function read(path: string, response: unknown, request?: unknown, status = 200) {
  const body = typeof response === 'string' ? response : JSON.stringify(response);
  return readResponse({ method: 'POST', path, body: JSON.stringify(request) }, status, body);
}

function column(table: Table | undefined, name: string) {
  return table!.rows.map((row) => row.get(name) && textOf(row.get(name)!.value));
}

function hits(...sources: string[]): Table {
  const items = sources.map((source, at) => `{"_id":"${at}","_source":${source}}`);
  return read('/a/_search', `{"hits":{"hits":[${items.join()}]}}`).table!;
}

describe('the table of a response', () => {
  it('shows, sorts and exports long numbers by their exact digits', () => {
    const table = sortTable(hits('{"n":9007199254740993}', '{}', '{"n":9007199254740992}'), {
      column: 'n',
      descending: false,
    });
    assert.deepEqual(column(table, 'n'), ['9007199254740992', '9007199254740993', undefined]);
    assert.match(toCsv(table), /0,9007199254740993\r\n/);
    assert.match(toJson(table), /"n": 9007199254740993\n/);
  });

  it('keeps formulas as text in CSV, and negative numbers as numbers', () => {
    const csv = toCsv(hits('{"=h":"=1+1","b":-5,"c":"@x, \\"y\\""}'));
    assert.equal(csv, `\uFEFF_id,'=h,b,c\r\n0,'=1+1,-5,"'@x, ""y"""\r\n`);
  });

  it('marks only what stands between the tags that the request asked for', () => {
    const response = { hits: { hits: [{ highlight: { t: ['<em>a</em> [b] c'] } }] } };
    const { table } = read('/_search', response, { highlight: { pre_tags: ['['], post_tags: [']'] } });
    const [parts] = table!.rows[0].get('t (highlight)')!.fragments!;
    assert.deepEqual(
      parts.map(({ text, marked }) => [text, marked]),
      [
        ['<em>a</em> ', false],
        ['b', true],
        [' c', false],
      ],
    );
  });

  it('keeps the cells of a _cat table under their headings when one is empty, and sorts sizes by amount', () => {
    const { table } = read(
      '/_cat/indices?v',
      'health index  size\ngreen  big     2mb\n       shut       \ngreen  small 900kb\n',
    );
    assert.deepEqual(column(table, 'health'), ['green', undefined, 'green']);
    assert.deepEqual(column(sortTable(table!, { column: 'size', descending: false }), 'index'), [
      'small',
      'big',
      'shut',
    ]);
  });

  it('puts the failed items of a bulk response first', () => {
    const failed = { create: { status: 409, error: { type: 'conflict', reason: 'exists' } } };
    const { bulk } = read('/_bulk', { errors: true, items: [{ index: { status: 201 } }, failed] });
    assert.deepEqual(column(bulk!.table, 'item'), ['2', '1']);
    assert.deepEqual(column(bulk!.table, 'error'), ['conflict: exists', undefined]);
    assert.equal(bulk!.failed, 1);
  });

  it('does not mistake a stored document for a search response', () => {
    const model = read('/a/_source/1', { timed_out: true, hits: { total: 1, hits: [{ _id: 'x' }] } });
    assert.deepEqual([model.table, model.notices], [undefined, []]);
  });
});

describe('the chart of a response', () => {
  const bucket = (day: number, count: number) => ({
    key: Date.UTC(2025, 0, day),
    key_as_string: `2025-01-0${day}T00:00:00.000Z`,
    doc_count: count,
    mean: { value: null },
    kind: { buckets: [{ key: 'a', doc_count: count }] },
  });
  const request = { aggs: { days: { date_histogram: {}, aggs: { kind: { terms: {} }, mean: { avg: {} } } } } };
  const response = { aggregations: { days: { buckets: [bucket(1, 2), bucket(2, 4), bucket(4, 1)] } } };
  const [days] = read('/_search', response, request).aggregations!.groups;

  it('reads sub-aggregations and metrics', () => {
    assert.ok(isHistogram(days));
    assert.deepEqual(measureNames(days), ['doc_count', 'mean']);
    assert.equal(days.buckets[0].groups[0].type, 'terms');
  });

  it('leaves a gap for a missing bucket, and draws heights in proportion', () => {
    const { columns } = layOutHistogram(days, { splitBy: 'kind' });
    assert.deepEqual(
      columns.map(({ left, blocks }) => [left, blocks[0].height]),
      [
        [0, 0.5],
        [0.25, 1],
        [0.75, 0.25],
      ],
    );
    assert.deepEqual(
      axisLabels(columns).map(({ text }) => text),
      ['2025-01-01', '2025-01-02', '2025-01-04'],
    );
  });

  it('draws nothing for a metric over no values', () => {
    assert.deepEqual(layOutHistogram(days, { measure: 'mean' }).columns[0].blocks, []);
  });
});

describe('the other views of a response', () => {
  it('tells a changed type from an unchanged value in a simulated pipeline', () => {
    const before = { docs: [{ _source: { a: '5', b: 1, c: 1 } }] };
    const after = { docs: [{ doc: { _index: '_index', _source: { a: 5, b: 1, d: 1 } } }] };
    const [[step]] = read('/_ingest/pipeline/_simulate', after, before).simulation!;
    assert.deepEqual(
      step.fields.map(({ field, change }) => `${field} ${change}`),
      ['a changed', 'b same', 'c removed', 'd added'],
    );
  });

  it('gives each stage of an explained analysis', () => {
    const detail = {
      tokenizer: { name: 'standard', tokens: [{ token: 'A' }] },
      tokenfilters: [{ name: 'lowercase', tokens: [{ token: 'a' }] }],
    };
    const { stages } = read('/_analyze', { detail }).analysis!;
    assert.deepEqual(
      stages.map(({ title, tokens }) => [title, tokens[0].text]),
      [
        ['Tokenizer standard', 'A'],
        ['Filter lowercase', 'a'],
      ],
    );
  });

  it('says that a result with failed shards is incomplete', () => {
    const { notices } = read('/_search', {
      _shards: { failed: 1, failures: [{ reason: { type: 't', reason: 'r' } }] },
    });
    assert.deepEqual(notices, ['Shards failed: 1. This result is incomplete. t: r']);
  });

  it("follows 'all shards failed' with the shard's own error, once", () => {
    const reason = {
      type: 'query_shard_exception',
      reason: 'bad query',
      caused_by: { type: 'n', reason: 'not a number' },
    };
    const error = { root_cause: [reason], type: 's', reason: 'all shards failed', failed_shards: [{ reason }] };
    const causes = readCauses(read('/_search', { error }, undefined, 400).json);
    assert.deepEqual(
      causes.map((cause) => cause.reason),
      ['all shards failed', 'bad query', 'not a number'],
    );
  });

  it('folds, finds and names the lines of JSON', () => {
    const lines = jsonLines(parseExactJson('{"a":[{"b c":"Needle"}],"d":1}'));
    assert.deepEqual(
      findLines(lines, 'needle').map((at) => pathOf(lines, at)),
      ['a[0]["b c"]'],
    );
    assert.deepEqual(visibleLines(lines, new Set([1])), [0, 1, 6, 7]);
  });
});

describe("the panel's wording", () => {
  it('reads paragraphs and lists whose lines were wrapped', () => {
    assert.deepEqual(readProse('One\ntwo:\n- a\n  b\n- c\n\nEnd'), [
      { kind: 'paragraph', text: 'One two:' },
      { kind: 'list', items: ['a b', 'c'] },
      { kind: 'paragraph', text: 'End' },
    ]);
  });

  it('never rounds a score up to full marks, nor a clock below zero', () => {
    assert.deepEqual(
      [points(2.999), points(0.29), countdown(10_747_000), countdown(-5)],
      ['2.99', '0.29', '2:59:07', '0:00:00'],
    );
  });
});
