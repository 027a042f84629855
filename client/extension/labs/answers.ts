// Where answer files are kept. One that exists is never written over.
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import * as vscode from 'vscode';
import { type AnswerKind, sandboxOf, subjectOf } from '../connections/sandbox';
import { settings } from '../shell/commands';
import { LANGUAGE, parse } from '../shell/documents';

export class Answers {
  private readonly ownFolder: string;

  constructor(storageFolder: string) {
    this.ownFolder = join(storageFolder, 'answers');
  }

  /** `name` is a lab's id. Answers from before the folder was changed in the settings are still found. */
  find(name: string): vscode.Uri | undefined {
    const path = [this.folder(), this.ownFolder].map((folder) => join(folder, `${name}.es`)).find(existsSync);
    return path === undefined ? undefined : vscode.Uri.file(path);
  }

  async create(name: string, text: string): Promise<vscode.Uri> {
    let free = name;
    for (let number = 2; this.find(free); number++) free = `${name}-${number}`;
    const path = join(this.folder(), `${free}.es`);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text, { flag: 'wx' });
    return vscode.Uri.file(path);
  }

  private folder(): string {
    const chosen = settings().get('labs.answersFolder', '');
    return chosen === ''
      ? this.ownFolder
      : resolve(vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? this.ownFolder, chosen);
  }
}

/** The id of the lab, or the seed of the exam, that a file answers. */
export function answeredIn(document: vscode.TextDocument, kind: AnswerKind): string | undefined {
  return document.languageId === LANGUAGE ? subjectOf(sandboxOf(parse(document)), kind) : undefined;
}
