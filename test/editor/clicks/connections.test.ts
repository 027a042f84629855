import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Front, PASSWORD } from '../host/front';
import { eventually } from '../host/workbench';
import { BOOKS, column, editor, session } from './shared';

describe('a remote cluster', () => {
  let front: Front;
  const sent = (method: string) => front.received.filter((request) => request.startsWith(method));
  const runAtCursor = () => editor.page.keyboard.press('Control+Enter');

  before(async () => {
    front = await Front.start(session.server.folder);
    await editor.run(BOOKS);
  });
  after(() => front.stop());

  it('is added through an untrusted certificate and a wrong password', async () => {
    await editor.connection.click();
    await editor.pick('Add Connection');
    await editor.answer("The cluster's URL", front.url);
    await editor.pick('User name and password');
    await editor.answer('User name', 'elastic');
    await editor.answer('Password for', 'wrong');
    await editor.dialog
      .getByText(/certificate/)
      .first()
      .waitFor();
    await editor.choose('Choose a Certificate');
    await editor.pick('Enter a fingerprint');
    await editor.answer('This is what the server showed');
    await editor.dialog.getByText('Authentication failed').waitFor();
    await editor.choose('Change Credentials');
    await editor.pick('User name and password');
    await editor.answer('User name', 'elastic');
    await editor.answer('Password for', PASSWORD);
    await editor.answer(/Found: Elasticsearch 9/, 'staging');
    await editor.connection.getByText('staging').waitFor();
    await editor.dismissNotifications();
  });

  it('asks before it deletes, and sends nothing after a no', async () => {
    await editor.write(BOOKS);
    await editor.finishing(async () => {
      await editor.lens('Run All').click();
      await editor.choose('Cancel');
    });
    await editor.sees('2 not sent');
    assert.deepEqual([...sent('DELETE'), ...sent('POST')], []);

    await editor.write(`${BOOKS.replace('212', '213')}\nGET books/_search?sort=pages`);
    await editor.finishing(async () => {
      await editor.command('ES Lab: Run All Requests');
      await editor.choose('Send All in This Run');
    });
    assert.deepEqual(await column('pages'), ['96', '213', '340']);
    assert.equal(sent('DELETE').length, 1);
  });

  it('keeps the password out of the settings, the history and copied commands', async () => {
    await editor.command('ES Lab: Copy as curl');
    await eventually(async () => assert.match(await editor.clipboard(), /^curl -X GET/m));
    const copied = await editor.clipboard();
    const files = [join(session.server.userFolder, 'settings.json'), join(session.storage, 'history/history.json')];
    const [settings, history] = files.map((file) => readFileSync(file, 'utf8'));
    assert.ok(copied.includes(front.url) && settings.includes(front.url) && history.includes('staging'));
    for (const text of [copied, settings, history]) assert.ok(!text.includes(PASSWORD));
  });

  it('compares a search with the embedded engine', async () => {
    await editor.write('GET books/_search?q=quiet&filter_path=took,hits.hits._source');
    await editor.command('ES Lab: Compare on Two Connections');
    await editor.pick('embedded');
    const diff = editor.page.locator('.monaco-diff-editor');
    await diff.locator('.line-insert').first().waitFor();
    const text = await diff.innerText();
    assert.ok(text.includes('212') && text.includes('213') && !text.includes('took'), text);
    await editor.command('View: Close Editor');
  });

  it('cancels a request that never ends', async () => {
    await editor.write('GET never/_search');
    await runAtCursor();
    await eventually(() => assert.ok(front.received.includes('GET /never/_search')));
    await editor.clickLensUntil('Cancel', editor.shown.getByRole('status').getByText('Cancelled'));
  });

  it('shows only the start of a 50 MB response', async () => {
    await editor.run('GET huge/_search');
    await editor.sees(/This response is 5\d\.\d MB/);
  });

  it('refuses writes once it is read-only, while the file can name another connection', async () => {
    await editor.command('ES Lab: Edit Connection');
    await editor.pick('staging');
    await editor.pick('Make read-only');
    await editor.connection.locator('.codicon-lock').waitFor();
    await editor.run('PUT books/_doc/9\n{}\n\n# @connection embedded\nPUT scratch/_doc/9\n{}');
    await editor.sees('is read-only');
    await editor.lens('Not sent').waitFor();
    await editor.sees('1 succeeded');
    assert.deepEqual(sent('PUT'), []);
    await editor.dismissNotifications();
  });

  it('does not send the password to an address that the settings were changed to', async () => {
    const path = join(session.server.userFolder, 'settings.json');
    const settings = JSON.parse(readFileSync(path, 'utf8'));
    const [staging] = settings['eslab.connections'].connections;
    const save = (changes: object) =>
      editor.saveSettings({
        ...settings,
        'eslab.connections': { version: 1, connections: [{ ...staging, ...changes }] },
      });
    await save({ url: `${front.url}/elsewhere`, readOnly: false });
    await editor.write('GET _cat/indices');
    await editor.connection.locator('.codicon-cloud').waitFor();
    await editor.finishing(async () => {
      await editor.lens('Run').click();
      await editor.page.locator('.quick-input-widget:visible', { hasText: /Password for .*elsewhere/ }).waitFor();
      await editor.page.keyboard.press('Escape');
    });
    await editor.sees('has no password for its address');
    assert.ok(!front.received.some((request) => request.includes('elsewhere')));
    await save({ readOnly: false });
    await editor.dismissNotifications();
  });

  it('grades a lab there after listing what it creates, and cleans up', async () => {
    await editor.command('ES Lab: Open Lab');
    await editor.search('Search the labs', 'searching/first-searches');
    await editor.connection.getByText('lab engine').waitFor();
    await editor.command('ES Lab: Grade Lab on a Real Cluster');
    await editor.pick('staging');
    await editor.dialog.getByText('index blogs').waitFor();
    await editor.choose('Grade');
    await editor.sees(/assed( yet)? on staging/);
    assert.ok(sent('PUT').includes('PUT /blogs'));
    assert.equal((await front.engine.send({ method: 'HEAD', path: '/blogs' })).status, 404);
    await editor.openFile('requests.es');
  });

  it('is removed, and requests go back to the embedded engine', async () => {
    await editor.command('ES Lab: Remove Connection');
    await editor.pick('staging');
    await editor.choose('Remove');
    await editor.connection.getByText('embedded').waitFor();
  });
});
