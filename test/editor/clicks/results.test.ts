import assert from 'node:assert/strict';
import { join } from 'node:path';
import { eventually } from '../host/workbench';
import { BOOKS, column, editor, session } from './shared';

const tab = (name: string) => editor.shown.getByRole('tab', { name }).click();
const button = (name: string) => editor.shown.getByRole('button', { name, exact: true }).click();

describe('results', () => {
  before(() => editor.run(BOOKS));

  it('keeps markup as text and long numbers exact, and exports formulas as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await editor.run(`PUT odd/_doc/1\n{"n":9007199254740993,"html":"${markup}","sum":"=1+1"}\nGET odd/_search`);
    assert.deepEqual(await column('n'), ['9007199254740993']);
    assert.deepEqual(await column('html'), [markup]);
    assert.equal(await editor.shown.locator('img').count(), 0);
    await button('Export CSV');
    await editor.answerPath(join(session.workspace, 'odd.csv'));
    await eventually(() => assert.match(session.readFile('odd.csv'), /9007199254740993,.*'=1\+1/));
  });

  it('sorts a table and marks highlights', async () => {
    await editor.run('GET books/_search\n{"query":{"match":{"title":"harbour"}},"highlight":{"fields":{"title":{}}}}');
    assert.deepEqual(await editor.shown.locator('mark').allInnerTexts(), ['Harbour', 'Harbour']);
    await button('pages');
    await button('pages');
    await eventually(async () => assert.deepEqual(await column('pages'), ['212', '96']));
  });

  it('finds in the JSON, copies a path, and opens the response in an editor', async () => {
    await tab('JSON');
    await editor.shown.getByLabel('Find in response').fill('CD-34');
    await editor.sees('hits.hits[0]._source.code');
    await button('Copy path');
    await eventually(async () => assert.equal(await editor.clipboard(), 'hits.hits[0]._source.code'));
    await tab('Table');
    await button('Open in editor');
    await eventually(async () => assert.match(await editor.text(), /"timed_out": false/));
    await editor.command('View: Close Editor');
  });

  it('charts aggregations, and shows tokens and scores', async () => {
    const average = '"aggs":{"length":{"avg":{"field":"pages"}}}';
    await editor.run(`GET books/_search?size=0\n{"aggs":{"genres":{"terms":{"field":"genre.keyword"},${average}}}}`);
    assert.match(await editor.shown.locator('.bars').innerText(), /travel\s+2\s+276/);
    await editor.run('GET _analyze\n{"text":"Quiet Harbours"}');
    assert.deepEqual(await editor.shown.locator('.chip').allInnerTexts(), ['quiet', 'harbours']);
    await editor.run('GET books/_search?explain=true\n{"query":{"match":{"title":"lights"}}}');
    await editor.sees('weight(title:lights');
  });

  it('puts the failed items of a bulk request first', async () => {
    await editor.run('POST odd/_bulk\n{"index":{"_id":"2"}}\n{"n":2}\n{"index":{"_id":"3"}}\n{"n":"many"}');
    await editor.sees('Items (1 failed)');
    assert.deepEqual(await column('_id'), ['3', '2']);
  });

  it('sends no malformed request, goes on, and marks a refused one at its place', async () => {
    await editor.run(
      'POST books/_doc\n{""}\n\nGET books/_search\n{"query":{"range":{"pages":{"lower":1}}}}\nGET books/_count',
    );
    await editor.sees('2 failed');
    await editor.sees('Not sent');
    await editor.clickLensUntil('400 Bad Request', editor.shown.getByText('does not support [lower]').first());
    await editor.shown.getByRole('option', { name: /_count/ }).click();
    await editor.shown.locator('.json-line', { hasText: '"count": 3' }).waitFor();
  });

  it("says why a search didn't match", async () => {
    await editor.run('GET books/_search\n{"query":{"term":{"code":"AB-12"}}}');
    await button("Why didn't this match?");
    await editor.shown.locator('.finding pre', { hasText: 'code.keyword' }).waitFor();
    const terms = editor.shown.getByRole('list', { name: 'The document has' }).locator('.chip');
    assert.deepEqual((await terms.allInnerTexts()).sort(), ['12', 'ab']);
    await editor.shown.getByLabel('Document id').fill('2');
    await button('Explain');
    await eventually(async () => assert.deepEqual((await terms.allInnerTexts()).sort(), ['34', 'cd']));
  });
});
