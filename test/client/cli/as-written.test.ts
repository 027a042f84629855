// What users of other request tools tripped over, and files as people save them: from the file to the wire.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { formatRequestFile } from '../../../syntax';
import { eslab, folderWith, ROOT } from '../support';
import { closeFronts, startFront } from '../targets/fronts';

const BULK = 'POST /a/_bulk {"index":{}}\n{"x":1}\n';

/** What is written, and what must arrive. */
const CASES = [
  [
    'GET a/_search\n{"query":{"term":{"n":9007199254740993}}}',
    'GET /a/_search {"query":{"term":{"n":9007199254740993}}}\n',
  ],
  ['POST a/_bulk\n{"index":{}}\n{"x":1}', BULK],
  ['POST a/_bulk\n{\n\t"index": {}\n}\n\n{\n\t"x": 1\n}', BULK],
  ['POST a/_bulk\n!./docs.ndjson', BULK],
  ['GET _msearch\n{}\n{"size":0}', 'GET /_msearch {}\n{"size":0}\n'],
  [
    'PUT a/_doc/1\n{ // note\n"s": """a // "b" c""", "q": "\\"a\\"" }',
    'PUT /a/_doc/1 {"s":"a // \\"b\\" c","q":"\\"a\\""}\n',
  ],
  ['PUT a/_doc/1\n{"s": """\n\té\n""", "t": "“a\u00a0b”"}', 'PUT /a/_doc/1 {"s":"\\n\\té\\n","t":"“a\u00a0b”"}\n'],
  ['GET a/_search?q=x AND y', 'GET /a/_search?q=x%20AND%20y '],
  ['GET a/_search?q=t:"00:00+02:00"', 'GET /a/_search?q=t:%2200:00%2B02:00%22 '],
  ['PUT <a-{now/d}>', 'PUT /%3Ca-%7Bnow%2Fd%7D%3E '],
  ['GET a/_doc/x%2Fy', 'GET /a/_doc/x%2Fy '],
  [
    '# @var e = dev\n# @var n = 0\nPUT a\n{"a":"a-${e}","b":"${n}","c":"""${n}"""}',
    'PUT /a {"a":"a-dev","b":0,"c":"0"}\n',
  ],
  ['GET\u00a0a/_count\u00a0\n{\n\u00a0\u00a0"query":\u00a0{}\n}', 'GET /a/_count {"query":{}}\n'],
  ['get\ta/_count', 'GET /a/_count '],
  ['HEAD a', 'HEAD /a '],
];
const FILE = CASES.map(([written]) => written).join('\n\n');

const SAVED: Record<string, (content: string) => Uint8Array> = {
  'UTF-8': (content) => Buffer.from(content),
  'UTF-8 with a byte-order mark and CRLF': (content) => Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`),
  'UTF-16 with a byte-order mark': (content) => Buffer.from(`\ufeff${content}`, 'utf16le'),
  'big-endian UTF-16': (content) => Buffer.from(content, 'utf16le').swap16(),
};

async function arriving(files: Record<string, string | Uint8Array>) {
  const received: string[] = [];
  const front = await startFront(async (request, response) => {
    received.push(`${request.method} ${request.url} ${await text(request)}`);
    response.end();
  });
  const result = await eslab(['run', 'a.es', '--json', '--no-refresh', '--url', front.url], { cwd: folderWith(files) });
  return { received, ...result };
}

describe('requests arrive as they were written', () => {
  const documents = '{"index":{}}\n{"x":1}';
  const expected = CASES.map(([, sent]) => sent);
  afterEach(closeFronts);

  for (const [name, save] of Object.entries(SAVED)) {
    it(`from ${name}`, async () => {
      assert.deepEqual((await arriving({ 'a.es': save(FILE), 'docs.ndjson': save(documents) })).received, expected);
    });
  }

  it('after formatting', async () => {
    assert.deepEqual(
      (await arriving({ 'a.es': formatRequestFile(FILE), 'docs.ndjson': documents })).received,
      expected,
    );
  });

  it('or not at all, with the cause', async () => {
    const { received, objects } = await arriving({ 'a.es': 'POST a/_search\n{""}\n\nPOST a/_search\n{“size”: 1}' });
    assert.deepEqual([received, objects().map(({ errorAt }) => errorAt.line)], [[], [2, 5]]);
    assert.match(objects()[1].error, /curly|straight/i);
  });
});

describe('a lab and its answer', () => {
  it('are graded alike when copied from a web page and saved as UTF-16 with old line ends', async () => {
    const resaved = (name: string) => {
      const clean = readFileSync(join(ROOT, 'labs/searching/term-on-text', name), 'utf8');
      const copied = clean.replace(/^ +(- )?|(?<=^\w+:) /gm, (spaces) => spaces.replaceAll(' ', '\u00a0'));
      return [`own/lab/${name}`, Buffer.from(`\ufeff${copied.replaceAll('\n', '\r')}`, 'utf16le')];
    };
    const cwd = folderWith(Object.fromEntries(['lab.yaml', 'setup.es', 'solution.es'].map(resaved)));
    const { status, stdout, stderr } = await eslab(['grade', './own/lab', 'own/lab/solution.es'], { cwd });
    assert.equal(status, 0, stdout + stderr);
  });
});
