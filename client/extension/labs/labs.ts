// Puts the parts of labs and exams together. It loads the grader, so it is read only when one of them is needed.
import * as vscode from 'vscode';
import { taskLines } from '../../../labs';
import type { Destinations } from '../connections/destinations';
import { sandboxFor } from '../connections/sandbox';
import type { Panel } from '../panel/panel';
import type { Commands } from '../shell/commands';
import { requestEditor, requireRequestEditor } from '../shell/documents';
import type { Exams } from '../storage/exams';
import type { VersionedFile } from '../storage/versioned-file';
import { Annotations } from './annotations';
import { Answers } from './answers';
import { Desk, type Grading } from './desk';
import { MockExams } from './exams';
import { Library } from './library';
import { clusterGrading } from './on-cluster';
import { loadChosenData } from './sample-data';
import { Sandboxes } from './sandboxes';
import { Study } from './study';
import { LabTests } from './testing';
import { labsTree, type LabsItem, pickLab } from './tree';

export interface LabServices {
  readonly context: vscode.ExtensionContext;
  readonly destinations: Destinations;
  readonly panel: Panel;
  readonly record: VersionedFile<Exams>;
}

export class Labs {
  readonly sandboxes: Sandboxes;
  private readonly library: Library;
  private readonly study: Study;
  private readonly exams: MockExams;
  private readonly desk: Desk;
  private readonly tests: LabTests;

  constructor(
    private readonly services: LabServices,
    onTreeChange: () => void,
  ) {
    const { context, destinations, panel, record } = services;
    const library = (this.library = new Library(context));
    const study = (this.study = new Study(context.globalStorageUri.fsPath));
    const answers = new Answers(context.globalStorageUri.fsPath);
    const sandboxes = (this.sandboxes = new Sandboxes(destinations.engines, library, (seed) =>
      this.exams.examOf(seed),
    ));
    const setUp = (seed: number): Promise<void> => sandboxes.prepare(sandboxFor('exam', seed), { anew: true });
    const exams = (this.exams = new MockExams({ record, library, answers, panel, setUp }));
    const requireNoExam = (): void => {
      if (exams.isRunning) throw new Error('There are no hints or grades during a mock exam. Hand it in first.');
    };
    const desk = (this.desk = new Desk({ library, answers, study, sandboxes, destinations, panel, requireNoExam }));
    this.tests = new LabTests(library, study, desk);
    context.subscriptions.push(library, study, exams, this.tests, new Annotations(library, study, exams));
    context.subscriptions.push(...[library, study, exams].map((source) => source.onDidChange(onTreeChange)));
    this.keepPanelCurrent();
    this.answerPanel();
  }

  async tree(): Promise<LabsItem[]> {
    return labsTree(this.library, this.study.progress, this.exams);
  }

  /** A codelens passes the file and the task; the palette passes nothing, which means those at the cursor. */
  readonly commands = {
    openLab: async (given: unknown) => {
      const id = typeof given === 'string' ? given : await pickLab(this.library, this.study.progress);
      if (id !== undefined) await this.desk.open(id);
    },
    gradeLab: async (file: unknown) => this.grade(await this.labIn(file)),
    gradeLabOnCluster: async (file: unknown) => {
      const id = await this.labIn(file);
      const grading = await clusterGrading(this.services.destinations, this.library);
      if (grading) await this.grade(id, grading);
    },
    showTasks: async (file: unknown, task?: number) => {
      const sitting = this.exams.sittingOf(await documentOf(file));
      await (sitting ? this.exams.show(sitting) : this.desk.show(await this.labIn(file), task));
    },
    showHint: async (file: unknown, task?: number) => this.desk.hint(await this.labIn(file), task ?? taskAtCursor()),
    showSolution: async (file: unknown, task?: number) =>
      this.desk.solution(await this.labIn(file), task ?? taskAtCursor()),
    resetLab: async (file: unknown) => this.desk.reset(await this.labIn(file)),
    refreshLabs: () => this.library.refresh(),
    startExam: () => this.exams.start(),
    showExam: () => this.exams.open(),
    handInExam: () => this.exams.handIn(),
    loadSampleData: () => loadChosenData(this.services.destinations),
  } satisfies Commands;

  private async grade(id: string, grading?: Grading): Promise<void> {
    const grade = await this.desk.grade(id, grading);
    if (grade) await this.tests.show(grade);
  }

  private async labIn(file: unknown): Promise<string> {
    const id = this.desk.adopt(await documentOf(file));
    if (id === undefined) throw new Error('This is not the answer file of a lab: it has no "# @lab" line.');
    return id;
  }

  private keepPanelCurrent(): void {
    const { context, panel } = this.services;
    // While its `# @lab` line is being typed, a file names no lab that could be shown.
    const update = (id?: string): void => void this.desk.update(id).catch(() => undefined);
    const follow = (): void => {
      const editor = requestEditor();
      const id = editor && this.desk.adopt(editor.document);
      if (id !== undefined && id !== panel.page('lab')?.id) update(id);
    };
    follow();
    context.subscriptions.push(
      vscode.window.onDidChangeActiveTextEditor(follow),
      this.study.onDidChange(() => update()),
      this.library.onDidChange(() => update()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        const page = panel.page('lab');
        if (page?.grade && this.desk.fileOf(page.id)?.toString() === document.uri.toString()) update();
      }),
    );
  }

  private answerPanel(): void {
    const { panel } = this.services;
    panel.on('openLab', ({ lab }) => this.desk.open(lab));
    panel.on('exam', ({ action, task }) => (action === 'handIn' ? this.exams.handIn() : this.exams.reveal(task)));
    panel.on('lab', ({ action, lab, task = 1 }) =>
      action === 'grade' ? this.grade(lab) : this.desk[action](lab, task),
    );
  }
}

async function documentOf(file: unknown): Promise<vscode.TextDocument> {
  return file instanceof vscode.Uri ? vscode.workspace.openTextDocument(file) : requireRequestEditor().document;
}

function taskAtCursor(): number {
  const { document, selection } = requireRequestEditor();
  return taskLines(document.getText()).findLast(({ line }) => line <= selection.active.line + 1)?.task ?? 1;
}
