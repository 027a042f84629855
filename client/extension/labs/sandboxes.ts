// Puts a lab's or an exam's starting data on its engine, once. What the learner adds to it then survives restarts.
import { createHash } from 'node:crypto';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { type Exam, setUpExam, setUpLab } from '../../../labs';
import type { Target } from '../../../syntax';
import type { Engines } from '../connections/engines';
import { type Sandbox, subjectOf } from '../connections/sandbox';
import type { Library } from './library';

interface Recipe {
  /** Differs when the starting data does, as after a trainer's edit. */
  readonly text: string;
  apply(engine: Target): Promise<void>;
}

export class Sandboxes {
  /** By the engine's folder. */
  private readonly prepared = new Map<string, { readonly text: string; readonly done: Promise<void> }>();

  constructor(
    private readonly engines: Engines,
    private readonly library: Library,
    private readonly examOf: (seed: string) => Promise<Exam>,
  ) {}

  async prepare(sandbox: Sandbox, { anew = false } = {}): Promise<void> {
    const recipe = await this.recipeFor(sandbox);
    const folder = this.engines.folderOf(sandbox);
    const earlier = this.prepared.get(folder);
    if (!anew && earlier?.text === recipe.text) return earlier.done;
    const setUp = (): Promise<void> => this.setUp(sandbox, recipe, anew);
    const entry = { text: recipe.text, done: earlier ? earlier.done.then(setUp, setUp) : setUp() };
    this.prepared.set(folder, entry);
    entry.done.catch(() => this.prepared.get(folder) === entry && this.prepared.delete(folder));
    return entry.done;
  }

  /** The marker is written last, so a set-up that was cut short starts again. */
  private async setUp(sandbox: Sandbox, recipe: Recipe, anew: boolean): Promise<void> {
    const engine = this.engines.of(sandbox);
    await this.engines.closeIdleSandboxes();
    const marker = join(this.engines.folderOf(sandbox), 'set-up');
    const digest = createHash('sha256').update(recipe.text).digest('hex');
    if (!anew && (await readFile(marker, 'utf8').catch(() => '')) === digest) return;
    await engine.reset();
    await rm(marker, { force: true });
    const options = { location: vscode.ProgressLocation.Window, title: 'Loading the starting data' };
    await vscode.window.withProgress(options, () => recipe.apply(engine));
    await writeFile(marker, digest);
  }

  private async recipeFor(sandbox: Sandbox): Promise<Recipe> {
    const seed = subjectOf(sandbox, 'exam');
    if (seed !== undefined) {
      const [exam, catalog] = [await this.examOf(seed), await this.library.catalog()];
      return { text: JSON.stringify(exam), apply: (engine) => setUpExam(exam, catalog, engine, engine) };
    }
    const lab = await this.library.find(subjectOf(sandbox, 'lab') ?? sandbox);
    return { text: lab.setup, apply: (engine) => setUpLab(lab, engine, engine) };
  }
}
