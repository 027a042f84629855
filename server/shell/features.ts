// The protocol's requests, each answered by one call to a feature.
import {
  type CodeAction,
  CodeActionKind,
  type Connection,
  type DocumentFormattingParams,
  MarkupKind,
  type Range,
  type TextEdit as ProtocolEdit,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { formattingEdits } from '../../syntax';
import { complete } from '../completion/complete';
import { hover } from '../hover/hover';
import { findDefinition } from '../navigation/find-definition';
import { foldsOf, outlineOf } from '../navigation/outline';
import { toCompletionItem, toDiagnostic, toEdit, toFoldingRange, toRange, toSpan, toSymbol } from './conversions';
import type { Workspace } from './workspace';

export const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['"', '/', '?', '&', '=', '.', "'", '@'] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
};

export function registerFeatures(connection: Connection, workspace: Workspace): void {
  connection.onCompletion(({ textDocument, position }) =>
    workspace.answer(textDocument.uri, (analysed, document) =>
      complete(analysed, document.offsetAt(position)).map((suggestion) =>
        toCompletionItem(document, suggestion, workspace.client.takesSnippets),
      ),
    ),
  );
  connection.onHover(({ textDocument, position }) =>
    workspace.answer(textDocument.uri, (analysed, document) => {
      const found = hover(analysed, document.offsetAt(position));
      return (
        found && { contents: { kind: MarkupKind.Markdown, value: found.markdown }, range: toRange(document, found) }
      );
    }),
  );
  registerNavigation(connection, workspace);
  registerQuickFixes(connection, workspace);
  registerFormatting(connection, workspace);
}

function registerNavigation(connection: Connection, workspace: Workspace): void {
  connection.onDefinition(({ textDocument: { uri }, position }) =>
    workspace.answer(uri, (analysed, document) => {
      const span = findDefinition(analysed, document.offsetAt(position));
      return span && { uri, range: toRange(document, span) };
    }),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    workspace.answer(textDocument.uri, ({ file }, document) => outlineOf(file).map((item) => toSymbol(document, item))),
  );
  connection.onFoldingRanges(({ textDocument }) =>
    workspace.answer(textDocument.uri, ({ file }, document) =>
      foldsOf(file).flatMap((fold) => toFoldingRange(document, fold) ?? []),
    ),
  );
}

function registerQuickFixes(connection: Connection, workspace: Workspace): void {
  connection.onCodeAction(({ textDocument: { uri }, range }) =>
    workspace.answer(uri, (analysed, document) => {
      const { start, end } = toSpan(document, range);
      return workspace.findingsOf(analysed).flatMap((found): CodeAction[] => {
        if (!found.fix || found.end < start || found.start > end) return [];
        const edit = { changes: { [uri]: found.fix.edits.map((each) => toEdit(document, each)) } };
        const diagnostics = [toDiagnostic(document, found, workspace.client.diagnosticsPage)];
        return [{ title: found.fix.title, kind: CodeActionKind.QuickFix, isPreferred: true, diagnostics, edit }];
      });
    }),
  );
}

function registerFormatting(connection: Connection, workspace: Workspace): void {
  const format = ({ textDocument, options, range }: FormattingParams): ProtocolEdit[] | null =>
    workspace.answer(textDocument.uri, ({ file }, document) => {
      const indent = options.insertSpaces ? options.tabSize : '\t';
      const edits = formattingEdits(file, { indent, range: range && toSpan(document, range) });
      return edits.map((edit) => toEdit(document, edit));
    });
  connection.onDocumentFormatting(format);
  connection.onDocumentRangeFormatting(format);
}

type FormattingParams = DocumentFormattingParams & { readonly range?: Range };
