// The language client. Its library is large, so this module is a bundle of its own, read when a request file opens.
import { CloseAction, ErrorAction, type ErrorHandler, LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { InitializationOptions } from '../../../server';
import { linkingToHelp } from './help';

export interface ClientOptions {
  readonly serverFile: string;
  readonly helpFile: string;
  readonly initializationOptions: InitializationOptions;
  onCrash(isRestarting: boolean): void;
}

const CRASHES_TOLERATED = 5;
const CRASH_MEMORY_MILLISECONDS = 3 * 60_000;

export function createClient(options: ClientOptions): LanguageClient {
  const withHelpLink = linkingToHelp(options.helpFile);
  return new LanguageClient(
    'eslab',
    'ES Lab',
    { module: options.serverFile, transport: TransportKind.ipc },
    {
      documentSelector: [{ language: 'es' }],
      initializationOptions: options.initializationOptions,
      middleware: { handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(withHelpLink)) },
      errorHandler: restarting(options.onCrash),
    },
  );
}

function restarting(onCrash: ClientOptions['onCrash']): ErrorHandler {
  let crashes: number[] = [];
  return {
    error: () => ({ action: ErrorAction.Continue, handled: true }),
    closed: () => {
      crashes = [...crashes.filter((time) => Date.now() - time < CRASH_MEMORY_MILLISECONDS), Date.now()];
      const isRestarting = crashes.length < CRASHES_TOLERATED;
      onCrash(isRestarting);
      return { action: isRestarting ? CloseAction.Restart : CloseAction.DoNotRestart, handled: true };
    },
  };
}
