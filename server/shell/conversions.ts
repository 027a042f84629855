// From the features' offsets to the protocol's positions and names.
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type DocumentSymbol,
  type FoldingRange,
  FoldingRangeKind,
  InsertTextFormat,
  MarkupKind,
  type Range,
  SymbolKind,
  type TextEdit as ProtocolEdit,
} from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span, TextEdit } from '../../syntax';
import type { Finding, Severity } from '../common/finding';
import { plainText, RANK, type Suggestion, type SuggestionKind } from '../completion/suggestion';
import { documentationText } from '../hover/markdown';
import type { Fold, OutlineItem } from '../navigation/outline';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const ITEM_KINDS: Record<SuggestionKind, CompletionItemKind> = {
  method: CompletionItemKind.Keyword,
  endpoint: CompletionItemKind.Module,
  parameter: CompletionItemKind.Property,
  key: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  field: CompletionItemKind.Field,
  name: CompletionItemKind.Reference,
  snippet: CompletionItemKind.Snippet,
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Method,
};

export function toRange(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function toSpan(document: TextDocument, { start, end }: Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function toEdit(document: TextDocument, edit: TextEdit): ProtocolEdit {
  return { range: toRange(document, edit), newText: edit.text };
}

export function toDiagnostic(document: TextDocument, found: Finding, page: string | undefined): Diagnostic {
  const { code, message, severity } = found;
  return {
    range: toRange(document, found),
    severity: SEVERITIES[severity],
    source: 'eslab',
    code,
    codeDescription: page === undefined ? undefined : { href: `${page}#${code}` },
    message,
    tags: code === 'deprecated' ? [DiagnosticTag.Deprecated] : undefined,
  };
}

export function toSymbol(document: TextDocument, item: OutlineItem): DocumentSymbol {
  const { name, detail, selection } = item;
  return {
    name,
    detail,
    kind: SymbolKind.Method,
    range: toRange(document, item),
    selectionRange: toRange(document, selection),
  };
}

export function toFoldingRange(document: TextDocument, fold: Fold): FoldingRange | undefined {
  const { start, end } = toRange(document, fold);
  const endLine = fold.kind === 'brackets' ? end.line - 1 : end.line;
  const kind = fold.kind === 'comment' ? FoldingRangeKind.Comment : undefined;
  return endLine > start.line ? { startLine: start.line, endLine, kind } : undefined;
}

export function toCompletionItem(
  document: TextDocument,
  suggestion: Suggestion,
  takesSnippets: boolean,
): CompletionItem {
  const { label, kind, detail, documentation, filterText, snippet, rank = RANK.ordinary } = suggestion;
  const markdown = documentation && documentationText(documentation);
  return {
    label,
    kind: ITEM_KINDS[kind],
    detail,
    documentation: markdown ? { kind: MarkupKind.Markdown, value: markdown } : undefined,
    tags: documentation?.deprecation && [CompletionItemTag.Deprecated],
    sortText: `${rank}${label}`,
    filterText,
    insertTextFormat: takesSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: toEdit(document, { ...suggestion.replaces, text: takesSnippets ? snippet : plainText(snippet) }),
    additionalTextEdits: suggestion.alsoEdits?.map((edit) => toEdit(document, edit)),
  };
}
