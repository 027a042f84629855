// `npm run test:install`: the last commit, installed outside the checkout in each way that a user might.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execute, folderWith, ROOT } from '../client/support';

const LAB = 'searching/term-on-text';
const GIT_URL = `git+${pathToFileURL(ROOT)}`;

async function succeed(program: string, parameters: string[], cwd: string) {
  const { status, stdout, stderr } = await execute(program, parameters, { cwd });
  assert.equal(status, 0, `${program} ${parameters.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

async function checkWorks(command: string) {
  const cwd = folderWith({
    'a.es': '# @expect count == 0\nGET _count',
    'answer.es': readFileSync(join(ROOT, 'labs', LAB, 'solution.es')),
  });
  assert.match(await succeed(command, ['run', 'a.es'], cwd), /ok: @expect/);
  assert.equal(await succeed(command, ['check', 'a.es'], cwd), '');
  assert.equal(JSON.parse(await succeed(command, ['grade', LAB, 'answer.es', '--json'], cwd)).passed, true);
}

describe('eslab runs a file and grades a lab when installed', () => {
  it('globally, from what npm pack makes of a fresh clone', async () => {
    const [clone, prefix] = [folderWith(), folderWith()];
    await succeed('git', ['clone', '--quiet', ROOT, '.'], clone);
    const tarball = (await succeed('npm', ['pack', '--silent'], clone)).trim();
    await succeed('npm', ['install', '--global', '--prefix', prefix, join(clone, tarball)], prefix);
    await checkWorks(join(prefix, 'bin/eslab'));
    const shipped = readdirSync(join(prefix, 'lib/node_modules/eslab'));
    assert.deepEqual(
      ['LICENSE', 'test', 'node_modules'].map((name) => shipped.includes(name)),
      [true, false, false],
    );
  });

  it('into a project, from a git URL', async () => {
    const project = folderWith({ 'package.json': '{}' });
    await succeed('npm', ['install', GIT_URL], project);
    await checkWorks(join(project, 'node_modules/.bin/eslab'));
  });

  it('globally, from a git URL', async () => {
    const prefix = folderWith();
    await succeed('npm', ['install', '--global', '--prefix', prefix, GIT_URL], prefix);
    await checkWorks(join(prefix, 'bin/eslab'));
  });
});
