import type { Command } from 'commander';
import { addConnectionOptions, type ConnectionOptions } from './connection-options';

export function addLspCommand(program: Command): void {
  const command = program
    .command('lsp')
    .description('run the language server, for any editor; with --url it also completes index and field names')
    .option('--stdio', 'talk over standard input and output, which is the only channel')
    .option('--clientProcessId <id>', 'stop when this process ends');
  addConnectionOptions(command).action(async (options: ConnectionOptions) => {
    const [{ startLanguageServer }, { remoteFromOptions }] = await Promise.all([
      import('../../server'),
      import('./remote'),
    ]);
    const target = remoteFromOptions(options)?.target;
    const { environmentVariables } = await import('../running/scope');
    const variables = [...environmentVariables(process.env).keys()];
    startLanguageServer({ streams: { input: process.stdin, output: process.stdout }, target, variables });
  });
}
