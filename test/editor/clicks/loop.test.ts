import assert from 'node:assert/strict';
import { eventually } from '../host/workbench';
import { BOOKS, column, editor } from './shared';

const suggestion = (label: string) =>
  editor.page.locator('.suggest-widget.visible .monaco-list-row.focused .label-name', { hasText: label });

async function complete(typed: string, label: string): Promise<void> {
  await editor.page.keyboard.type(typed);
  await editor.page.keyboard.press('Control+Space');
  await suggestion(label).waitFor();
  await editor.page.keyboard.press('Tab');
}

const answer = (category: string) => `# @lab searching/first-searches
# Task 1
GET blogs/_search?q=title:security
# Task 2
GET blogs/_search
{ "query": { "term": { "category": "${category}" } } }
# Task 3
GET blogs/_search
{ "query": { "match": { "content": { "query": "disk upgrade", "operator": "and" } } } }
`;

describe('the whole loop', () => {
  it('runs on the embedded engine with no set-up', async () => {
    assert.equal((await editor.connection.innerText()).trim(), 'embedded');
    await editor.run(BOOKS);
    await editor.sees('2 succeeded');
  });

  it('completes a request, flags a misspelt key, and shows the hits', async () => {
    const { keyboard } = editor.page;
    await editor.write('GET books/');
    await complete('_sear', '_search');
    await keyboard.press('Escape');
    await keyboard.type('\n{"');
    await complete('quer', 'query');
    await eventually(async () => assert.match(await editor.text(), /GET books\/_search\n\{"query": \{/));

    await editor.write('GET books/_search\n{ "query": { "macth": { "title": "harbour" } } }');
    await editor.editor.locator('.squiggly-error, .squiggly-warning').first().waitFor();
    await keyboard.press('F8');
    await editor.page.locator('.marker-widget', { hasText: /macth.*match/ }).waitFor();
    await keyboard.press('Escape');

    await editor.write('GET books/_search\n{ "query": { "match": { "title": "harbour" } } }');
    await editor.editor.locator('.squiggly-error, .squiggly-warning').first().waitFor({ state: 'detached' });
    await editor.finishing(() => editor.lens('Run').click());
    assert.deepEqual(await column('title'), ['Harbour Lights', 'The Quiet Harbour']);
    await editor.lens(/200 OK · \d/).waitFor();
  });

  it('fails a lab, and passes it once the answer is corrected', async () => {
    await editor.openSideBar();
    await editor.command('ES Lab: Open Lab');
    await editor.search('Search the labs', 'searching/first-searches');
    await editor.sees('Words and exact values');
    await editor.connection.getByText('lab engine').waitFor();

    await editor.write(answer('user stories'));
    await editor.clickLensUntil('Grade', editor.shown.getByText('20 of 30 points'));
    assert.match(await editor.shown.locator('.task.failed').innerText(), /^Task 2[^]*finds the right posts\s+\S/);
    await editor.editor.locator('.squiggly-warning').first().waitFor();

    await editor.write(answer('User Stories'));
    await editor.sees('(edited since)');
    await editor.clickLensUntil('Grade', editor.shown.getByText('30 of 30 points'));
    await editor.page.getByRole('treeitem', { name: 'Words and exact values, passed' }).waitFor();
  });

  it("keeps the lab's data apart from the user's", async () => {
    await editor.row(/^blogs/).waitFor();
    assert.equal(await editor.row(/^books/).count(), 0);
    await editor.openFile('requests.es');
    await editor.row(/^books3 docs/).waitFor();
    assert.equal(await editor.row(/^blogs/).count(), 0);
  });
});
