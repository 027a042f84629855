import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from '../../../client/serving';
import { findLab } from '../../../labs';
import { ask, engineTarget, eslab, folderWith } from '../support';

const LAB = 'searching/term-on-text';
const { solution } = findLab(LAB);

describe('eslab labs and eslab grade', () => {
  it('lists the labs', async () => {
    const listed = (await eslab(['labs', '--json'])).objects().find(({ id }) => id === LAB);
    assert.deepEqual([listed.objectives, listed.tasks, typeof listed.title], [['2.1'], 3, 'string']);
  });

  it('starts a lab with its data, fails the blank answer, and never overwrites one', async () => {
    const cwd = folderWith();
    assert.equal((await eslab(['labs', 'start', LAB, '--data', 'data'], { cwd })).status, 0);
    assert.equal((await eslab(['run', '--data', 'data', 'term-on-text.es'], { cwd })).status, 0);
    const blank = await eslab(['grade', LAB, 'term-on-text.es', '--json', '--junit', 'report.xml'], { cwd });
    const [{ checks, ...totals }] = blank.objects();
    assert.deepEqual([blank.status, totals, checks.length], [1, { lab: LAB, score: 0, max: 30, passed: false }, 3]);
    assert.match(readFileSync(join(cwd, 'report.xml'), 'utf8'), /tests="3" failures="3"/);
    writeFileSync(join(cwd, 'term-on-text.es'), solution);
    assert.equal((await eslab(['labs', 'start', LAB], { cwd })).status, 2);
    const solved = await eslab(['grade', LAB, 'term-on-text.es'], { cwd });
    assert.deepEqual([solved.status, /30 of 30 points, passed/.test(solved.stdout)], [0, true]);
  });

  it('suggests a lab for an unknown id', async () => {
    const { status, stderr } = await eslab(['grade', 'term-on-text', '-']);
    assert.deepEqual([status, stderr.includes(`Did you mean ${LAB}?`)], [2, true]);
  });

  it('touches a real cluster only with --url and --yes', async () => {
    const cluster = engineTarget();
    const server = await startServer(cluster, { port: 0 });
    try {
      await eslab(['grade', LAB, '-', '--yes'], { input: solution, env: { ESLAB_URL: server.url } });
      const asked = await eslab(['grade', LAB, '-', '--url', server.url], { input: solution });
      assert.deepEqual([asked.status, /index parcels/.test(asked.stderr), cluster.sent], [2, true, []]);
      assert.equal((await eslab(['grade', LAB, '-', '--url', server.url, '--yes'], { input: solution })).status, 0);
      assert.ok(cluster.sent.some(({ path }) => path.startsWith('/parcels/_search')));
      assert.deepEqual(await ask(cluster, 'GET', '/_all'), {});
    } finally {
      await server.close();
    }
  });

  it("writes a trainer's lab that verifies, and finds it by its id", async () => {
    const cwd = folderWith();
    await eslab(['labs', 'new', 'course/week-1/budget'], { cwd });
    const verified = await eslab(['labs', 'verify', '--labs', 'course', '--mutate', '--json'], { cwd });
    assert.deepEqual(
      verified.objects().map(({ lab, problems }) => [lab, problems]),
      [['week-1/budget', []]],
    );
    const graded = await eslab(['grade', '--labs', 'course', 'week-1/budget', 'course/week-1/budget/solution.es'], {
      cwd,
    });
    assert.equal(graded.status, 0);
  });

  it('starts and grades a mock exam', async () => {
    const input = (await eslab(['exam', 'start', '-', '--seed', '5'])).stdout;
    const graded = await eslab(['exam', 'grade', '-', '--json'], { input });
    const [{ seed, score, max }] = graded.objects();
    assert.deepEqual([graded.status, seed, score, max], [1, 5, 0, 100]);
  });
});
