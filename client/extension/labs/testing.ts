// The labs that were started, in the Testing view: a lab is a suite, a task a test, and running one grades the lab.
import * as vscode from 'vscode';
import type { Grade, Lab } from '../../../labs';
import { messageOf } from '../../targets';
import { signalOf } from '../shell/messages';
import { progressIn } from '../storage/progress';
import type { Desk } from './desk';
import type { Library } from './library';
import type { Study } from './study';

export class LabTests implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController('eslab', 'ES Lab');
  private readonly registrations: vscode.Disposable;

  constructor(
    private readonly library: Library,
    private readonly study: Study,
    private readonly desk: Desk,
  ) {
    this.controller.createRunProfile('Grade', vscode.TestRunProfileKind.Run, (request, token) =>
      this.run(request, token),
    );
    this.controller.resolveHandler = () => this.list();
    this.registrations = vscode.Disposable.from(
      this.controller,
      study.onDidChange(() => this.list()),
      library.onDidChange(() => {
        this.controller.items.replace([]);
        return this.list();
      }),
    );
  }

  /** For a grade that was asked for elsewhere. The panel shows its failures, so here they open no peek. */
  async show(grade: Grade): Promise<void> {
    await this.list();
    const item = this.controller.items.get(grade.lab);
    if (!item) return;
    const run = this.controller.createTestRun(new vscode.TestRunRequest([item]), undefined, false);
    record(run, item, grade, false);
    run.end();
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private async list(): Promise<void> {
    for (const lab of (await this.library.catalog()).labs) {
      if (progressIn(this.study.progress, lab.id) && !this.controller.items.get(lab.id)) this.add(lab);
    }
  }

  private add(lab: Lab): void {
    const file = this.desk.fileOf(lab.id);
    if (!file) return;
    const item = this.controller.createTestItem(lab.id, lab.title, file);
    const tasks = lab.tasks.map(({ number }) => this.controller.createTestItem(`${number}`, `Task ${number}`, file));
    item.children.replace(tasks);
    this.controller.items.add(item);
  }

  private async run(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    const asked = request.include ?? [...this.controller.items].map(([, item]) => item);
    for (const item of new Set(asked.map((each) => each.parent ?? each))) {
      if (token.isCancellationRequested || request.exclude?.includes(item)) continue;
      item.children.forEach((task) => run.started(task));
      try {
        const grade = await this.desk.grade(item.id, undefined, signalOf(token));
        if (grade) record(run, item, grade, true);
      } catch (error) {
        run.errored(item, new vscode.TestMessage(messageOf(error)));
      }
    }
    run.end();
  }
}

function record(run: vscode.TestRun, lab: vscode.TestItem, grade: Grade, isLocated: boolean): void {
  for (const { task, line, passed, checks } of grade.tasks) {
    const item = lab.children.get(`${task}`);
    if (!item) continue;
    const location =
      isLocated && item.uri ? new vscode.Location(item.uri, new vscode.Position(line - 1, 0)) : undefined;
    const messages = checks
      .filter((check) => !check.passed)
      .map(({ name, message }) => Object.assign(new vscode.TestMessage(`${name}: ${message}`), { location }));
    if (passed) run.passed(item);
    else run.failed(item, messages);
  }
}
