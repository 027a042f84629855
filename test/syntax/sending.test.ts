import assert from 'node:assert/strict';
import {
  offsetOfSentPosition,
  parseRequestFile,
  toWireRequest,
  variableDefinitions,
  variableReferences,
  variablesAt,
  type WireOptions,
} from '../../syntax';

function send(text: string, options: WireOptions = {}) {
  const file = parseRequestFile(text);
  const request = file.requests.at(-1)!;
  const sent = toWireRequest(request, { variables: variablesAt(file, request), ...options });
  return { ...sent.request, warnings: sent.warnings };
}

describe('the path that is sent', () => {
  for (const [url, path] of [
    ['/', '/'],
    ['a,b*/_search', '/a%2Cb*/_search'],
    ['a/_doc/x%2Fy', '/a/_doc/x%2Fy'],
    ['a/_doc/50%', '/a/_doc/50%25'],
    ['a/_doc/é#😀', '/a/_doc/%C3%A9%23%F0%9F%98%80'],
    ['a/_doc/x+é', '/a/_doc/x+%C3%A9'],
    ['<a-{now/d}>', '/%3Ca-%7Bnow%2Fd%7D%3E'],
    ['<a-{now%2Fd}>', '/%3Ca-%7Bnow%2Fd%7D%3E'],
    ['%3Ca-%7Bnow%2Fd%7D%3E', '/%3Ca-%7Bnow%2Fd%7D%3E'],
    ['<a-{now/d+1d}>/_count', '/%3Ca-%7Bnow%2Fd%2B1d%7D%3E/_count'],
    ['a?q=x AND y&size=1', '/a?q=x%20AND%20y&size=1'],
    ['a?q=t:"10:00+02:00"', '/a?q=t:%2210:00%2B02:00%22'],
    ['a?q=5%;x%20y', '/a?q=5%25%3Bx%20y'],
    ['a?q=c#rest', '/a?q=c'],
  ]) {
    it(`for ${url}`, () => assert.equal(send(`GET ${url}`).path, path));
  }
});

describe('the body that is sent', () => {
  for (const [written, body] of [
    ['', undefined],
    ['{"2": 1.0, "1": 9007199254740993, "__proto__": 01}', '{"2":1.0,"1":9007199254740993,"__proto__":01}\n'],
    ['{\r\n"index": {}\r\n}\r\n\r\n# note\r\n{"n": 1}{}\r\n\r\n', '{"index":{}}\n{"n":1}\n{}\n'],
    ['\n\n// note\n{"a": /* b */ "// c # d"}', '{"a":"// c # d"}\n'],
    ['{"""k""": """\r\n  "x" \\d // y\r\n"""}', '{"k":"\\n  \\"x\\" \\\\d // y\\n"}\n'],
    ['{"a": "b\n  c\td"}', '{"a":"b  c\\td"}\n'],
    ['{\u00a0"a":\u200b"\u00a0"}', '{"a":"\u00a0"}\n'],
    ['[1, null]', '[1,null]\n'],
    ['"text"', '"text"\n'],
  ]) {
    it(`for ${JSON.stringify(written)}`, () => assert.equal(send(`POST a\n${written}`).body, body));
  }

  it('may stand on the request line', () => assert.equal(send('POST _bulk { "a": 1 } {}').body, '{"a":1}\n{}\n'));

  it('loses a lone {} only where the endpoint takes no body', () => {
    assert.equal(send('GET a\n{ }', { takesBody: false }).body, undefined);
    assert.equal(send('GET a\n{ }').body, '{}\n');
    assert.equal(send('GET a\n{"n": 1}', { takesBody: false }).body, '{"n":1}\n');
  });

  it('may come from a file, in which nothing is a variable', () => {
    const text = '# @var v = 1\nPOST _bulk\n!./my docs.ndjson';
    assert.equal(parseRequestFile(text).requests[0].bodyFile?.path, './my docs.ndjson');
    assert.equal(send(text, { bodyFileText: '{\r\n}\r\n\r\n{"a": "${v}"}' }).body, '{}\n{"a":"${v}"}\n');
  });
});

