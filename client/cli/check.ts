import type { Command } from 'commander';
import { EXIT, raiseExitStatus } from './exit';
import { counted, printable, printJsonLine, printLine } from './output';
import { variableOption, type VariableOptions } from './variable-option';

interface CheckOptions extends VariableOptions {
  readonly json?: boolean;
  readonly ignore?: readonly string[];
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description("report the editor's diagnostics, without sending anything")
    .argument('<files...>', 'request files; - reads standard input')
    .option('--json', 'print one JSON object for each diagnostic')
    .option('--ignore <code>', 'leave out this diagnostic; may be repeated', addCodes)
    .addOption(variableOption())
    .action(check);
}

function addCodes(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(',')];
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const [{ checkText }, { readInputs }, { environmentVariables }] = await Promise.all([
    import('../../server'),
    import('./input'),
    import('../running/scope'),
  ]);
  const variables = [...new Map([...environmentVariables(process.env), ...(options.var ?? [])]).keys()];
  const inputs = await readInputs(paths);
  const found = inputs.flatMap(({ path, text }) =>
    checkText(text, { variables, disabled: options.ignore }).map((diagnostic) => ({ file: path, ...diagnostic })),
  );
  for (const { file, line, column, severity, code, message } of found) {
    if (options.json) printJsonLine({ file, line, column, severity, code, message });
    else printLine(printable(`${file}:${line}:${column}: ${severity}: ${message} [${code}]`));
  }
  const count = (wanted: string): number => found.filter(({ severity }) => severity === wanted).length;
  if (count('error') > 0) raiseExitStatus(EXIT.failed);
  if (options.json || inputs.length === 0) return;
  const totals = `${counted(count('error'), 'error')} and ${counted(count('warning'), 'warning')}`;
  process.stderr.write(`${totals} in ${counted(inputs.length, 'file')}\n`);
}
