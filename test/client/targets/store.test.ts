// "Nothing lost", from the data file up to the process.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type EmbeddedOptions, EmbeddedTarget, STORE_FILE } from '../../../client/targets';
import { FileStorage } from '../../../client/targets/file-storage';
import { killRepeatedly } from '../../crash/kill-loop';
import { ask, ESLAB, eslab, execute, folderWith, runText, serve, WORKER } from '../support';

const FIXTURE = readFileSync(join(__dirname, '../fixtures/store-1.eslab'));

function withStorage<Result>(file: string, use: (storage: FileStorage) => Result) {
  const storage = new FileStorage(file);
  try {
    return use(storage);
  } finally {
    storage.close();
  }
}

describe('the data file', () => {
  let [file, whole, firstEnd] = ['', Buffer.alloc(0), 0];
  const records = () => withStorage(file, (storage) => [...storage.read()]);

  before(() => {
    file = join(folderWith(), STORE_FILE);
    withStorage(file, (storage) => storage.append(['one', 'twö']));
    firstEnd = readFileSync(file).length;
    withStorage(file, (storage) => storage.append(['three', 'four']));
    whole = readFileSync(file);
  });

  it('drops a last write that was cut off at any byte, and goes on from there', () => {
    for (let length = firstEnd; length < whole.length; length++) {
      writeFileSync(file, Buffer.concat([whole.subarray(0, length), Buffer.alloc(length % 2 ? 100 : 0)]));
      withStorage(file, (storage) => storage.append(['5']));
      assert.deepEqual(records(), ['one', 'twö', '5']);
    }
  });

  it('reports a change to any one byte, and is never written to afterwards', () => {
    for (let position = 0; position < whole.length; position++) {
      const damaged = Buffer.from(whole);
      damaged[position] ^= 0x04;
      writeFileSync(file, damaged);
      assert.throws(records, /untouched/);
      assert.throws(() => withStorage(file, (storage) => storage.append(['5'])), /untouched/);
      assert.throws(() => withStorage(file, (storage) => storage.replace([])), /untouched/);
      assert.deepEqual(readFileSync(file), damaged);
    }
  });
});

