import assert from 'node:assert/strict';
import fc from 'fast-check';
import { importRows } from '../../../client/transfer';
import { readRows } from '../../../client/transfer/rows/read';
import { ask, engineTarget } from '../support';

const read = (text: string, fileName = 'a.csv') => readRows({ text, fileName });
const sources = (text: string, fileName?: string) => read(text, fileName).rows.map(({ source }) => source);

describe('CSV as people save it', () => {
  const clean = [
    '{"name":"Ash, tall","zip":"01234","price":1250.5,"sold":true}',
    '{"name":"Elm","zip":"98765","price":3.0}',
  ];
  const variants = {
    plain: 'name,zip,price,sold\n"Ash, tall",01234,1250.5,true\nElm,98765,3,\n',
    'a byte-order mark and CRLF': '\ufeffname,zip,price,sold\r\n"Ash, tall",01234,1250.5,TRUE\r\nElm,98765,3,',
    'semicolons and decimal commas': 'name;zip;price;sold\nAsh, tall;01234;1250,5;true\nElm;98765;3;\n',
    'grouped digits': 'name;zip;price;sold\nAsh, tall;01234;1.250,5;true\nElm;98765;3;\n',
    'grouped digits in quotes': 'name,zip,price,sold\n"Ash, tall",01234,"1,250.5",true\nElm,98765,3,\n',
    tabs: 'name\tzip\tprice\tsold\nAsh, tall\t01234\t1250.5\ttrue\nElm\t98765\t3\t\n',
    'a declared delimiter': 'sep=|\nname|zip|price|sold\nAsh, tall|01234|1250.5|true\nElm|98765|3|\n',
    'empty rows and columns': '\nname,zip,price,sold,\n,,,,\n"Ash, tall",01234,1250.5,true,\n \nElm,98765,3,,\n,,,,\n',
    'a title': 'Trees, by price\n\nname,zip,price,sold\n"Ash, tall",01234,1250.5,true\nElm,98765,3,\n',
    'a padded title': 'Trees;;;\nSaved;today;;\nname;zip;price;sold\nAsh, tall;01234;1250,5;true\nElm;98765;3;\n',
    spaces: 'name , zip,price\u00a0, sold\n "Ash, tall", 01234,\u00a01\u00a0250.5, true\nElm , 98765, 3 ,\n',
  };
  for (const [name, text] of Object.entries(variants))
    it(`reads ${name}`, () => assert.deepEqual(sources(text), clean));

  it('keeps empty cells in their columns when tabs divide them', () => {
    assert.deepEqual(sources('a\tb\tc\n\t\tx\ny\t\tz'), ['{"c":"x"}', '{"a":"y","c":"z"}']);
  });

  it('keeps codes as text, and long numbers exact', () => {
    const [source] = sources('a,b,c,d,e\n+4912,12E34,9007199254740993,99999999999999999999,1.2.3');
    assert.equal(source, '{"a":"+4912","b":"12E34","c":9007199254740993,"d":"99999999999999999999","e":"1.2.3"}');
  });

  it('lets other numbers settle 1.234, and otherwise asks', () => {
    assert.deepEqual(sources('a;b\n1.234;0,5'), ['{"a":1234,"b":0.5}']);
    assert.deepEqual(sources('a,b\n1.234,x'), ['{"a":1.234,"b":"x"}']);
    assert.throws(() => read('a;b\n1;x\n1.234;y'), {
      needs: 'decimalMark',
      message: /Line 3, column "a".*1.234 or 1234/,
    });
    assert.throws(() => read('a,b\n"1,234",y'), { needs: 'decimalMark' });
  });

  it('says what it chose', () => {
    const { notes } = read('Title\na,b\n1,01/02/2024\nn/a,02/02/2024\n3,03/02/2024');
    assert.match(notes.join('\n'), /Line 1 stands above.*\n.*"a".*n\/a on line 4.*\n.*"b" has dates/);
  });

  it('points out amounts with units, and a row of totals', () => {
    const { notes } = read('name,price\nAsh,$1.50\nElm,2 kg\nTotal,$3');
    assert.match(notes.join('\n'), /"price".*\$1.50 on line 2.*\nLine 4 looks like a row of totals/);
  });

  it('rejects a row of the wrong width, at its own line', () => {
    const { rows, rejected } = read('a,b\n"x\r\ny",1\n\n1,2,3\nz\nw,2');
    assert.deepEqual(
      [rows.map(({ line }) => line), rejected.map(({ line }) => line)],
      [
        [2, 7],
        [5, 6],
      ],
    );
  });

  it('names the cause when the file cannot be read', () => {
    assert.throws(() => read('a,b\n1,2\n"x,3\n4,5'), /line 3 .*never closed/);
    assert.throws(() => read('a,a\n1,2'), /two columns named "a"/);
    assert.throws(() => read('1,2\n3,4'), /Add a header line/);
    assert.throws(() => read(' \n'), /empty/);
  });

  it('gives back any text that was written with quotes', () => {
    const cell = fc
      .string({ unit: fc.constantFrom('a', 'é', ',', ';', '"', '\t', '\n', ' ', '|') })
      .map((text) => `x${text}x`);
    const table = fc.array(fc.tuple(cell, cell), { minLength: 1 });
    const property = fc.property(table, fc.constantFrom(',', ';', '\t'), (rows, delimiter) => {
      const lines = [['a', 'b'], ...rows].map((cells) =>
        cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter),
      );
      assert.deepEqual(
        sources(lines.join('\n')),
        rows.map(([a, b]) => JSON.stringify({ a, b })),
      );
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});

describe('JSON as people save it', () => {
  const [one, two] = ['{"n":9007199254740993,"2":"a\u00a0b"}', '{"n":1.0}'];
  const variants = {
    'one a line': `\ufeff${one}\r\n\r\n${two}`,
    'an array': `[${one},\n\t${two}]`,
    'an array indented with non-breaking spaces': `[\n\u00a0${one},\n\u00a0{\n\u00a0\u00a0"n":1.0\n}\n]`,
    'objects that follow each other': `{\n${one.slice(1)}\n${two}`,
    'a bulk body': `{"index":{"_index":"x"}}\n${one}\n{"create":{}}\n${two}\n`,
    'a search response': `{"hits":{"hits":[{"_id":"1","_source":${one}},{"_id":"2","_source":${two}}]}}`,
  };
  for (const [name, text] of Object.entries(variants))
    it(`reads ${name}`, () => assert.deepEqual(sources(text, 'a.txt'), [one, two]));

  it('loses only the broken line, and says why', () => {
    const { rows, rejected } = read('{"a":\n{"a":1}\n{“a”: 1}\n5\n{"a":2}', 'a.ndjson');
    assert.deepEqual(
      [rows.map(({ line }) => line), rejected.map(({ line }) => line)],
      [
        [2, 5],
        [1, 3, 4],
      ],
    );
    assert.match(rejected[1].reason, /curly quotes/);
  });

  it('tells one document over several lines from one document a line', () => {
    assert.deepEqual(sources('{"a": [\n{"b":1}\n]}', 'a.json'), ['{"a": [{"b":1}]}']);
    assert.deepEqual(sources('{"a":1}\n{"a":2},\n', 'a.json'), ['{"a":1}', '{"a":2}']);
    assert.match(read('{"a":NaN}', 'a.json').rejected[0].reason, /the fault is at NaN/);
  });

  it('refuses an array that was cut short', () =>
    assert.throws(() => read('[{"a":1},\n{"a":', 'a.json'), /line 2 .*cut short/));
});

describe('an import', () => {
  const numbers = ['n', ...Array(2500).keys()].join('\n');

  it("reports its progress, and lists the cluster's rejections by line", async () => {
    const [target, progress] = [engineTarget(), [] as number[]];
    await ask(target, 'PUT', '/a', { mappings: { properties: { n: { type: 'short' } } } });
    const text = numbers.replace('\n1500\n', '\n99999\n');
    const outcome = await importRows(target, {
      text,
      fileName: 'a.csv',
      index: 'a',
      onProgress: (done) => progress.push(done),
    });
    assert.deepEqual(
      [outcome.imported, outcome.rejected.map(({ line }) => line), progress],
      [2499, [1502], [1000, 2000, 2500]],
    );
    assert.match(outcome.rejected[0].reason, /out of range/);
  });

  it('says where it stopped when it is cancelled', async () => {
    const [target, stop] = [engineTarget(), new AbortController()];
    const options = {
      text: numbers,
      fileName: 'a.csv',
      index: 'a',
      signal: stop.signal,
      onProgress: () => stop.abort(),
    };
    const { imported, stopped } = await importRows(target, options);
    assert.deepEqual([imported, (await ask(target, 'GET', '/a/_count')).count], [1000, 1000]);
    assert.match(stopped!, /Cancelled.* line 1002/);
  });

  it('keeps ids, and says when one is used twice', async () => {
    const target = engineTarget();
    const { notes } = await importRows(target, { text: '_id,n\n007,1\n007,2', fileName: 'a.csv', index: 'a' });
    assert.deepEqual((await ask(target, 'GET', '/a/_doc/007'))._source, { n: 2 });
    assert.match(notes[0], /1 of the documents replaced/);
  });

  it('fills a data stream', async () => {
    const target = engineTarget();
    await ask(target, 'PUT', '/_index_template/a', { index_patterns: ['a'], data_stream: {} });
    for (const id of ['', '1']) {
      const outcome = await importRows(target, {
        text: `_id,@timestamp\n${id},2025-01-01`,
        fileName: 'a.csv',
        index: 'a',
      });
      assert.deepEqual([outcome.imported, outcome.rejected], [1, []]);
    }
  });
});
