import assert from 'node:assert/strict';
import { allProblems, firstError, parseRequestFile, requestAt, requestsIn, type ValueNode } from '../../syntax';

/** Each problem as its code and the text it underlines. */
function problemsOf(text: string) {
  return allProblems(parseRequestFile(text)).map(({ code, start, end }) => `${code} ${text.slice(start, end)}`);
}

/** Each request's URL, marked if it would not be sent. */
function outline(text: string) {
  return parseRequestFile(text).requests.map((request) => request.url + (firstError(request) ? ' (broken)' : ''));
}

function shape(node: ValueNode | undefined): unknown {
  if (node?.kind === 'object')
    return Object.fromEntries(node.properties.map(({ key, value }) => [key.value, shape(value)]));
  if (node?.kind === 'array') return node.items.map(shape);
  return node && (node.kind === 'number' ? Number(node.text) : node.kind === 'null' ? null : node.value);
}

describe('the request line', () => {
  for (const [line, url] of [
    ['get a/_search // note', 'a/_search'],
    ['  GeT\ta/_search /* note */', 'a/_search'],
    ['\ufeffGET\u00a0a/*/b\u00a0', 'a/*/b'],
    ['/* note */ GET a', 'a'],
    ['GET a?q=x AND y # note', 'a?q=x AND y'],
    ['GET a?q="x // y"', 'a?q="x // y"'],
    ['GET a?v /* note */', 'a?v'],
    ['GET a?q=n: {1 TO 5}', 'a?q=n: {1 TO 5}'],
    ['GET a?refresh {"n": 1}', 'a?refresh'],
    ['GET a{"n": 1}', 'a'],
    ['PUT <a-{now/d}> {', '<a-{now/d}> (broken)'],
    ['GET ${name}/_search', '${name}/_search'],
  ]) {
    it(`reads ${line}`, () => assert.deepEqual(outline(line), [url]));
  }
});

describe('problems', () => {
  for (const [text, ...expected] of [
    ['GET', 'missing-url GET'],
    ['GET/a', 'missing-space GET'],
    ['GET a b', 'text-after-url b'],
    ['GET http://host/a', 'absolute-url http://host/a'],
    ['GET a?q=c#x', 'url-fragment #x'],
    ['GTE a/_search\n{}', 'unknown-method GTE'],
    ['pots a/_search', 'unknown-method pots'],
    ['Some prose\nand more\n\nGET a', 'stray-text Some prose\nand more'],
    ['GET a\n1. Next step\n[a link](b)', 'stray-text 1. Next step\n[a link](b)'],
    ['GET a\n{"n": 1, "n": 2}', 'duplicate-key "n"'],
    ['GET a\n{"n": [1,],}', 'trailing-comma ,', 'trailing-comma ,'],
    ['GET a\n{n: 1}', 'unquoted-text n'],
    ['GET a\n{"n": True}', 'unquoted-text True'],
    ['GET a\n{"n": .5}', 'invalid-number .5'],
    ["GET a\n{'n m': 1}", "single-quote 'n m'"],
    ['GET a\n{“n m”: 1}', 'curly-quote “n m”'],
    ['GET a\n{"n": "x”}', 'curly-quote ”'],
    ['GET a\n{"n": "“quoted”"}'],
    ['GET a\n{"n": "\\d"}', 'invalid-escape \\d'],
    ['GET a\n{"n": ${v}}', 'bare-variable ${v}'],
    ['GET a\n{""}', 'missing-colon ""'],
    ['GET a\n{"n": 1 "m": 2}', 'missing-comma "m"'],
    ['GET a\n{"n": [1}', 'unclosed-bracket ['],
    ['GET a\n{"n": 1]}', 'unexpected-token ]'],
    ['GET a\n{"n": ["m": 1]}', 'key-in-array "m"'],
    ['GET a\n{"n": {{"m": 1}}}', 'missing-key {'],
    ['GET a\n{}\n!./b.json', 'second-body !./b.json'],
    ['GET a\n/* open\nGET b', 'unclosed-comment /*'],
  ]) {
    it(`are right for ${JSON.stringify(text)}`, () => assert.deepEqual(problemsOf(text), expected));
  }
});