describe("the embedded engine's data", () => {
  const opened: EmbeddedTarget[] = [];
  function open(dataFolder: string, options: EmbeddedOptions = {}) {
    opened.push(new EmbeddedTarget({ dataFolder, workerFile: WORKER, ...options }));
    return opened.at(-1)!;
  }
  afterEach(() => Promise.all(opened.splice(0).map((target) => target.close())));

  it('opens whole from format 1', async () => {
    const checks = `
      # @expect hits.hits[*]._id == ["1"]
      # @expect body contains "\\"big\\":9007199254740993,\\"ratio\\":1.0}"
      GET memos/_search?q=text:walked

      # @expect _source == {"text":"naïve 😀","seen":true}
      # @expect _version == 2
      GET notes/_doc/2?routing=r

      # @expect count == 1
      GET events/_count

      # @expect data_streams[0].template == events
      GET _data_stream

      # @expect persistent.search.max_buckets == 500
      GET _cluster/settings

      # @expect 404
      GET gone

      # @expect advanced_by_millis == 2592000000
      GET _eslab/clock

      # @expect hits.total.value == 1
      GET notes/_search/template
      { "id": "by-text", "params": { "words": "walk" } }
      # @expect docs.0.doc._source.found.name == "ash"
      POST _ingest/pipeline/naming/_simulate
      { "docs": [{ "_source": { "code": "a" } }] }
      # @expect indices.old.phase == "warm"
      GET old/_ilm/explain
      # @expect component_templates.0.name == "aged"
      GET _component_template/aged
      # @expect _source.n == 1
      GET _eslab/on/two/far/_doc/1`;
    const results = await runText(checks, open(folderWith({ [STORE_FILE]: FIXTURE })));
    assert.deepEqual(
      results.map(({ state, problem, response }) => state === 'passed' || (problem ?? response)),
      Array(12).fill(true),
    );
  });

  it('is refused, untouched, when a newer version wrote the file or its records', async () => {
    const newerFile = folderWith({ [STORE_FILE]: FIXTURE.toString().replace('eslab-store 1', 'eslab-store 2') });
    const newerRecords = folderWith({ [STORE_FILE]: FIXTURE });
    withStorage(join(newerRecords, STORE_FILE), (storage) => {
      const [format, ...rest] = storage.read();
      storage.replace([format.replace('1', '2'), ...rest]);
    });
    for (const folder of [newerFile, newerRecords]) {
      const before = readFileSync(join(folder, STORE_FILE));
      await assert.rejects(ask(open(folder), 'PUT', '/a'), { kind: 'store', message: /newer/ });
      assert.deepEqual(readFileSync(join(folder, STORE_FILE)), before);
    }
  });

  it('survives kills during writes and compaction', async function () {
    this.timeout(120_000);
    assert.ok((await killRepeatedly(4, 1)).acknowledged > 2000);
  });

  it('belongs to one engine at a time, and the other is told who has it', async () => {
    const folder = folderWith();
    const server = await serve('--data', folder);
    const refused = await eslab(['run', '-', '--data', folder], { input: 'PUT a' }).finally(() =>
      server.stop('SIGKILL'),
    );
    assert.equal(refused.status, 2);
    assert.match(refused.stderr, new RegExp(`in use by eslab serve \\(process ${server.pid} `));
    const starts = await Promise.allSettled([1, 2, 3].map(() => open(folder).start()));
    assert.equal(starts.filter(({ status }) => status === 'fulfilled').length, 1);
  });

  it('fails only the request that the disk has no room for', async function () {
    if (process.platform === 'win32') this.skip();
    const folder = folderWith();
    const input = `PUT a/_doc/1\n{}\nPUT a/_doc/2\n{"text":"${'x '.repeat(100_000)}"}\nPUT a/_doc/3\n{}\nGET a/_count`;
    const limited = [
      '-c',
      'ulimit -f 100 && exec "$@"',
      'sh',
      process.execPath,
      ESLAB,
      'run',
      '-',
      '--json',
      '--data',
      folder,
    ];
    const results = (await execute('sh', limited, { input })).objects();
    assert.deepEqual([results.map(({ status }) => status), results[3].body.count], [[201, 507, 201, 200], 2]);
    assert.equal((await ask(open(folder), 'GET', '/a/_count')).count, 2);
  });

  it('is there again after the engine has run out of memory', async () => {
    const crashes: string[] = [];
    const target = open(folderWith({ [STORE_FILE]: FIXTURE }), {
      memoryLimitMegabytes: 64,
      onCrash: (message) => crashes.push(message),
    });
    const body = `{"n":[${'{},'.repeat(3_000_000)}{}]}`;
    await assert.rejects(target.send({ method: 'POST', path: '/notes/_doc', body }), { kind: 'crashed' });
    assert.match(crashes.join(), /ran out of memory. It restarts with its stored data/);
    assert.equal((await ask(target, 'GET', '/notes/_count')).count, 2);
  });

  it('stops growing before memory runs out, opens again whole, and has room after a deletion', async () => {
    const folder = folderWith({});
    const body = `{"index":{}}\n{"note":"${'x'.repeat(100_000)}"}\n`.repeat(20);
    const fill = async (target: EmbeddedTarget, index: string) =>
      JSON.parse((await target.send({ method: 'POST', path: `/${index}/_bulk`, body })).body).items.map(
        (item: any) => item.index.status,
      );
    const first = open(folder, { memoryLimitMegabytes: 64 });
    await first.send({ method: 'PUT', path: '/full', body: '{"mappings":{"dynamic":false}}' });
    const statuses: number[] = [];
    while (!statuses.includes(429) && statuses.length < 1000) statuses.push(...(await fill(first, 'full')));
    assert.deepEqual([...new Set(statuses)], [201, 429]);
    await first.close();
    const second = open(folder, { memoryLimitMegabytes: 64 });
    assert.equal((await ask(second, 'GET', '/full/_count')).count, statuses.filter((status) => status === 201).length);
    await ask(second, 'DELETE', '/full');
    assert.deepEqual([...new Set(await fill(second, 'other'))], [201]);
  });

  it('can be exported, reset and imported, and a broken import changes nothing', async () => {
    const folder = folderWith({ [STORE_FILE]: FIXTURE, cut: FIXTURE.subarray(0, -5), foreign: 'text' });
    const target = open(folder);
    const count = async () => (await ask(target, 'GET', '/_count')).count;
    await target.exportData(join(folder, 'copy'));
    for (const name of ['cut', 'foreign', 'gone'])
      await assert.rejects(target.importData(join(folder, name)), /Nothing was imported/);
    assert.equal(await count(), 4);
    await target.reset();
    assert.deepEqual([await count(), readdirSync(folder).includes(`${STORE_FILE}.previous`)], [0, true]);
    await target.importData(join(folder, 'copy'));
    assert.equal(await count(), 4);
  });
});
