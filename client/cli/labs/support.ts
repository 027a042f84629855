// What the lab commands share.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Catalog, type GradeOptions, loadCatalog, type TaskResult } from '../../../labs';
import type { Target } from '../../../syntax';
import { EmbeddedTarget } from '../../targets/embedded';
import { codeOf } from '../../targets/errors';
import { EXIT, raiseExitStatus } from '../exit';
import { printable, printLine, printProblem } from '../output';
import type { LabOptions } from './commands';

export const SCRATCH: GradeOptions = { createScratch: () => new EmbeddedTarget({ seed: 1 }) };

export function foldersOf({ labs = [] }: LabOptions): readonly string[] {
  const missing = labs.find((folder) => !existsSync(folder));
  if (missing !== undefined) throw new Error(`The folder ${missing} does not exist.`);
  return labs;
}

/** A lab that cannot be read is reported, and the others are still usable. */
export function readCatalog(options: LabOptions): Catalog {
  const catalog = loadCatalog(foldersOf(options));
  for (const { message } of catalog.problems) {
    printProblem(message);
    raiseExitStatus(EXIT.usage);
  }
  return catalog;
}

export function writeNewFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    throw codeOf(error) === 'EEXIST' ? new Error(`${path} already exists, and was left as it is.`) : error;
  }
}

export function requireEmptyFolder(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw new Error(`${folder} is not empty. Name a new folder.`);
}

interface Start {
  readonly path: string;
  readonly text: string;
  readonly gradeCommand: string;
  readonly data?: string;
  setUp(engine: Target): Promise<void>;
}

/** Writes an answer file and, if asked, the data to try it on. */
export async function start({ path, text, gradeCommand, data, setUp }: Start): Promise<void> {
  if (data !== undefined) requireEmptyFolder(data);
  if (path === '-') process.stdout.write(printable(text));
  else writeNewFile(path, text);
  if (data !== undefined) {
    const engine = new EmbeddedTarget({ dataFolder: data });
    await setUp(engine).finally(() => engine.close());
  }
  if (path === '-') return;
  printLine(`Wrote ${path}. Fill it in, then: ${gradeCommand} ${path}`);
  if (data !== undefined) printLine(`To try your requests first: eslab run --data ${data} ${path}`);
}

export function printTask({ task, line, score, max, checks }: TaskResult): void {
  printLine(`Task ${task} (line ${line}): ${score} of ${max}`);
  checks.forEach(({ name, passed, message }, position) => {
    const isRepeated = message === checks[position + 1]?.message;
    printLine(printable(`  ${passed ? '✓' : '✗'} ${name}${passed || isRepeated ? '' : `\n      ${message}`}`));
  });
}
