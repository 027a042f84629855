import { type Command, Option } from 'commander';
import { addConnectionOptions, type ConnectionOptions } from '../connection-options';
import { variableOption, type VariableOptions } from '../variable-option';

export interface RunCommandOptions extends ConnectionOptions, VariableOptions {
  readonly data?: string;
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly why?: boolean;
  readonly bail?: boolean;
  readonly junit?: string;
  readonly refresh: boolean;
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('run every request in order, on a fresh embedded engine unless told otherwise')
    .argument('<files...>', 'request files; - reads standard input')
    .addOption(
      new Option('--data <folder>', "keep the embedded engine's data in this folder").conflicts(['url', 'connection']),
    )
    .addOption(variableOption())
    .option('--json', 'print one JSON object for each request')
    .option('--quiet', 'print only what failed')
    .option('--why', 'explain each search that finds nothing')
    .option('--bail', 'stop at the first failure')
    .option('--junit <file>', 'also write a JUnit report');
  addConnectionOptions(command)
    .option('--no-refresh', "on a real cluster, do not refresh the run's writes before it searches")
    .action(async (paths: string[], options: RunCommandOptions) => (await import('./files')).runFiles(paths, options));
}
