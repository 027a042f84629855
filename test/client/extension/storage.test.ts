import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { examPage } from '../../../client/extension/labs/exam-page';
import { EXAMS, millisecondsLeft } from '../../../client/extension/storage/exams';
import { HISTORY, HISTORY_ENTRIES, withEntries } from '../../../client/extension/storage/history';
import { historyText } from '../../../client/extension/storage/history-text';
import { changeLab, hintsTaken, PROGRESS, progressIn, withGrade } from '../../../client/extension/storage/progress';
import { type Format, VersionedFile } from '../../../client/extension/storage/versioned-file';
import { findLab } from '../../../labs';
import { parseRequestFile } from '../../../syntax';

describe("the editor's stored formats", () => {
  let folder: string;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'eslab-storage-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  function holding<Content extends object>(format: Format<Content>, text: string): VersionedFile<Content> {
    const file = new VersionedFile(folder, format);
    mkdirSync(dirname(file.path), { recursive: true });
    writeFileSync(file.path, text);
    return file;
  }

  const fixture = (name: string, version = 1) =>
    readFileSync(join(__dirname, `fixtures/${name}-${version}.json`), 'utf8');

  for (const format of [PROGRESS, HISTORY, EXAMS] as Format<object>[]) {
    it(`writes the ${format.name} as the fixture of its current version has it`, async () => {
      const text = fixture(format.name, format.version);
      const file = holding(format, text);
      await file.update((content) => content);
      assert.deepEqual(JSON.parse(readFileSync(file.path, 'utf8')), JSON.parse(text));
    });

    it(`leaves a newer or damaged ${format.name} untouched`, async () => {
      const [list] = Object.keys(format.empty);
      const damaged = ['', fixture(format.name).slice(0, 60), '[]', '{"version":1}', `{"version":1,"${list}":[null]}`];
      for (const text of ['{"version":2}', ...damaged]) {
        const file = holding(format, text);
        await assert.rejects(
          file.update(() => format.empty),
          damaged.includes(text) ? /is damaged/ : /newer ES Lab/,
        );
        assert.equal(readFileSync(file.path, 'utf8'), text);
      }
    });
  }

  it('opens version 1 of each', () => {
    const lab = progressIn(holding(PROGRESS, fixture('progress')).read(), 'searching/first-searches');
    assert.deepEqual([lab?.best?.score, hintsTaken(lab, 1), hintsTaken(lab, 2), lab?.solutions], [20, 2, 0, [3]]);
    const { entries } = holding(HISTORY, fixture('history')).read();
    assert.deepEqual(
      entries.map(({ connection, omitted }) => [connection, omitted]),
      [
        ['embedded', undefined],
        ['staging', 'secret'],
      ],
    );
    const [graded, running] = holding(EXAMS, fixture('exam-record')).read().sittings;
    assert.equal(graded.report?.objectives[0].max, 10);
    assert.equal(millisecondsLeft(running, running.started + 60_000), 179 * 60_000);
    assert.equal(millisecondsLeft(running, running.started + 200 * 60_000), 0);
  });

  it('loses no change when two windows write at once', async () => {
    const windows = [new VersionedFile(folder, PROGRESS), new VersionedFile(folder, PROGRESS)];
    const ids = Array.from({ length: 12 }, (_, number) => `lab/${number}`);
    await Promise.all(ids.map((id, at) => windows[at % 2].update((progress) => changeLab(progress, id, (lab) => lab))));
    assert.deepEqual(
      windows[0]
        .read()
        .labs.map(({ id }) => id)
        .sort(),
      ids.sort(),
    );
  });

  it('shows nothing of the answers before an exam is graded', () => {
    const lab = findLab('searching/first-searches');
    const [graded, running] = holding(EXAMS, fixture('exam-record')).read().sittings;
    const [before, after] = [running, graded].map(
      (sitting) => examPage(sitting, { labs: [lab], problems: [] }, 0).tasks[0],
    );
    assert.deepEqual(
      [before.hints, before.hintsLeft, before.solution, before.explanation],
      [[], 0, undefined, undefined],
    );
    assert.equal(after.solution, lab.tasks[1].solution);
  });
});

describe('progress', () => {
  it('keeps the best grade', () => {
    const grade = (score: number) => ({ lab: 'a/b', score, max: 30, passed: score === 30, tasks: [], checks: [] });
    const lab = [10, 30, 20].map(grade).reduce(withGrade, { id: 'a/b', hints: [], solutions: [] });
    assert.deepEqual(lab.best, { score: 30, max: 30, passed: true });
  });
});

describe('the history', () => {
  const entry = (text: string, connection = 'embedded') => ({ time: 0, title: text, text, connection });
  const kept = (text: string) => {
    const file = parseRequestFile(text);
    return historyText(file, file.requests.at(-1)!);
  };

  it('puts the newest first, once for each connection, and drops the oldest', () => {
    const { entries } = withEntries({ entries: [entry('b'), entry('a')] }, [entry('a'), entry('a', 'staging')]);
    assert.deepEqual(entries, [entry('a', 'staging'), entry('a'), entry('b')]);
    const many = withEntries(
      { entries },
      Array.from({ length: HISTORY_ENTRIES }, (_, number) => entry(`${number}`)),
    );
    assert.deepEqual([many.entries.length, many.entries.at(-1)?.text], [HISTORY_ENTRIES, '0']);
  });

  it('keeps the definitions that a request uses, and no others', () => {
    const text =
      '# @var env = old\n# @var env = dev\n# @var other = 1\n# @var index = logs-${env}\nGET ${index}/_count';
    assert.deepEqual(kept(text), { text: '# @var env = dev\n# @var index = logs-${env}\nGET ${index}/_count' });
  });

  it('keeps no password, however it is written', () => {
    for (const text of [
      'POST _security/user/a/_password\n{"password":"hunter2"}',
      'POST _reindex\n{"source":{"remote":{"headers":{"Authorization":"ApiKey hunter2"}}}}',
      'PUT _snapshot/a\n{"settings":{"s3.client.default.secret_key":"""hunter2"""}}',
      '# @var word = hunter2\n# @var both = x${word}\nPUT _security/user/a\n{"password":"${both}"}',
      '# @var api_key = hunter2\nGET a/_search?key=${api_key}',
      'POST _security/user/a/_password\n{"password":"hunter2',
    ]) {
      assert.equal(kept(text).omitted, 'secret', text);
      assert.doesNotMatch(kept(text).text, /hunter2/);
    }
  });

  it('keeps what only looks like a secret, and a reference to one from the environment', () => {
    for (const text of [
      'GET _analyze\n{"tokenizer":"standard","key":"a"}',
      'PUT _security/user/a\n{"password":"${pw}"}',
    ]) {
      assert.deepEqual(kept(text), { text });
    }
  });

  it('says when a request was too long to keep', () => {
    assert.equal(kept(`POST a/_bulk\n${'{"index":{}}\n{}\n'.repeat(5000)}`).omitted, 'length');
  });
});
