// The open documents, their analyses, and the diagnostics that are published for them.
import { type Connection, TextDocuments } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { countAtOrBefore } from '../../syntax';
import type { Finding } from '../common/finding';
import { AnalysedFile } from '../file/analysed-file';
import type { InitializationOptions } from '../protocol';
import { TargetCache, type TargetSource } from '../target/target-cache';
import { toDiagnostic } from './conversions';

export interface Client extends InitializationOptions {
  readonly takesSnippets: boolean;
}

/** VS Code shows no more for one file, and each costs time on every edit. */
const MOST_PUBLISHED = 1000;

export class Workspace {
  client: Client = { takesSnippets: false };
  private readonly documents = new TextDocuments(TextDocument);
  private readonly analyses = new Map<string, AnalysedFile>();
  private readonly pending = new Set<string>();
  private targets: TargetCache | undefined;
  private disabled: readonly string[] = [];

  constructor(private readonly connection: Connection) {
    this.documents.onDidChangeContent(({ document }) => this.publishSoon(document.uri));
    this.documents.onDidClose(({ document: { uri } }) => {
      this.analyses.delete(uri);
      this.targets?.forget(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    this.documents.onDidSave(() => this.client.providesTargets || this.rereadTargets());
    this.documents.listen(connection);
  }

  /** A feature that fails is logged and gives no answer, and the others go on working. */
  answer<T>(uri: string, feature: (analysed: AnalysedFile, document: TextDocument) => T | undefined): T | null {
    const document = this.documents.get(uri);
    try {
      return (document && feature(this.analyse(document), document)) ?? null;
    } catch (error) {
      this.analyses.delete(uri);
      this.report(error);
      return null;
    }
  }

  findingsOf(analysed: AnalysedFile): Finding[] {
    return analysed.findings().filter(({ code }) => !this.disabled.includes(code));
  }

  disable(codes: readonly string[]): void {
    this.disabled = codes;
    this.publishAll();
  }

  readTargetsFrom(source: TargetSource): void {
    this.targets = new TargetCache(
      source,
      (uri) => this.publishIfChanged(uri),
      (error) => this.report(error),
    );
  }

  rereadTargets(): void {
    this.targets?.invalidate();
    for (const [uri, analysed] of this.analyses) this.targets?.keepFresh(uri, analysed.connections);
  }

  private report(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }

  private publishIfChanged(uri: string): void {
    const analysed = this.analyses.get(uri);
    if (!analysed) return;
    if (analysed.surroundings !== this.targets?.surroundingsOf(uri)) this.publishSoon(uri);
    // A write may have come while the target was being read.
    else this.targets.keepFresh(uri, analysed.connections);
  }

  private analyse(document: TextDocument): AnalysedFile {
    const analysed = this.analyses.get(document.uri) ?? new AnalysedFile('');
    this.analyses.set(document.uri, analysed);
    analysed.update(document.getText(), this.targets?.surroundingsOf(document.uri));
    this.targets?.keepFresh(document.uri, analysed.connections);
    return analysed;
  }

  private publishAll(): void {
    for (const uri of this.documents.keys()) this.publishSoon(uri);
  }

  /** Edits that have already arrived are taken together. */
  private publishSoon(uri: string): void {
    if (this.pending.has(uri)) return;
    this.pending.add(uri);
    setImmediate(() => {
      this.pending.delete(uri);
      this.answer(uri, (analysed, document) => {
        const page = this.client.diagnosticsPage;
        const diagnostics = nearestTo(analysed.lastEdit, this.findingsOf(analysed)).map((found) =>
          toDiagnostic(document, found, page),
        );
        void this.connection.sendDiagnostics({ uri, version: document.version, diagnostics });
      });
    });
  }
}

function nearestTo(offset: number, findings: readonly Finding[]): Finding[] {
  const middle = countAtOrBefore(findings, offset, ({ start }) => start);
  const first = Math.max(0, Math.min(middle - MOST_PUBLISHED / 2, findings.length - MOST_PUBLISHED));
  return findings.slice(first, first + MOST_PUBLISHED);
}
