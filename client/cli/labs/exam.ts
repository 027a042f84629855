// `eslab exam`. The clock is the editor's; here the learner keeps the time.
import { randomInt } from 'node:crypto';
import { drawExam, examFileText, gradeExam, readExam, setUpExam } from '../../../labs';
import { EXIT, raiseExitStatus } from '../exit';
import { readInputs } from '../input';
import { printable, printJsonLine, printLine } from '../output';
import type { LabOptions } from './commands';
import { printTask, readCatalog, SCRATCH, start } from './support';

export function startExam(
  file: string | undefined,
  options: LabOptions & { seed?: number; data?: string },
): Promise<void> {
  const catalog = readCatalog(options);
  const exam = drawExam(catalog, options.seed ?? randomInt(1, 100_000));
  return start({
    path: file ?? `exam-${exam.seed}.es`,
    text: examFileText(exam, catalog),
    gradeCommand: ['eslab exam grade', ...(options.labs ?? []).map((folder) => `--labs ${folder}`)].join(' '),
    data: options.data,
    setUp: (engine) => setUpExam(exam, catalog, engine, engine),
  });
}

export async function gradeExamFile(path: string, options: LabOptions): Promise<void> {
  const answer = (await readInputs([path])).at(0)?.text;
  if (answer === undefined) return;
  const catalog = readCatalog(options);
  const report = await gradeExam(readExam(answer, catalog), catalog, answer, SCRATCH);
  if (report.score < report.max) raiseExitStatus(EXIT.failed);
  if (options.json) return printJsonLine(report);
  for (const { result } of report.questions) printTask(result);
  printLine('');
  for (const { objective, title, score, max, practise } of report.objectives) {
    const advice = practise.length > 0 ? `. Practise ${practise.join(', ')}` : '';
    printLine(printable(`${objective} ${title}: ${score} of ${max}${advice}`));
  }
  printLine(`Exam ${report.seed}: ${report.score} of ${report.max} points`);
}
