import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eslab, folderWith, ROOT } from '../support';
import { answerOk, closeFronts, startFront } from '../targets/fronts';

describe('eslab run', () => {
  it('prints one object a request, goes on after errors, and fails', async () => {
    const cwd = folderWith({
      'a.es': 'PUT a/_doc/1\n{"n":9007199254740993,"2":1.0}\n\nPOST a/_search\n{""}\n',
      'b.es': 'GET a/_source/1\nHEAD a\nGET _cat/indices?h=index\nGET ${nothing}',
    });
    const { status, stdout, objects } = await eslab(['run', '--json', 'a.es', 'b.es'], { cwd });
    assert.equal(status, 1);
    assert.deepEqual(
      objects().map(({ file, line, method, path, status }) => [file, line, method, path, status]),
      [
        ['a.es', 1, 'PUT', '/a/_doc/1', 201],
        ['a.es', 4, 'POST', '/a/_search', null],
        ['b.es', 1, 'GET', '/a/_source/1', 200],
        ['b.es', 2, 'HEAD', '/a', 200],
        ['b.es', 3, 'GET', '/_cat/indices?h=index', 200],
        ['b.es', 4, 'GET', '/%24%7Bnothing%7D', 404],
      ],
    );
    const [, broken, , head, cat, unknown] = objects();
    assert.deepEqual([typeof broken.error, broken.errorAt.line, head.body, cat.body], ['string', 5, null, 'a\n']);
    assert.match(unknown.warnings[0], /not defined/);
    assert.ok(stdout.includes('"body":{"n":9007199254740993,"2":1.0}'));
  });

  it('starts empty each time, unless it is given a data folder', async () => {
    const data = ['--data', folderWith()];
    const run = async (input: string, flags: string[]) => (await eslab(['run', '-', ...flags], { input })).status;
    assert.deepEqual([await run('PUT a', data), await run('GET a', data), await run('GET a', [])], [0, 0, 1]);
  });

  it('runs nothing when a file cannot be read', async () => {
    const cwd = folderWith({ 'a.es': 'PUT a', 'old.es': Buffer.from('\nPUT caf\xe9', 'latin1') });
    const { status, stdout, stderr } = await eslab(['run', 'a.es', 'old.es', 'gone.es'], { cwd });
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /old.es: Line 2 .*legacy code page.*\n.*gone.es: there is no such file/);
  });

  it('fails for a misspelt method, which is no request', async () => {
    const { status, stderr } = await eslab(['run', '-'], { input: 'GET /\n\nPSOT a/_doc\n{}' });
    assert.equal(status, 1);
    assert.match(stderr, /-:3: error: .*POST/);
  });

  it('warns of a misspelt directive even when it is quiet', async () => {
    const { stderr } = await eslab(['run', '-', '--quiet'], { input: '# @expcet 404\nGET /' });
    assert.match(stderr, /-:1: warning: .*Did you mean @expect/);
  });

  it('takes variables from flags before the environment, and knows further embedded clusters', async () => {
    const input =
      '# @load blogs 3 into ${a}-${b}\n# @expect count == 3\nGET x-z/_count\n\n' +
      '# @connection embedded/two\n# @expect 404\nGET x-z';
    const { status, stdout } = await eslab(['run', '-', '--var', 'b=z'], {
      input,
      env: { ESLAB_VAR_a: 'x', ESLAB_VAR_b: 'y' },
    });
    assert.equal(status, 0, stdout);
  });

  it('writes a JUnit report in which markup stays text, and stops early with --bail', async () => {
    const cwd = folderWith({ 'a.es': 'PUT a\n\n# @expect x == "<b>&\\u0001"\nGET a\n\nGET a' });
    const { stdout, stderr } = await eslab(['run', 'a.es', '--quiet', '--bail', '--junit', 'out/report.xml'], { cwd });
    const report = readFileSync(join(cwd, 'out/report.xml'), 'utf8');
    assert.match(report, /<testsuite name="a.es" tests="3" failures="1" errors="0" skipped="1"/);
    assert.match(report, /<failure message="@expect x == &#34;&#60;b&#62;&#38;/);
    assert.deepEqual(
      [stdout.match(/^# a\.es.*/gm), stderr],
      [['# a.es:4: GET a [200 OK]'], '1 passed, 1 failed, 1 skipped\n'],
    );
  });

  it('passes every example, which are also free of diagnostics that are errors', async () => {
    const cwd = join(ROOT, 'examples');
    const files = readdirSync(cwd).filter((name) => name.endsWith('.es'));
    const [run, check] = await Promise.all([
      eslab(['run', '--why', ...files], { cwd }),
      eslab(['check', ...files], { cwd }),
    ]);
    assert.deepEqual([run.status, check.status], [0, 0], run.stdout + check.stdout);
    assert.match(run.stdout, /`code.keyword` would match/);
  });
});

describe('eslab run on a remote cluster', () => {
  afterEach(closeFronts);

  it('sends each connection its own secret, and prints none', async () => {
    const [first, second] = [await startFront(answerOk), await startFront(answerOk)];
    const env = { ESLAB_CONNECTION_MY_LOGS_URL: second.url, ESLAB_CONNECTION_MY_LOGS_TOKEN: 'hush-2' };
    const input = 'GET a\n# @connection my-logs\nGET b\n# @connection other\nDELETE c';
    const url = first.url.replace('//', '//me:hush%401@');
    const { stdout, stderr, objects } = await eslab(['run', '-', '--json', '--url', url], { input, env });
    assert.deepEqual(
      [...first.seen, ...second.seen].map(({ url: path, headers }) => [path, headers.authorization]),
      [
        ['/a', `Basic ${btoa('me:hush@1')}`],
        ['/b', 'Bearer hush-2'],
      ],
    );
    assert.match(objects()[2].error, /ESLAB_CONNECTION_OTHER_URL/);
    assert.doesNotMatch(stdout + stderr, /hush/);
  });

  it('keeps --read-only for a connection that the file names', async () => {
    const front = await startFront(answerOk);
    const env = { ESLAB_URL: front.url, ESLAB_CONNECTION_B_URL: front.url };
    const { objects } = await eslab(['run', '-', '--json', '--read-only'], {
      input: 'PUT a\nGET a\n# @connection b\nPUT b',
      env,
    });
    assert.deepEqual([objects().map(({ status }) => status), front.seen.length], [[null, 200, null], 1]);
  });

  it('says that a cluster cannot be reached', async () => {
    const { url } = await startFront(answerOk);
    closeFronts();
    const { status, objects } = await eslab(['run', '-', '--json', '--url', url], { input: 'GET a' });
    assert.deepEqual([status, objects()[0].status], [1, null]);
    assert.match(objects()[0].error, /Cannot reach .* refused/);
  });

  it('refuses flags that contradict each other', async () => {
    const { url, seen } = await startFront(answerOk);
    const cases: [string[], RegExp][] = [
      [['--url', url, '--data', 'x'], /cannot be used with/],
      [['--url', url, '--user', 'me'], /ESLAB_PASSWORD/],
      [['--url', url, '--timeout', 'soon'], /timeout/],
      [['--read-only'], /--read-only is for a real cluster/],
    ];
    for (const [flags, message] of cases) {
      const { status, stderr } = await eslab(['run', '-', ...flags], { input: 'GET a' });
      assert.deepEqual([status, message.test(stderr), seen.length], [2, true, 0], stderr);
    }
  });
});
