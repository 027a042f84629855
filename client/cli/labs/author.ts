// The commands for those who write labs: new, verify and schema.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  BUILT_IN_LABS,
  type Catalog,
  findLab,
  labJsonSchema,
  loadFolders,
  NEW_LAB_FILES,
  type Verification,
  verifyLab,
} from '../../../labs';
import { EXIT, raiseExitStatus } from '../exit';
import { counted, printable, printJsonLine, printLine } from '../output';
import type { LabOptions } from './commands';
import { foldersOf, requireEmptyFolder, SCRATCH, writeNewFile } from './support';

export function createLab(folder: string): void {
  requireEmptyFolder(folder);
  for (const [path, text] of Object.entries(NEW_LAB_FILES)) writeNewFile(join(folder, path), text);
  printLine(`Wrote a lab in ${folder}. Edit it, then: eslab labs verify ${folder}`);
}

export function printSchema(): void {
  printLine(JSON.stringify(labJsonSchema(), undefined, 2));
}

export async function verifyLabs(names: readonly string[], options: LabOptions & { mutate?: boolean }): Promise<void> {
  const { labs, problems } = choose(names, foldersOf(options));
  if (labs.length + problems.length === 0) throw new Error('There is no lab there: a lab is a folder with a lab.yaml.');
  const results: Verification[] = [];
  const report = (result: Verification): void => {
    results.push(result);
    if (!result.passed) raiseExitStatus(EXIT.failed);
    if (options.json) return printJsonLine(result);
    printLine(printable([`${result.passed ? '✓' : '✗'} ${result.lab}`, ...result.problems].join('\n    ')));
  };
  for (const { directory, message } of problems) {
    report({ lab: directory, passed: false, problems: [message], right: 0, wrong: 0, mutants: 0, survivors: 0 });
  }
  for (const lab of labs) report(await verifyLab(lab, { ...SCRATCH, mutate: options.mutate }));
  if (!options.json) printLine(summary(results, options.mutate));
}

function choose(names: readonly string[], folders: readonly string[]): Catalog {
  if (names.length === 0) return loadFolders(folders.length > 0 ? folders : [BUILT_IN_LABS]);
  return loadFolders(names.map((name) => (existsSync(name) ? name : findLab(name, folders).directory)));
}

function summary(results: readonly Verification[], mutated: boolean | undefined): string {
  const total = (key: 'right' | 'wrong' | 'mutants' | 'survivors'): number =>
    results.reduce((sum, own) => sum + own[key], 0);
  const verified = `${results.filter(({ passed }) => passed).length} of ${counted(results.length, 'lab')} verified`;
  const mutants = mutated ? `; ${total('survivors')} of ${counted(total('mutants'), 'mutant')} got full marks` : '';
  return `${verified}, with ${total('right')} right and ${total('wrong')} wrong answers${mutants}`;
}
