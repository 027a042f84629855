import { type Command, InvalidArgumentError, Option } from 'commander';
import { EXIT, raiseExitStatus } from './exit';
import { printable, printLine, printProblem } from './output';

interface FormatOptions {
  readonly write?: boolean;
  readonly check?: boolean;
  readonly indent?: string | number;
}

export function addFormatCommand(program: Command): void {
  program
    .command('format')
    .description('print the formatted files')
    .argument('<files...>', 'request files; - reads standard input')
    .addOption(new Option('--write', 'change the files in place').conflicts('check'))
    .option('--check', 'only name the files that would change, and fail if there are any')
    .option('--indent <width>', 'a number of spaces, or "tab" (default: 2)', parseIndent)
    .action(format);
}

function parseIndent(text: string): string | number {
  if (text === 'tab') return '\t';
  if (/^[1-8]$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number from 1 to 8, or "tab".');
}

async function format(paths: string[], options: FormatOptions): Promise<void> {
  const [{ firstError, formatRequestFile, parseRequestFile }, { readInputs, STANDARD_INPUT }, { rewriteTextFile }] =
    await Promise.all([import('../../syntax'), import('./input'), import('./rewrite')]);
  if (options.write && paths.includes(STANDARD_INPUT)) throw new Error('--write cannot change standard input.');
  for (const { path, text } of await readInputs(paths)) {
    const formatted = formatRequestFile(text, { indent: options.indent });
    for (const { line, message } of parseRequestFile(text).requests.flatMap((request) => firstError(request) ?? [])) {
      printProblem(`${path}:${line}: a request was left as it is: ${message}`);
    }
    if (!options.write && !options.check) process.stdout.write(formatted);
    else if (formatted !== text) {
      if (options.write) await rewriteTextFile(path, formatted);
      else raiseExitStatus(EXIT.failed);
      printLine(printable(path));
    }
  }
}
