// A small editor that talks to the language server over streams.
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export class ProtocolClient {
  readonly connection;
  readonly logs: string[] = [];
  document = TextDocument.create('file:///requests.es', 'es', 0, '');
  private latest: any;
  private onDiagnostics = () => {};

  constructor(input: NodeJS.ReadableStream, output: NodeJS.WritableStream) {
    this.connection = createMessageConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
    this.connection.onNotification('window/logMessage', ({ message }: any) => void this.logs.push(message));
    this.connection.onNotification('textDocument/publishDiagnostics', (published: any) => {
      this.latest = published;
      this.onDiagnostics();
    });
    this.connection.listen();
  }

  async initialize(capabilities: object = {}, initializationOptions?: object) {
    await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      capabilities,
      initializationOptions,
    });
    await this.connection.sendNotification('initialized', {});
  }

  async open(text: string) {
    const { uri, version } = this.document;
    this.document = TextDocument.create(uri, 'es', version + 1, text);
    const textDocument = { uri, languageId: 'es', version: version + 1, text };
    await this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  /** Does the editor's own work first, and returns the step that tells the server. */
  prepareEdit(start: number, end: number, text: string) {
    const { document } = this;
    const contentChanges = [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, text }];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    return () => this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
  }

  /** The first diagnostics for the present text that pass the test. */
  diagnostics(test: (diagnostics: any[]) => boolean = () => true): Promise<any[]> {
    return new Promise((resolve) => {
      this.onDiagnostics = () => {
        if (this.latest?.version === this.document.version && test(this.latest.diagnostics))
          resolve(this.latest.diagnostics);
      };
      this.onDiagnostics();
    });
  }

  ask(feature: string, parameters: object = {}): Promise<any> {
    return this.connection.sendRequest(`textDocument/${feature}`, {
      textDocument: { uri: this.document.uri },
      ...parameters,
    });
  }

  askAt(feature: string, offset: number): Promise<any> {
    return this.ask(feature, { position: this.document.positionAt(offset) });
  }
}
