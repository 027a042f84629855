import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findLab } from '../../../labs';
import { eventually } from '../host/workbench';
import { editor, session } from './shared';

const LAB = `version: 1
title: Count the pears
objectives: ['2.1']
level: first-step
minutes: 5
intro: The index \`fruit\` holds <b>fruit</b>.
tasks:
  - text: Find the documents whose \`kind\` is pear.
    hints: [Look at the field., Use a match query.]
    checks:
      finds the pears: { search: matches }
    explanation: A match query finds them.
    exam: false
`;

const record = () => join(session.storage, 'exam-record/exam-record.json');
const clock = () => editor.page.locator('[id="eslab.eslab.exam"]');

async function minutesLeft(): Promise<number> {
  const [hours, minutes] = (await clock().innerText()).trim().split(':').map(Number);
  return hours * 60 + minutes;
}

function startExamEarlier(minutes: number): void {
  const exams = JSON.parse(readFileSync(record(), 'utf8'));
  exams.sittings.at(-1).started -= minutes * 60_000;
  writeFileSync(record(), JSON.stringify(exams));
}

describe("a trainer's lab", () => {
  before(async () => {
    session.writeFile(
      'eslab-labs/ours/pears/setup.es',
      'PUT fruit/_doc/1\n{"kind":"pear"}\nPUT fruit/_doc/2\n{"kind":"fig"}\n',
    );
    session.writeFile('eslab-labs/ours/pears/solution.es', '# Task 1\nGET fruit/_search?q=kind:pear\n');
    session.writeFile('eslab-labs/ours/pears/lab.yaml', LAB);
    await editor.openSideBar();
    await editor.command('ES Lab: Refresh Labs');
  });

  it('opens from the workspace, and gives hints one at a time, then the solution', async () => {
    await editor.command('ES Lab: Open Lab');
    await editor.search('Search the labs', 'ours/pears');
    await editor.sees('<b>fruit</b>');
    await editor.lens('Hint (2)').click();
    await editor.sees('Look at the field.');
    assert.doesNotMatch((await editor.shown.textContent())!, /Use a match query|kind:pear/);
    await editor.shown.getByRole('button', { name: 'Solution' }).click();
    await editor.sees('GET fruit/_search?q=kind:pear');
  });

  it('follows a change to its files', async () => {
    await editor.row('Count the pears').waitFor();
    await editor.openFile('lab.yaml');
    await editor.write(LAB.replace('Count the pears', 'Count the ripe pears'));
    await editor.saveAll();
    await editor.row('Count the ripe pears').waitFor();
    await editor.command('View: Close Editor');
    await editor.page.locator('.tab.active', { hasText: 'pears.es' }).waitFor();
  });

  it('resets its data, and the answer only when told to', async () => {
    await editor.run('# @lab ours/pears\n# Task 1\nDELETE fruit/_doc/1');
    await editor.row(/^fruit1 doc/).waitFor();
    await editor.lens('Reset').click();
    await editor.choose('Reset Data');
    await editor.row(/^fruit2 docs/).waitFor();
    assert.match(await editor.text(), /DELETE fruit/);
    await editor.lens('Reset').click();
    await editor.choose('Reset Data and Answer');
    await eventually(async () => assert.match(await editor.text(), /Count the ripe pears/));
    await editor.dismissNotifications();
  });

  it('is graded from the Testing view', async () => {
    await editor.write('# @lab ours/pears\n# Task 1\nGET fruit/_search\n{"query":{"match":{"kind":"pear"}}}');
    await editor.command('Testing: Focus on Test Explorer View');
    await editor.row('Count the ripe pears').hover();
    await editor.row('Count the ripe pears').getByRole('button', { name: 'Run Test' }).click();
    await editor.page.getByRole('treeitem', { name: /Count the ripe pears \(Passed\)/ }).waitFor();
    await editor.sees('10 of 10 points');
  });
});

describe('the mock exam', () => {
  it('gives no hints or grades while it runs', async () => {
    await editor.command('ES Lab: Start Mock Exam');
    await editor.answer('The seed decides', '7');
    await editor.choose('Start');
    await editor.sees('no hints or grades until you hand in');
    assert.ok((await minutesLeft()) >= 170);
    assert.equal(await editor.lens(/Hint|Grade/).count(), 0);
    await editor.panel.getByRole('tab', { name: 'Lab' }).click();
    await editor.shown.getByRole('button', { name: 'Grade' }).click();
    await editor.notification('no hints or grades during a mock exam').waitFor();
    await editor.dismissNotifications();
  });

  it('keeps its clock over a reload, and reports by objective when handed in', async () => {
    const [first] = JSON.parse(readFileSync(record(), 'utf8')).sittings[0].exam.questions;
    const { solution } = findLab(first.lab).tasks[first.task - 1];
    await editor.write(`# @exam 7\n# Task 1\n${solution}\n`);
    await editor.saveAll();
    startExamEarlier(100);
    await editor.reload();
    await eventually(async () => assert.ok(Math.abs((await minutesLeft()) - 75) <= 5));
    await clock().click();
    await editor.shown
      .getByRole('timer')
      .getByText(/1:[12]\d:\d\d left/)
      .waitFor();

    await editor.command('ES Lab: Hand In Mock Exam');
    await editor.choose('Hand In');
    await editor.sees('Mock exam report');
    assert.deepEqual(await editor.shown.locator('.task.passed h2').allInnerTexts(), ['Task 1']);
    assert.ok((await editor.shown.locator('.objectives').innerText()).includes(first.objective));
    await clock().waitFor({ state: 'hidden' });
  });

  it('still has the progress from before the reload', async () => {
    await editor.openSideBar();
    await editor.page.getByRole('treeitem', { name: 'Count the ripe pears, passed' }).waitFor();
    await editor.openFile('requests.es');
  });
});
