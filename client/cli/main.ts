// The `eslab` command. Each command's code is loaded only when it runs, which keeps start-up short.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf } from '../targets/errors';
import { addCheckCommand } from './check';
import { EXIT } from './exit';
import { addFormatCommand } from './format';
import { addImportCommand } from './import';
import { addExamCommand, addGradeCommand, addLabsCommand } from './labs/commands';
import { addLspCommand } from './lsp';
import { addRunCommand } from './run/command';
import { addServeCommand } from './serve';

const COMMANDS: readonly ((program: Command) => void)[] = [
  addRunCommand,
  addCheckCommand,
  addFormatCommand,
  addImportCommand,
  addLabsCommand,
  addGradeCommand,
  addExamCommand,
  addServeCommand,
  addLspCommand,
];

async function main(): Promise<void> {
  const program = new Command('eslab')
    .description('Write, run and grade Elasticsearch requests, on an embedded engine or a real cluster.')
    .version(version)
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  await program.parseAsync();
}

/** A reader such as `head` may leave early. The requests still run, so that the exit status stays true. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

process.stdout.on('error', ignoreClosedPipe);
process.stderr.on('error', ignoreClosedPipe);

main().catch((error: unknown) => {
  // Commander has already printed its own errors, the help and the version.
  if (!(error instanceof CommanderError)) console.error(`eslab: ${messageOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.usage;
});
