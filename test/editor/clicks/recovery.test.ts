import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { eventually } from '../host/workbench';
import { BOOKS, column, editor, session } from './shared';

const SEARCH = 'GET books/_search?sort=pages';

/** Found by its script's path, which lies inside this session's own folder. */
function languageServers(): number[] {
  return readdirSync('/proc').flatMap((name) => {
    try {
      const words = readFileSync(`/proc/${name}/cmdline`, 'utf8').split('\0');
      const isOurs = words.some(
        (word) => word.startsWith(session.server.folder) && word.endsWith('language-server.js'),
      );
      return isOurs ? [Number(name)] : [];
    } catch {
      return [];
    }
  });
}

describe('nothing is lost', () => {
  before(() => editor.run(BOOKS));

  it('starts the language server again after a crash', async () => {
    const running = languageServers();
    assert.ok(running.length > 0);
    for (const pid of running) process.kill(pid, 'SIGKILL');
    await editor.notification('is being started again').waitFor();
    await editor.write('GET books/_search\n{ "qeury": {} }');
    await editor.editor.locator('.squiggly-error, .squiggly-warning').first().waitFor();
    await editor.dismissNotifications();
  });

  it('starts the engine again with its data after it ran out of memory', async () => {
    const source = 'def all = []; for (int i = 0; i < 900000; ++i) all.add([i: [i, i], -i: [i: [i]]]); all.size()';
    await editor.run(`POST _scripts/painless/_execute\n{"script":"${source}"}`);
    await editor.notification('ran out of memory').waitFor();
    await editor.run(SEARCH);
    assert.deepEqual(await column('pages'), ['96', '212', '340']);
    await editor.dismissNotifications();
  });

  it('tells a second window why it cannot have the data, and keeps both usable', async () => {
    const second = await session.openWindow();
    await second.run(SEARCH);
    await second.sees('in use by another VS Code window');
    await second.notification('cannot open').getByRole('button', { name: 'Use Spare Data' }).click();
    await second.notification('spare set').waitFor();
    await second.run('PUT spare/_doc/1\n{}');
    await second.sees('201 Created');
    await second.page.close();
    await editor.run(SEARCH);
    assert.deepEqual(await column('pages'), ['96', '212', '340']);
    const { entries } = JSON.parse(readFileSync(join(session.storage, 'history/history.json'), 'utf8'));
    assert.ok(entries.some(({ title }) => title === 'PUT spare/_doc/1'));
  });

  it('has the data after every process was killed, and leaves a newer history untouched', async () => {
    const history = join(session.storage, 'history/history.json');
    await editor.saveAll();
    await session.server.restart();
    writeFileSync(history, '{"version":99}');
    await editor.reload();
    await editor.run(SEARCH);
    assert.deepEqual(await column('pages'), ['96', '212', '340']);
    await editor.notification('saved by a newer ES Lab').waitFor();
    await eventually(() => assert.equal(readFileSync(history, 'utf8'), '{"version":99}'));
  });

  it('hands in a mock exam whose time ran out while the editor was closed', async () => {
    const questions = [{ number: 1, lab: 'searching/first-searches', task: 1, objective: '2.1' }];
    const answer = session.writeFile('exam.es', '# @exam 8\n# Task 1\nGET blogs/_search?q=title:security\n');
    const sitting = { exam: { seed: 8, minutes: 180, questions }, started: 0, file: pathToFileURL(answer).href };
    mkdirSync(join(session.storage, 'exam-record'), { recursive: true });
    const record = JSON.stringify({ version: 1, sittings: [sitting] });
    writeFileSync(join(session.storage, 'exam-record/exam-record.json'), record);
    await editor.reload();
    await editor.notification('Time is up').waitFor();
    await editor.sees('10 of 10 points');
  });
});
