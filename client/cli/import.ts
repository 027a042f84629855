import { type Command, Option } from 'commander';
import type { DecimalMark, ImportOutcome } from '../transfer';
import { addConnectionOptions, type ConnectionOptions } from './connection-options';
import { EXIT, raiseExitStatus } from './exit';
import { counted, printable, printJsonLine, printLine, printProblem } from './output';

interface ImportCommandOptions extends ConnectionOptions {
  readonly index: string;
  readonly data?: string;
  readonly decimalMark?: DecimalMark;
  readonly encoding?: string;
  readonly json?: boolean;
}

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('load a CSV, JSON or NDJSON file into an index, in a data folder or on a real cluster')
    .argument('<file>', 'the data file')
    .requiredOption('--index <name>', 'the index or data stream')
    .addOption(new Option('--data <folder>', "the embedded engine's data folder").conflicts(['url', 'connection']))
    .addOption(new Option('--decimal-mark <mark>', 'for CSV numbers that can be read both ways').choices(['.', ',']))
    .option('--encoding <name>', 'for a file in a legacy code page, such as windows-1252')
    .option('--json', 'print the outcome as one JSON object');
  addConnectionOptions(command).action(importFile);
}

async function importFile(file: string, options: ImportCommandOptions): Promise<void> {
  const [{ importRows }, { readTextFile }, { Targets }] = await Promise.all([
    import('../transfer'),
    import('../running/files'),
    import('./targets'),
  ]);
  const targets = new Targets(options, 'eslab import');
  const text = await readTextFile(file, options.encoding).catch(suggestEncoding);
  const stop = new AbortController();
  process.once('SIGINT', () => stop.abort());
  try {
    await targets.start();
    const { target, remote } = await targets.resolve();
    if (!remote && options.data === undefined) throw new Error('Say where the documents go, with --data or --url.');
    const { index, decimalMark } = options;
    report(file, await importRows(target, { text, fileName: file, index, decimalMark, signal: stop.signal }), options);
  } finally {
    await targets.close();
  }
}

function suggestEncoding(error: Error): never {
  if ((error.cause as Error | undefined)?.name !== 'TextDecodingError') throw error;
  throw new Error(`${error.message} Or name its encoding, as in --encoding windows-1252.`, { cause: error });
}

function report(file: string, outcome: ImportOutcome, { index, json }: ImportCommandOptions): void {
  const { imported, rejected, notes, stopped, needs, unreadable } = outcome;
  if (stopped || rejected.length > 0) raiseExitStatus(unreadable ? EXIT.usage : EXIT.failed);
  if (json) return printJsonLine({ file, index, imported, rejected, notes, stopped });
  for (const note of notes) printLine(printable(note));
  for (const { line, reason } of rejected) printLine(printable(`${file}:${line}: ${reason}`));
  if (stopped) printProblem(`${file}: ${stopped}${needs ? ' Give --decimal-mark.' : ''}`);
  printLine(`${counted(imported, 'document')} imported into ${index}, ${rejected.length} rejected`);
}
