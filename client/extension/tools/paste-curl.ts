// Turns a curl command into a request: on any paste where the editor allows that, and by a command everywhere.
import * as vscode from 'vscode';
import { curlToRequest, requestAt } from '../../../syntax';
import { LANGUAGE, parse, requestEditor, showNewRequestFile } from '../shell/documents';

/** The paste API became stable in VS Code 1.97, after the oldest version that we support. */
interface PasteApi {
  readonly DocumentDropOrPasteEditKind?: { readonly Text?: { append(name: string): unknown } };
  readonly DocumentPasteEdit: new (text: string, title: string, kind: unknown) => unknown;
  readonly languages: {
    registerDocumentPasteEditProvider(language: string, provider: object, metadata: object): vscode.Disposable;
  };
}

export function convertPastedCurl(): vscode.Disposable {
  const api = vscode as unknown as PasteApi;
  const kind = api.DocumentDropOrPasteEditKind?.Text?.append('eslab');
  if (!kind) return vscode.Disposable.from();
  const provideDocumentPasteEdits = async (
    document: vscode.TextDocument,
    [range]: readonly vscode.Range[],
    transfer: vscode.DataTransfer,
  ): Promise<unknown[]> => {
    const request = curlToRequest((await transfer.get('text/plain')?.asString()) ?? '');
    if (request === undefined || isInsideText(document, range.start)) return [];
    return [new api.DocumentPasteEdit(request, 'Paste curl as a request', kind)];
  };
  const metadata = { providedPasteEditKinds: [kind], pasteMimeTypes: ['text/plain'] };
  return api.languages.registerDocumentPasteEditProvider(LANGUAGE, { provideDocumentPasteEdits }, metadata);
}

export async function pasteCurl(): Promise<void> {
  const request = curlToRequest(await vscode.env.clipboard.readText());
  if (request === undefined) throw new Error('The clipboard holds no curl command that can be written as a request.');
  const editor = requestEditor();
  await (editor ? editor.edit((edit) => edit.replace(editor.selection, request)) : showNewRequestFile(request));
}

/** In a comment or a body, a curl command is the user's text and stays as it is. */
function isInsideText(document: vscode.TextDocument, position: vscode.Position): boolean {
  const offset = document.offsetAt(position);
  const request = requestAt(parse(document), offset);
  const isMidLine = document.lineAt(position.line).firstNonWhitespaceCharacterIndex < position.character;
  return isMidLine || (request !== undefined && offset > request.start && offset < request.end);
}
