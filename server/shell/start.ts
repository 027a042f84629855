import { createConnection, TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Target } from '../../syntax';
import { checkText } from '../check';

export interface ServerOptions {
  /** Without them, the process's arguments choose the channel: `--stdio` or `--node-ipc`. */
  readonly streams?: { readonly input: NodeJS.ReadableStream; readonly output: NodeJS.WritableStream };
  /** The cluster to learn from, for an editor that provides none. It only ever gets GET requests. */
  readonly target?: Target;
}

export function startLanguageServer({ streams }: ServerOptions = {}): void {
  const connection = streams ? createConnection(streams.input, streams.output) : createConnection();
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize(() => ({ capabilities: { textDocumentSync: TextDocumentSyncKind.Incremental } }));
  documents.onDidChangeContent(({ document }) => {
    const diagnostics = checkText(document.getText()).map(({ line, column, code, message }) => {
      const start = { line: line - 1, character: column - 1 };
      return { range: { start, end: start }, code, message };
    });
    void connection.sendDiagnostics({ uri: document.uri, diagnostics });
  });
  documents.listen(connection);
  connection.listen();
}
