import assert from 'node:assert/strict';
import { planRun, runSteps } from '../../../client/running';
import { connectionNameAt, directiveProblems, parseRequestFile, responseDirectivesOf } from '../../../syntax';
import { engineTarget, runText } from '../support';

const BODY = `{"status":"green","n":9007199254740993,"ratio":1.50,"count":"12","none":null,"a.b":{"c d":true},
  "hits":{"hits":[{"_id":"x","_source":{"tags":["p","q"],"year":1}},{"_id":"y","_source":{"year":2}}]}}`;

function answering(body: string, status = 200) {
  return { send: async () => ({ status, contentType: 'application/json', body, warnings: [] }), close: async () => {} };
}

describe('@expect', () => {
  const holding = [
    ...[
      '200',
      '2xx',
      'status 200',
      'status == 200',
      '201, 200',
      'status < 300',
      'status == "green"',
      'status == green',
    ],
    ...['n == 9007199254740993', 'n > 9007199254740992', 'ratio == 1.5', 'ratio<=1.5', 'count >= 12', 'count == "12"'],
    ...['none == null', 'none exists', 'other missing', 'a.b["c d"] == true', 'body.hits.hits.length == 2'],
    ...[
      '$.hits.hits[0]._id == "x"',
      'hits.hits.1._id = y',
      'hits.hits[-1]._id != "x"',
      'hits.hits[*]._id == ["x","y"]',
    ],
    ...['hits.hits[0]._source.tags contains "q"', 'hits.hits contains {"_source":{"year":2}}', 'body contains "green"'],
    'hits.hits[1]._source == {"year":2.0}',
  ];
  const failing = [
    ...['404', '4xx', 'status != 200', 'status == "red"', 'n == 9007199254740992', 'ratio > 1.5', 'status >= 400'],
    ...['typo != 1', 'typo exists', 'none missing', 'hits.hits[2] exists', 'hits.hits[*].typo == []', 'hits < 1'],
    ...['hits.hits[*]._id == ["y","x"]', 'hits.hits[0]._source == {"year":1}', 'hits.hits[*]._id contains "z"'],
  ];
  for (const [texts, state] of [
    [holding, 'passed'],
    [failing, 'failed'],
  ] as const) {
    for (const text of texts) {
      it(`${text} has ${state}`, async () => {
        const [result] = await runText(`# @expect ${text}\nGET a`, answering(BODY));
        assert.deepEqual(
          [result.state, result.expectations.map(({ passed }) => passed)],
          [state, [state === 'passed']],
        );
      });
    }
  }

  for (const text of ['', 'hits', 'a === 1', 'a == “x”', 'a == 1 # one', 'a > b', 'a[ == 1', "a != 'x'", '600']) {
    it(`keeps the request from being sent when it reads "${text}"`, async () => {
      const [source, target] = [`# @expect ${text}\nPUT a`, engineTarget()];
      const [result] = await runText(source, target);
      assert.deepEqual([result.state, result.errorOffset, target.sent], ['failed', 0, []]);
      assert.equal(directiveProblems(parseRequestFile(source))[0].message, result.problem);
    });
  }

  it('passes an error only where one is foreseen', async () => {
    const results = await runText(
      'GET a\n\n# @expect 404\nGET a\n\n' +
        '# @expect error.type == index_not_found_exception\nGET a\n\n# @expect x missing\nGET a',
    );
    assert.deepEqual(
      results.map(({ state }) => state),
      ['failed', 'passed', 'passed', 'failed'],
    );
  });

  it('fails a bulk request with a failed item, unless that is foreseen', async () => {
    const bulk = 'POST a/_bulk\n{"index":{}}\n{"n":1}\n{"index":{}}\n{"n":"x"}\n\n';
    const [plain, foreseen] = await runText(`${bulk}# @expect errors == true\n${bulk}`);
    assert.deepEqual([plain.state, plain.response?.status, foreseen.state], ['failed', 200, 'passed']);
    assert.equal((await runText(bulk.replace('_bulk', '_bulk?filter_path=errors')))[0].state, 'failed');
    assert.match(plain.problem!, /One part of the request failed: .*\[n\]/);
  });

  it('takes variables as JSON, or as text inside quotes', async () => {
    const source =
      '# @var code = 200\n# @var q = gr\n# @expect status == ${code}\n# @expect status == "${q}een"\nGET a';
    assert.equal((await runText(source, answering(BODY)))[0].state, 'passed');
    assert.match((await runText('# @expect a != ${typo}\nGET a'))[0].problem!, /\$\{typo\} is not defined/);
  });

  const placements: [string, string, string[][]][] = [
    ['above', '# @expect 201\nGET a\n\n# @expect 202\nGET b', [['201'], ['202']]],
    ['above, with no blank lines', 'GET a\n# @expect 202\nGET b', [[], ['202']]],
    ['underneath', 'GET a\n{}\n# why\n# @expect 201\n\nGET b\n# @expect 202\n', [['201'], ['202']]],
    ['underneath and above', 'GET a\r\n# @expect 201\r\n\r\n# @expect 202\r\nGET b', [['201'], ['202']]],
    ['standing apart', 'GET a\n\n# @expect 202\n\nGET b', [[], ['202']]],
    ['on the line, and before the body', 'GET a # @expect 201\nGET b\n# @expect 202\n{}', [['201'], ['202']]],
  ];
  for (const [name, source, expected] of placements) {
    it(`finds its request when written ${name}`, () => {
      const file = parseRequestFile(source);
      const found = file.requests.map((request) => responseDirectivesOf(file, request).map(({ argument }) => argument));
      assert.deepEqual(found, expected);
    });
  }
});

