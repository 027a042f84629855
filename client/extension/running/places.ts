// Which requests a command is about: the one under a codelens, or those at the cursor.
import * as vscode from 'vscode';
import { type RequestFile, type RequestNode, requestsIn } from '../../../syntax';
import { requireRequestEditor, spanOf } from '../shell/documents';
import type { Source } from './run';
import type { Runner } from './runner';

/** What a codelens passes. It may be a moment older than the file. */
export class Place {
  private readonly title: string;
  private readonly count: number;

  constructor(
    readonly document: vscode.TextDocument,
    file: RequestFile,
    private readonly index: number,
  ) {
    this.title = titleOf(file.requests[index]);
    this.count = file.requests.length;
  }

  /** Refuses rather than risk running a neighbour. */
  requestIn({ requests }: RequestFile): RequestNode {
    const request = requests.at(this.index);
    if (request && requests.length === this.count && titleOf(request) === this.title) return request;
    throw new Error('The file changed just now. Click again.');
  }
}

export interface Chosen {
  readonly source: Source;
  readonly requests: readonly RequestNode[];
}

/** Menus pass a command arguments of their own, so anything but a `Place` means the cursor. */
export function chosenRequests(runner: Runner, place: unknown): Chosen {
  if (place instanceof Place) {
    const source = runner.sourceOf(place.document);
    return { source, requests: [place.requestIn(source.file)] };
  }
  const { document, selections } = requireRequestEditor();
  const source = runner.sourceOf(document);
  const touched = new Set(selections.flatMap((selection) => requestsIn(source.file, spanOf(document, selection))));
  if (touched.size === 0) throw new Error('There is no request at the cursor. Put it in one, or select several.');
  return { source, requests: source.file.requests.filter((request) => touched.has(request)) };
}

export function chosenDocument(place: unknown): vscode.TextDocument | Thenable<vscode.TextDocument> {
  if (place instanceof Place) return place.document;
  return place instanceof vscode.Uri ? vscode.workspace.openTextDocument(place) : requireRequestEditor().document;
}

function titleOf({ method, url }: RequestNode): string {
  return `${method} ${url}`;
}