describe('a request that may have lost part of its body is not sent', () => {
  for (const body of [
    '\n"query": {"term": {"n": 1}}',
    '\nquery: {term: 1}',
    '\n\'{"query": {}}\'',
    ' -d \'{"query": {}}\'',
    '\nonly the old ones\n{"query": {}}',
    '\n/* only the old ones\n{"query": {}}',
    '\n{"max_docs": 1}, "query": {}}',
    '\n{"max_docs": 1}\n"query": {}}',
    '\n{"max_docs": 1}\n}',
  ]) {
    it(JSON.stringify(body), () => assert.deepEqual(outline(`POST a${body}`), ['a (broken)']));
  }

  it('prose among bulk lines', () => assert.deepEqual(outline('POST _bulk\n{}\nand\n{}'), ['_bulk (broken)']));

  it('but prose, a pasted response or a misspelt request below it does no harm', () => {
    assert.deepEqual(outline('GET a\nprose\nGET b\n{}\nGives:\n{"n": 1}\nGET c\nPSOT d\n{}'), ['a', 'b', 'c']);
  });
});

describe('recovery', () => {
  for (const [body, expected] of [
    ['{"query": {"ma', { query: { ma: undefined } }],
    ['{"query": {"ma}}', { query: { ma: undefined } }],
    ['{"query": {mat}, "size": 1}', { query: { mat: undefined }, size: 1 }],
    ['{\n"que\n"size": 1}', { que: undefined, size: 1 }],
    ['{\n"query"\n"size": 1}', { query: undefined, size: 1 }],
    ['{\n"query":\n"size": 1}', { query: undefined, size: 1 }],
    ['{"sort": ["a" "b"] "size": 1', { sort: ['a', 'b'], size: 1 }],
    ['{"actions": {\ndelete\n}}', { actions: { delete: undefined } }],
    ['{"index": logs/*}', { index: 'logs/*' }],
    ['{"script": """x', { script: 'x' }],
  ] as const) {
    it(`reads ${JSON.stringify(body)}`, () => {
      const text = `POST a\n${body}\n# @expect 200\nPOST b\n{"script": """y"""}`;
      const [broken, next] = parseRequestFile(text).requests;
      assert.deepEqual(shape(broken.bodies[0]), expected);
      assert.deepEqual(outline(text), ['a (broken)', 'b']);
      assert.equal(next.directives.length, 1);
    });
  }

  it('starts a new bulk line after an unclosed one', () => {
    const [request] = parseRequestFile('POST _bulk\n{"index": {}\n{"n": 1}').requests;
    assert.deepEqual(request.bodies.map(shape), [{ index: {} }, { n: 1 }]);
  });

  it('keeps the cursor inside an open object', () => {
    assert.equal(parseRequestFile('GET a\n{\n  \nGET b').requests[0].bodies[0].end, 'GET a\n{\n  '.length);
  });

  it('sees no request in a comment or a closed string', () => {
    assert.deepEqual(outline('/*\nDELETE a\n*/\nPUT b\n{"log": """\nDELETE c\n"""}'), ['b']);
  });

  it('survives any depth', () => {
    const text = `PUT a\n${'{"n":['.repeat(50_000)}\nGET b`;
    assert.deepEqual(outline(text), ['a (broken)', 'b']);
    assert.deepEqual(problemsOf(text), ['too-deep {']);
  });
});

describe('directives', () => {
  it('belong to the request below, or to the one whose line they end', () => {
    const file = parseRequestFile('# @a 1\nGET x # @b\n// @c 3\n{ # @no\n} # @d\n# @e x y\nGET y\n# @f');
    const names = file.requests.map(({ directives }) => directives.map(({ name, argument }) => name + argument));
    assert.deepEqual(names, [['a1', 'b', 'c3', 'd'], ['ex y']]);
    assert.equal(file.directives.at(-1)?.name, 'f');
  });
});

describe('finding requests', () => {
  const text = '  GET a # note\n\nGET b\n{}\nGET c';
  const file = parseRequestFile(text);

  it('by cursor', () => {
    const urls = [0, text.indexOf('note'), 15, text.indexOf('}'), text.length].map((at) => requestAt(file, at)?.url);
    assert.deepEqual(urls, ['a', 'a', undefined, 'b', 'c']);
  });

  it('by selection, which does not touch a request that starts at its end', () => {
    const selected = requestsIn(file, { start: 4, end: text.indexOf('GET c') });
    assert.deepEqual(
      selected.map(({ url }) => url),
      ['a', 'b'],
    );
  });
});
