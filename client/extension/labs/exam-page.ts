// What the panel is told of a mock exam. Until it is graded, that is the tasks and nothing more.
import type { Catalog } from '../../../labs';
import type { ExamPage, LabLink } from '../../webview/protocol';
import { millisecondsLeft, type Sitting } from '../storage/exams';

export function examPage(sitting: Sitting, { labs }: Catalog, now: number): ExamPage {
  const { exam, report } = sitting;
  const tasks = exam.questions.map(({ number, lab: id, task: numberInLab }) => {
    const lab = labs.find((each) => each.id === id);
    const task = lab?.tasks.at(numberInLab - 1);
    const result = report?.questions.find((question) => question.number === number)?.result;
    const text = task?.text ?? `This task came from the lab ${id}, which is no longer installed.`;
    const review = result && { result, explanation: task?.explanation, solution: task?.solution };
    return { number, text, intro: lab?.intro ?? '', points: task?.points ?? 0, hints: [], hintsLeft: 0, ...review };
  });
  const linkTo = (id: string): LabLink[] => labs.flatMap((lab) => (lab.id === id ? [{ id, title: lab.title }] : []));
  const objectives = report?.objectives.map(({ objective, title, score, max, practise }) => {
    return { title: `${objective} ${title}`, score, max, practise: practise.flatMap(linkTo) };
  });
  return {
    kind: 'exam',
    seed: exam.seed,
    millisecondsLeft: sitting.answer === undefined ? millisecondsLeft(sitting, now) : 0,
    tasks,
    report: report && objectives && { score: report.score, max: report.max, objectives },
  };
}
