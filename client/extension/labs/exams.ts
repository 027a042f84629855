// Sitting a mock exam: drawing it, its clock, and handing it in.
import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import { drawExam, type Exam, examFileText, gradeExam, readExam } from '../../../labs';
import { countdown, plural } from '../../webview/wording';
import type { Panel } from '../panel/panel';
import { link, setContext } from '../shell/commands';
import { openDocumentAt, showDocument } from '../shell/documents';
import { ask, report, warn, withProgress } from '../shell/messages';
import { changeSitting, type Exams, millisecondsLeft, type Sitting } from '../storage/exams';
import type { VersionedFile } from '../storage/versioned-file';
import { answeredIn, type Answers } from './answers';
import { revealTask } from './desk';
import { examPage } from './exam-page';
import type { Library } from './library';

const LAST_STRETCH_MILLISECONDS = 10 * 60_000;
/** A window without the answer file lets the one that has it, with its unsaved edits, hand in first. */
const COURTESY_MILLISECONDS = 5000;

export interface ExamServices {
  readonly record: VersionedFile<Exams>;
  readonly library: Library;
  readonly answers: Answers;
  readonly panel: Panel;
  /** Gives the exam's engine its starting data. */
  setUp(seed: number): Promise<void>;
}

export class MockExams implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private readonly clock = vscode.window.createStatusBarItem('exam', vscode.StatusBarAlignment.Left, 9);
  private readonly listener = vscode.window.onDidChangeWindowState(({ focused }) => focused && this.reload());
  private sittings: readonly Sitting[] = [];
  private shown: Sitting | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly services: ExamServices) {
    this.clock.name = 'ES Lab Mock Exam';
    this.clock.tooltip = 'Time left in the mock exam';
    this.clock.command = link('Show Mock Exam', 'showExam');
    this.reload();
  }

  get latest(): Sitting | undefined {
    return this.sittings.at(-1);
  }

  get isRunning(): boolean {
    return this.latest !== undefined && this.latest.answer === undefined;
  }

  sittingOf(document: vscode.TextDocument): Sitting | undefined {
    const address = document.uri.toString();
    return this.sittings.findLast(({ file }) => file === address);
  }

  /** An answer file from the command line has no sitting, and names its tasks itself. */
  async examOf(seed: string): Promise<Exam> {
    const sitting = this.sittings.findLast(({ exam }) => String(exam.seed) === seed);
    const document = vscode.workspace.textDocuments.find((each) => answeredIn(each, 'exam') === seed);
    return sitting?.exam ?? readExam(document?.getText() ?? `# @exam ${seed}`, await this.services.library.catalog());
  }

  async start(): Promise<void> {
    const { record, library, answers } = this.services;
    this.adopt(record.read());
    if (this.isRunning) return this.open();
    const seed = await askSeed();
    if (seed === undefined) return;
    const catalog = await library.catalog();
    const exam = drawExam(catalog, seed);
    const rules =
      `You have ${exam.minutes} minutes, and the clock runs on while the editor is closed. ` +
      'There are no hints or grades until you hand in.';
    if (!(await ask(`Start a mock exam of ${plural(exam.questions.length, 'task')}?`, rules, 'Start'))) return;
    const file = (await answers.create(`mock-exams/exam-${seed}`, examFileText(exam, catalog))).toString();
    const sitting = { exam, file, started: Date.now() };
    this.adopt(await record.update((exams) => ({ ...exams, sittings: [...exams.sittings, sitting] })));
    await Promise.all([this.services.setUp(seed), this.open()]);
  }

  async open(): Promise<void> {
    if (!this.latest) throw new Error('You have not sat a mock exam yet. Run "ES Lab: Start Mock Exam".');
    // A report is still worth showing when its answer file is gone.
    await showDocument(vscode.Uri.parse(this.latest.file)).catch(report);
    await this.show(this.latest);
  }

  async show(sitting: Sitting): Promise<void> {
    const catalog = await this.services.library.catalog();
    this.shown = sitting;
    this.services.panel.show(examPage(sitting, catalog, Date.now()));
  }

  async reveal(task: number | undefined): Promise<void> {
    if (this.shown) await revealTask(await vscode.workspace.openTextDocument(vscode.Uri.parse(this.shown.file)), task);
  }

  async handIn(): Promise<void> {
    const sitting = this.latest;
    if (!sitting || sitting.report) throw new Error('No mock exam is running.');
    const detail = `${countdown(millisecondsLeft(sitting, Date.now()))} is left. You cannot go on afterwards.`;
    if (this.isRunning && !(await ask('Hand in the mock exam?', detail, 'Hand In'))) return;
    await this.finish(sitting);
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(this.clock, this.listener).dispose();
  }

  private async finish({ started, file, exam, answer: earlier }: Sitting): Promise<void> {
    const { record, library } = this.services;
    const store = async (change: (sitting: Sitting) => Sitting): Promise<Sitting> => {
      this.adopt(await record.update((exams) => changeSitting(exams, started, change)));
      return this.sittings.find((each) => each.started === started) ?? change({ started, file, exam });
    };
    const written = earlier ?? (await answerIn(vscode.Uri.parse(file)));
    const { answer = written } = await store((sitting) => ({ answer: written, ...sitting }));
    const catalog = await library.catalog();
    const graded = await withProgress('Grading the mock exam', (signal) =>
      gradeExam(exam, catalog, answer, library.gradeOptions(signal)),
    );
    await this.show(await store((sitting) => ({ report: graded, ...sitting })));
  }

  private reload(): void {
    try {
      const exams = this.services.record.read();
      if (JSON.stringify(exams.sittings) !== JSON.stringify(this.sittings)) this.adopt(exams);
    } catch {
      // Starting an exam reads the record again, and says then what is wrong with it.
    }
  }

  private adopt({ sittings }: Exams): void {
    this.sittings = sittings;
    setContext('examRunning', this.latest !== undefined && !this.latest.report);
    this.changes.fire();
    this.tick();
  }

  private tick(): void {
    clearTimeout(this.timer);
    const sitting = this.latest;
    if (!sitting || !this.isRunning) return this.clock.hide();
    const left = millisecondsLeft(sitting, Date.now());
    this.clock.text = `$(watch) ${countdown(left)}`;
    const isLate = left < LAST_STRETCH_MILLISECONDS;
    this.clock.backgroundColor = isLate ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
    this.clock.show();
    const { panel } = this.services;
    const page = this.shown?.started === sitting.started ? panel.page('exam') : undefined;
    if (page) panel.update({ ...page, millisecondsLeft: left });
    const wait = openDocumentAt(vscode.Uri.parse(sitting.file)) ? 0 : COURTESY_MILLISECONDS;
    this.timer =
      left > 0 ? setTimeout(() => this.tick(), left % 1000 || 1000) : setTimeout(() => this.expire(sitting), wait);
  }

  private expire(sitting: Sitting): void {
    warn('Time is up. The mock exam is handed in as it stands.');
    this.finish(sitting).catch(report);
  }
}

async function askSeed(): Promise<number | undefined> {
  const typed = await vscode.window.showInputBox({
    title: 'Mock exam',
    prompt: 'The seed decides which tasks are drawn. Keep this one, or enter one that others use too.',
    value: String(randomInt(1000, 100_000)),
    validateInput: (text) =>
      /^\d{1,9}$/.test(text.trim()) ? undefined : 'A seed is a whole number of up to nine digits.',
  });
  return typed === undefined ? undefined : Number(typed);
}

/** A deleted answer file is an empty answer; otherwise the exam could never end. */
async function answerIn(file: vscode.Uri): Promise<string> {
  if (!openDocumentAt(file) && !existsSync(file.fsPath)) return '';
  return (await vscode.workspace.openTextDocument(file)).getText();
}