describe('@capture', () => {
  it('passes a value on as data, in a path and in a body', async () => {
    const target = engineTarget();
    const results = await runText(
      `# @capture id = _id\nPUT a/_doc/x%2Fy%3F\n{"code":"1.0"}\n
# @capture code = _source.code\n# @capture version = _version\nGET a/_doc/\${id}\n
PUT a/_doc/2\n{"code":"\${code}","version":"\${version}"}`,
      target,
    );
    assert.deepEqual(
      results.map(({ state }) => state),
      ['passed', 'passed', 'passed'],
    );
    assert.equal(target.sent[2].body, '{"code":"1.0","version":1}\n');
  });

  it('does not let a stale or missing value through', async () => {
    const target = engineTarget();
    const captures = new Map([['id', 'stale']]);
    const source = '# @capture id = typo\nGET /\n\n# @var path = a/_doc/${id}\nDELETE a/_doc/${id}\nDELETE ${path}';
    const results = await runText(source, target, { captures });
    assert.match(results[0].problem!, /nothing at that path/);
    for (const { problem } of results.slice(1)) assert.match(problem!, /has no value yet.*line 1/);
    assert.equal(target.sent.length, 1);
  });

  it('outlasts a run, so that requests can be run one at a time', async () => {
    const file = parseRequestFile('# @capture id = _id\nPOST a/_doc\n{}\n\nGET a/_doc/${id}');
    const target = engineTarget();
    const options = { captures: new Map(), resolveTarget: () => ({ name: 'test', target, remote: false }) };
    await runSteps(file, planRun(file, [file.requests[0]]), options);
    assert.equal((await runSteps(file, planRun(file, [file.requests[1]]), options))[0].response?.status, 200);
  });
});

describe('other directives', () => {
  it('gives each request the nearest @connection above it', () => {
    const file = parseRequestFile('GET a\n# @connection one\nGET b\nGET c\n# @var n = two\nGET d # @connection ${n}');
    assert.deepEqual(
      file.requests.map((request) => connectionNameAt(file, request)),
      [undefined, 'one', 'one', 'two'],
    );
  });

  it('never falls back to the active target when @connection is unreadable', async () => {
    const target = engineTarget();
    await runText('# @connection\nDELETE a\nDELETE b\n# @connection ${typo}\nDELETE c', target);
    assert.deepEqual(target.sent, []);
  });

  it('lets @var win over outside values, from its line on', async () => {
    const target = engineTarget();
    await runText('GET ${a}\n# @var a = ${a}-2\nGET ${a}', target, { variables: new Map([['a', 'x']]) });
    assert.deepEqual(
      target.sent.map(({ path }) => path),
      ['/x', '/x-2'],
    );
  });

  it('advances the clock, also after the last request', async () => {
    const results = await runText('# @advance 1d\nGET _eslab/clock\n# @advance 2h');
    const offsets = results.map(({ response }) => JSON.parse(response!.body).advanced_by_millis);
    assert.deepEqual(offsets, [86_400_000, 86_400_000, 93_600_000]);
  });

  it('warns of a misspelt directive, and of no other comment', () => {
    const file = parseRequestFile('# @expcet 200\n# @timestamp is a field\n# @lab a/b\nGET a');
    assert.deepEqual(
      directiveProblems(file).map(({ line, code }) => [line, code]),
      [[1, 'unknown-directive']],
    );
  });
});
