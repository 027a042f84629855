// The state of the learner's work on labs: stored progress, and this window's latest grade of each.
import * as vscode from 'vscode';
import { messageOf } from '../../targets';
import { warn } from '../shell/messages';
import { changeLab, type LabProgress, PROGRESS, type Progress, withGrade } from '../storage/progress';
import { VersionedFile } from '../storage/versioned-file';
import type { Attempt } from './page';

export class Study implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private readonly file: VersionedFile<Progress>;
  private readonly attempts = new Map<string, Attempt>();
  private known: Progress = PROGRESS.empty;
  /** Why progress is not being saved. Labs go on working, with progress kept for this window only. */
  problem: string | undefined;
  // Another window may have graded something meanwhile.
  private readonly listener = vscode.window.onDidChangeWindowState(({ focused }) => focused && this.reload());

  constructor(folder: string) {
    this.file = new VersionedFile(folder, PROGRESS);
    this.reload();
  }

  get progress(): Progress {
    return this.known;
  }

  attempt(id: string): Attempt | undefined {
    return this.attempts.get(id);
  }

  async record(id: string, attempt: Attempt): Promise<void> {
    this.attempts.set(id, attempt);
    await this.change(id, (lab) => withGrade(lab, attempt.grade));
  }

  /** The best grade stays. */
  async startOver(id: string): Promise<void> {
    this.attempts.delete(id);
    await this.change(id, (lab) => ({ ...lab, hints: [], solutions: [] }));
  }

  async change(id: string, change: (lab: LabProgress) => LabProgress): Promise<void> {
    try {
      this.known = await this.file.update((progress) => changeLab(progress, id, change));
      this.problem = undefined;
    } catch (error) {
      this.known = changeLab(this.known, id, change);
      this.complain(error);
    }
    this.changes.fire();
  }

  dispose(): void {
    this.listener.dispose();
  }

  private reload(): void {
    try {
      const stored = this.file.read();
      if (this.problem !== undefined || JSON.stringify(stored) === JSON.stringify(this.known)) return;
      this.known = stored;
      this.changes.fire();
    } catch (error) {
      this.complain(error);
    }
  }

  private complain(error: unknown): void {
    const problem = `Progress is not being saved. ${messageOf(error)}`;
    if (this.problem === undefined) warn(problem);
    this.problem = problem;
  }
}
