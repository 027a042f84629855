import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { closeFronts, startProxy } from '../../client/targets/fronts';
import { API_KEY, Front, HIDDEN_NAME, PASSWORD, TOKEN } from '../host/front';
import { Session } from '../host/session';
import { eventually, type Workbench } from '../host/workbench';

describe('a cluster behind a proxy', () => {
  const folder = mkdtempSync(join(tmpdir(), 'eslab-front-'));
  let front: Front;
  let proxy: Awaited<ReturnType<typeof startProxy>>;
  let session: Session;
  let editor: Workbench;

  before(async () => {
    front = await Front.start(folder);
    proxy = await startProxy(new URL(front.url).origin, `${HIDDEN_NAME}:9200`);
    const host = `https://elastic:${PASSWORD}@${HIDDEN_NAME}:9200/es`;
    session = await Session.start({ settings: { 'http.proxy': proxy.url, 'elastic.host': host } });
    editor = session.editor;
  });

  after(async () => {
    await session?.stop();
    closeFronts();
    await front.stop();
    rmSync(folder, { recursive: true });
  });

  it("is added from the older extension's host, with a CA file", async () => {
    await editor.notification(HIDDEN_NAME).getByRole('button', { name: 'Add Connection' }).click();
    await editor.choose('Choose a Certificate');
    await editor.pick('Choose a CA file');
    await editor.answerPath(front.certificateFile);
    await editor.answer(/Found: Elasticsearch 9/, 'office');
    await editor.connection.getByText('office').waitFor();
    assert.equal(front.lastScheme, 'Basic');
    assert.ok(proxy.seen.some(({ url }) => url === `${HIDDEN_NAME}:9200`));
  });

  for (const [way, question, secret, scheme] of [
    ['API key', 'API key for', API_KEY, 'ApiKey'],
    ['Bearer token', 'Token for', TOKEN, 'Bearer'],
  ]) {
    it(`signs in by ${way}`, async () => {
      await editor.dismissNotifications();
      await editor.command('ES Lab: Edit Connection');
      await editor.pick('office');
      await editor.pick('Credentials');
      await editor.pick(way);
      await editor.answer(question, secret);
      await editor.notification('Saved the connection').waitFor();
      await editor.dismissNotifications();
      front.lastScheme = '';
      await editor.command('ES Lab: Test Connection');
      await editor.notification('office: Elasticsearch 9').waitFor();
      assert.equal(front.lastScheme, scheme);
    });
  }

  it('stops an import when it is cancelled, and counts what arrived', async () => {
    const path = session.writeFile('rows.ndjson', '{"number":1}\n'.repeat(100_000));
    await editor.dismissNotifications();
    await editor.command('ES Lab: Import File into an Index');
    await editor.answerPath(path);
    await editor.pick('office');
    await editor.answer('The index to import into', 'slow');
    await editor.choose('Import');
    await editor
      .notification(/of 100,000 rows/)
      .getByRole('button', { name: 'Cancel' })
      .click();
    await editor.sees(/cancelled/i);
    await eventually(async () => {
      const { count } = JSON.parse((await front.engine.send({ method: 'GET', path: '/slow/_count' })).body);
      assert.ok(count > 0 && count < 100_000);
      assert.match(await editor.shown.innerText(), new RegExp(`\\b${count.toLocaleString('en')} documents imported`));
    });
  });
});
