// The commands for a learner: list, start, hint and solution.
import { basename } from 'node:path';
import { answerFileText, findLab, type Lab, OBJECTIVES, setUpLab } from '../../../labs';
import { counted, printable, printJsonLine, printLine } from '../output';
import type { LabOptions } from './commands';
import { foldersOf, readCatalog, start } from './support';

export function listLabs(options: LabOptions): void {
  const { labs } = readCatalog(options);
  if (options.json) {
    for (const { id, title, objectives, tasks, level, minutes, repair } of labs) {
      printJsonLine({ id, title, objectives, tasks: tasks.length, level, minutes, repair });
    }
    return;
  }
  const width = Math.max(...labs.map(({ id }) => id.length));
  for (const objective of OBJECTIVES) {
    const own = labs.filter((lab) => lab.objectives[0] === objective.id);
    if (own.length > 0) printLine(`${objective.id} ${objective.title}`);
    for (const lab of own) printLine(printable(`  ${lab.id.padEnd(width)}  ${lab.title} (${factsOf(lab)})`));
  }
}

function factsOf({ level, repair, tasks, minutes }: Lab): string {
  return [level, ...(repair ? ['repair'] : []), counted(tasks.length, 'task'), `${minutes} min`].join(', ');
}

export function startLab(id: string, file: string | undefined, options: LabOptions & { data?: string }): Promise<void> {
  const folders = foldersOf(options);
  const lab = findLab(id, folders);
  return start({
    path: file ?? `${basename(lab.id)}.es`,
    text: answerFileText(lab),
    gradeCommand: ['eslab grade', ...folders.map((folder) => `--labs ${folder}`), id].join(' '),
    data: options.data,
    setUp: (engine) => setUpLab(lab, engine, engine),
  });
}

export function printHints(id: string, number: number, count: number, options: LabOptions): void {
  const lab = findLab(id, foldersOf(options));
  const hints = lab.tasks.find((task) => task.number === number)?.hints;
  if (!hints) throw new Error(`${lab.id} has ${counted(lab.tasks.length, 'task')}, so there is no task ${number}.`);
  hints.slice(0, count).forEach((hint, at) => printLine(printable(`Hint ${at + 1} of ${hints.length}: ${hint}`)));
}

export function printSolution(id: string, options: LabOptions): void {
  const lab = findLab(id, foldersOf(options));
  const blocks = lab.tasks.map(({ number, explanation, solution }) => {
    return `# Task ${number}\n${explanation.replace(/^/gm, '#   ')}\n\n${solution}\n`;
  });
  printLine(printable([...blocks, ...lab.links.map((link) => `# ${link}`)].join('\n')));
}