describe('a request that cannot be sent', () => {
  const name = 'UnsendableRequestError';

  it('names the line of its error', () => assert.throws(() => send('GET a\n{\n"n" 1}'), { name, line: 3, offset: 8 }));
  it('is one for Kibana', () => assert.throws(() => send('GET kbn:/api/status'), { name, message: /Kibana/ }));

  it('has a body file that is unread, empty or broken', () => {
    const text = 'POST a\n!b.json';
    assert.throws(() => send(text), { name, line: 2, message: /b\.json/ });
    assert.throws(() => send(text, { bodyFileText: ' \n' }), { name, message: /no JSON/ });
    assert.throws(() => send(text, { bodyFileText: '{}\n{"a"}' }), { name, message: /b\.json, line 2/ });
    assert.throws(() => send(text, { bodyFileText: '{}\nDELETE a' }), { name, message: /b\.json, line 2/ });
  });
});

describe('variables', () => {
  for (const [value, written, sent] of [
    ['0', '"${v}"', '0'],
    ['0', '"""${v}"""', '"0"'],
    ['007', '"${v}"', '"007"'],
    ['{ "n": 1.0 }', '"${v}"', '{"n":1.0}'],
    ['', '"${v}"', '""'],
    ['a "b" $&', '"x-${v}"', '"x-a \\"b\\" $&"'],
    ['5', '{"${v}": 1}', '{"5":1}'],
  ]) {
    it(`${written} with ${value}`, () =>
      assert.equal(send(`# @var v = ${value}\nPUT a\n[${written}]`).body, `[${sent}]\n`));
  }

  it('are put into the URL before it is encoded', () => {
    assert.equal(send('# @var v = x y\nGET a/_doc/${v}').path, '/a/_doc/x%20y');
  });

  it('are sent as written, with one warning, when unknown', () => {
    const { body, warnings } = send('PUT a\n["${v}", "${v}"]');
    assert.equal(body, '["${v}","${v}"]\n');
    assert.deepEqual(warnings, ['The variable ${v} is not defined, so it is sent as written.']);
  });

  it('hold from their definition on, and may build on others', () => {
    const file = parseRequestFile('GET x\n# @var v = ${e}-1\nGET y\n# @var v=${v}-2\n# @var broken\nGET z');
    const values = file.requests.map((request) => variablesAt(file, request, new Map([['e', 'dev']])).get('v'));
    assert.deepEqual(values, [undefined, 'dev-1', 'dev-1-2']);
  });

  it('have spans', () => {
    const file = parseRequestFile('# @var  var = 1 \nGET ${a}\n{"${b}": "\\n${c}"} // ${d}');
    const spans = [...variableDefinitions(file), ...variableReferences(file, file.requests[0])];
    assert.deepEqual(
      spans.map(({ start, end }) => file.text.slice(start, end)),
      ['var', '${a}', '${b}', '${c}'],
    );
    assert.equal(spans[0].start, 8);
  });
});

describe('a position in the sent body', () => {
  const file = parseRequestFile('POST _msearch\n{}\n{\n  "é": "${v}", // note\n  "b": """x\n"y" z""", "c": 12\n}');
  const variables = new Map([['v', 'a long value']]);
  const sent = Buffer.from(toWireRequest(file.requests[0], { variables }).request.body!.split('\n')[1]);
  const offsetOf = (line: number, column: number) =>
    offsetOfSentPosition(file, file.requests[0], { line, column }, variables);

  it('leads back to the file', () => {
    for (const token of ['"b"', 'z', '12'])
      assert.equal(offsetOf(2, sent.indexOf(token) + 1), file.text.indexOf(token));
    assert.equal(offsetOf(2, sent.indexOf('long') + 1), file.text.indexOf('"${v}"'));
  });

  it('leads nowhere from outside the body', () => {
    assert.deepEqual([offsetOf(3, 1), offsetOf(1, 50), offsetOf(-1, -1)], [undefined, undefined, undefined]);
  });
});
