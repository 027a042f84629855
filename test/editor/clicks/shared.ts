// The one workbench that all click-through tests use, because starting one takes longer than most of them do.
import { join } from 'node:path';
import { ROOT, Session } from '../host/session';
import type { Workbench } from '../host/workbench';

export let session: Session;
export let editor: Workbench;
let failures = 0;

before(async () => {
  session = await Session.start({ settings: { 'eslab.embedded.memoryLimit': 128 } });
  editor = session.editor;
});

afterEach(async function () {
  if (this.currentTest?.state !== 'failed') return;
  await editor.screenshot(join(ROOT, 'out'), `failure-${++failures}`);
  console.log(`The workbench at this failure is in out/failure-${failures}.png`);
  await editor.page.keyboard.press('Escape');
});

after(() => session?.stop());

export const BOOKS = `DELETE books?ignore_unavailable=true

POST books/_bulk
{"index":{"_id":"1"}}
{"title":"The Quiet Harbour","genre":"travel","pages":212,"code":"AB-12"}
{"index":{"_id":"2"}}
{"title":"Harbour Lights","genre":"poetry","pages":96,"code":"CD-34"}
{"index":{"_id":"3"}}
{"title":"A Field Guide to Moss","genre":"travel","pages":340,"code":"EF-56"}
`;

/** The cells of one column of the table in the panel. */
export async function column(name: string): Promise<string[]> {
  await editor.shown.getByRole('columnheader', { name, exact: true }).waitFor();
  const position = (await editor.shown.locator('thead th').allInnerTexts()).map((text) => text.trim()).indexOf(name);
  return editor.shown.locator(`tbody td:nth-child(${position + 1})`).allInnerTexts();
}
