import assert from 'node:assert/strict';
import { eventually } from '../host/workbench';
import { BOOKS, column, editor, session } from './shared';

describe('working habits', () => {
  before(async () => {
    await editor.run(BOOKS);
    await editor.openSideBar();
  });

  it('pastes curl as a request, and copies it back', async () => {
    await editor.write(
      `curl -X POST 'localhost:9200/books/_count' -H 'Content-Type: application/json' -d '{"query":{"match_none":{}}}'`,
    );
    await eventually(async () => assert.match(await editor.text(), /^POST \/books\/_count\n\{/));
    await editor.lens('More').click();
    await editor.pick('Copy as Python');
    await eventually(async () => assert.match(await editor.clipboard(), /import[^]*books\/_count[^]*match_none/));
  });

  it('pastes curl by its command', async () => {
    await editor.write('# notes\n');
    await editor.page.evaluate(() => navigator.clipboard.writeText('curl localhost:9200/_cat/indices?v'));
    await editor.command('ES Lab: Paste curl as Request');
    await eventually(async () => assert.match(await editor.text(), /^# notes\nGET \/_cat\/indices\?v/));
  });

  it('sets two responses side by side', async () => {
    await editor.run('GET books/_count?q=moss\nGET books/_count?q=harbour');
    await editor.command('ES Lab: Compare Two Responses');
    await editor.pick('q=harbour');
    await editor.pick('q=moss');
    const diff = editor.page.locator('.monaco-diff-editor');
    await diff.locator('.line-insert').first().waitFor();
    assert.match(await diff.innerText(), /"count":\s1[^]*"count":\s2/);
    await editor.command('View: Close Editor');
  });

  it("opens the manual from a warning's code, and applies its quick fix", async () => {
    await editor.write('GET books/_search\n{"query":{"term":{"code":"AB-12"}}}');
    await editor.editor.locator('.squiggly-warning').first().waitFor();
    await editor.page.keyboard.press('F8');
    await editor.page.locator('.marker-widget').getByText('term-on-text').click();
    await editor.page.locator('.tab.active', { hasText: 'diagnostics.md' }).waitFor();
    await eventually(async () => assert.match(await editor.text(), /### term-on-text/));
    await editor.command('View: Close Editor');
    await editor.focusFile();
    await editor.page.keyboard.press('Escape');
    await editor.command('Auto Fix');
    await eventually(async () => assert.match(await editor.text(), /"code\.keyword"/));
  });

  it('inserts a search from the Cluster view', async () => {
    await editor.write('# notes');
    await editor.row(/^books/).hover();
    await editor
      .row(/^books/)
      .getByRole('button', { name: 'Insert into the File' })
      .click();
    await eventually(async () => assert.match(await editor.text(), /^# notes\n\nGET books\/_search\n\{/));
  });

  it('finds a request in the history by its body, and runs it again', async () => {
    await editor.run('# @var word = moss\nGET books/_search\n{"query":{"match":{"title":"${word}"}}}');
    await editor.run('PUT books/_doc/4\n{"title":"More Moss"}');
    await editor.command('ES Lab: Search History');
    await editor.search('Search paths', 'word = moss');
    await editor.finishing(() => editor.pick('Run again on embedded'));
    assert.deepEqual(await column('title'), ['More Moss', 'A Field Guide to Moss']);
  });

  it('imports a CSV file in a legacy encoding, and lists the rejected rows', async () => {
    await editor.run('PUT towns\n{"mappings":{"properties":{"people":{"type":"integer"}}}}');
    const path = session.writeFile('towns.csv', Buffer.from('name;people\nOrléans;116000\nNowhere;many\n', 'latin1'));
    await editor.command('ES Lab: Import File into an Index');
    await editor.answerPath(path);
    await editor.pick('embedded');
    await editor.answer('The index to import into', 'towns');
    await editor.pick('Western European');
    await editor.sees('1 document imported');
    assert.deepEqual(await column('line'), ['3']);
    await editor.run('GET towns/_search');
    assert.deepEqual(await column('name'), ['Orléans']);
  });

  it('loads sample data into a second embedded cluster, and searches across', async () => {
    await editor.command('ES Lab: Add Embedded Cluster');
    await editor.answer('A second cluster', 'west');
    await editor.notification('west:9300').waitFor();
    await editor.command('ES Lab: Load Sample Data');
    await editor.pick('places');
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await editor.pick('embedded/west');
    await editor.notification('Loaded places into embedded/west').waitFor();
    await editor.dismissNotifications();
    await editor.run(
      'PUT _cluster/settings\n{"persistent":{"cluster.remote.far.seeds":["west:9300"]}}\nGET far:places,books/_search?size=0\n{"aggs":{"from":{"terms":{"field":"_index"}}}}',
    );
    assert.match(await editor.shown.locator('.bars').innerText(), /far:places\s+[\d,]{3,}\s+books\s+4/);
  });

  it('removes the second embedded cluster', async () => {
    await editor.command('ES Lab: Remove Embedded Cluster');
    await editor.pick('embedded/west');
    await editor.choose('Remove');
    await editor.run('# @connection embedded/west\nGET places/_count');
    await editor.sees('no such index [places]');
    await editor.dismissNotifications();
  });

  it('advances the clock, so that a policy deletes an index', async () => {
    const policy = '{"policy":{"phases":{"delete":{"min_age":"30d","actions":{"delete":{}}}}}}';
    await editor.run(`PUT _ilm/policy/month\n${policy}\nPUT aging\n{"settings":{"index.lifecycle.name":"month"}}`);
    await editor.row(/^aging/).waitFor();
    await editor.command('ES Lab: Advance Clock');
    await editor.answer('Lifecycle policies act', '31d');
    await editor.notification('now reads').waitFor();
    await editor.row(/^books/).waitFor();
    await editor.row(/^aging/).waitFor({ state: 'detached' });
  });

  it('exports, resets and imports the embedded data', async () => {
    const path = `${session.workspace}/kept.eslab`;
    await editor.command('ES Lab: Export Embedded Data');
    await editor.answerPath(path);
    await editor.notification('Exported').waitFor();
    await editor.command('ES Lab: Reset Embedded Data');
    await editor.choose('Reset');
    await editor.row(/^books/).waitFor({ state: 'detached' });
    await editor.command('ES Lab: Import Embedded Data');
    await editor.answerPath(path);
    await editor.choose('Replace');
    await editor.row(/^books4 docs/).waitFor();
    await editor.dismissNotifications();
  });
});
