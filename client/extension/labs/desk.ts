// Working on a lab: its answer file on the left, and its tasks, hints and grade in the panel.
import * as vscode from 'vscode';
import { answerFileText, type Grade, gradeAnswer, type Lab, taskLines } from '../../../labs';
import type { LabPage } from '../../webview/protocol';
import type { Destinations } from '../connections/destinations';
import { sandboxFor } from '../connections/sandbox';
import type { Panel } from '../panel/panel';
import { openDocumentAt, rangeOf, showDocument } from '../shell/documents';
import { ask, inform, mention } from '../shell/messages';
import { hintsTaken, progressIn } from '../storage/progress';
import { answeredIn, type Answers } from './answers';
import type { Library } from './library';
import { labPage } from './page';
import type { Sandboxes } from './sandboxes';
import type { Study } from './study';

export interface DeskServices {
  readonly library: Library;
  readonly answers: Answers;
  readonly study: Study;
  readonly sandboxes: Sandboxes;
  readonly destinations: Destinations;
  readonly panel: Panel;
  /** Throws while a mock exam is running, since its tasks come from the labs. */
  requireNoExam(): void;
}

export interface Grading {
  /** The name of the real cluster, when the grade comes from one. */
  readonly on?: string;
  grade(lab: Lab, text: string, signal: AbortSignal): Promise<Grade | undefined>;
}

export class Desk {
  /** The answer file that was used last for each lab; a learner may have copies. */
  private readonly files = new Map<string, vscode.Uri>();
  private readonly gradings = new Map<string, AbortController>();
  private focus: { lab: string; task: number; turn: number } | undefined;

  constructor(private readonly services: DeskServices) {}

  async open(id: string): Promise<void> {
    const { library, answers, study, sandboxes } = this.services;
    const lab = await library.find(id);
    const file = answers.find(id) ?? (await answers.create(id, answerFileText(lab)));
    this.files.set(id, file);
    await showDocument(file);
    await this.show(id);
    await study.change(id, (progress) => progress);
    await sandboxes.prepare(sandboxFor('lab', id));
  }

  /** Says which lab a file answers, and makes it the file that is graded for that lab. */
  adopt(document: vscode.TextDocument): string | undefined {
    const id = answeredIn(document, 'lab');
    if (id !== undefined) this.files.set(id, document.uri);
    return id;
  }

  fileOf(id: string): vscode.Uri | undefined {
    return this.files.get(id) ?? this.services.answers.find(id);
  }

  async show(id: string, task?: number): Promise<void> {
    if (task !== undefined) this.focus = { lab: id, task, turn: Date.now() };
    this.services.panel.show(await this.pageOf(id));
  }

  /** Redraws the lab that the panel has, or puts another in its place. */
  async update(id = this.services.panel.page('lab')?.id): Promise<void> {
    if (id !== undefined) this.services.panel.update(await this.pageOf(id));
  }

  /** Nothing when it was cancelled, or overtaken by a newer grading of the same lab. */
  async grade(id: string, grading?: Grading, signal?: AbortSignal): Promise<Grade | undefined> {
    const { library, study } = this.services;
    this.services.requireNoExam();
    const lab = await library.find(id);
    const document = await this.documentOf(id);
    const [text, file] = [document.getText(), document.uri.toString()];
    const controller = new AbortController();
    signal?.addEventListener('abort', () => controller.abort());
    this.gradings.get(id)?.abort();
    this.gradings.set(id, controller);
    try {
      await this.show(id);
      const grade = await (grading?.grade(lab, text, controller.signal) ??
        gradeAnswer(lab, text, library.gradeOptions(controller.signal)));
      if (!grade || controller.signal.aborted) return undefined;
      this.focus = { lab: id, task: grade.tasks.find(({ passed }) => !passed)?.task ?? 0, turn: Date.now() };
      await study.record(id, { grade, text, file, on: grading?.on });
      return grade;
    } catch (error) {
      if (controller.signal.aborted) return undefined;
      throw error;
    } finally {
      if (this.gradings.get(id) === controller) this.gradings.delete(id);
      await this.update();
    }
  }

  async hint(id: string, task: number): Promise<void> {
    const { library, study } = this.services;
    this.services.requireNoExam();
    const available = (await library.find(id)).tasks.at(task - 1)?.hints.length ?? 0;
    if (hintsTaken(progressIn(study.progress, id), task) >= available) mention(`Task ${task} has no more hints`);
    else await study.change(id, (lab) => ({ ...lab, hints: [...lab.hints, task] }));
    await this.show(id, task);
  }

  async solution(id: string, task: number): Promise<void> {
    this.services.requireNoExam();
    await this.services.study.change(id, (lab) => ({ ...lab, solutions: [...new Set([...lab.solutions, task])] }));
    await this.show(id, task);
  }

  async reset(id: string): Promise<void> {
    const { library, study, sandboxes, destinations } = this.services;
    const lab = await library.find(id);
    const document = await this.documentOf(id);
    const detail = "The lab's engine gets its starting data again. Your answer is erased only if you say so.";
    const choice = await ask(`Reset "${lab.title}"?`, detail, 'Reset Data', 'Reset Data and Answer');
    if (choice === undefined) return;
    if (choice === 'Reset Data and Answer') {
      const editor = await showDocument(document.uri, 1);
      const whole = rangeOf(document, { start: 0, end: document.getText().length });
      await editor.edit((edit) => edit.replace(whole, answerFileText(lab)));
      await study.startOver(id);
    }
    await sandboxes.prepare(sandboxFor('lab', id), { anew: true });
    destinations.announceChange();
    inform(
      choice === 'Reset Data'
        ? 'The lab has its starting data again.'
        : 'The lab is reset. Undo brings your answer back.',
    );
  }

  async reveal(id: string, task: number | undefined): Promise<void> {
    await revealTask(await this.documentOf(id), task);
  }

  private async documentOf(id: string): Promise<vscode.TextDocument> {
    const file = this.fileOf(id);
    if (!file) throw new Error(`The lab ${id} has no answer file yet. Open it from the Labs view.`);
    return vscode.workspace.openTextDocument(file);
  }

  private async pageOf(id: string): Promise<LabPage> {
    const { library, study } = this.services;
    const [lab, { labs }] = [await library.find(id), await library.catalog()];
    const file = this.files.get(id);
    const text = file && openDocumentAt(file)?.getText();
    const attempt = study.attempt(id);
    return {
      ...labPage(lab, labs, study.progress, attempt),
      stale: attempt !== undefined && text !== undefined && text !== attempt.text,
      grading: this.gradings.has(id),
      focus: this.focus?.lab === id ? this.focus : undefined,
    };
  }
}

export async function revealTask(document: vscode.TextDocument, task: number | undefined): Promise<void> {
  await showDocument(document.uri, taskLines(document.getText()).find((each) => each.task === task)?.line);
}
