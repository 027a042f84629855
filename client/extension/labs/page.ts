// What the panel is told of a lab. Hints and solutions that were not asked for never reach it.
import { type Grade, type Lab, type Level, OBJECTIVES } from '../../../labs';
import type { LabPage, TaskView } from '../../webview/protocol';
import { plural } from '../../webview/wording';
import { hintsTaken, type LabProgress, type Progress, progressIn } from '../storage/progress';

export interface Attempt {
  readonly grade: Grade;
  /** The answer that was graded, and the address of its file. */
  readonly text: string;
  readonly file: string;
  /** The real cluster, if it was graded on one. */
  readonly on?: string;
}

const LEVELS: Record<Level, string> = { 'first-step': 'first step', practice: 'practice', exam: 'exam level' };

export function labPage(
  lab: Lab,
  all: readonly Lab[],
  progress: Progress,
  attempt: Attempt | undefined,
): Omit<LabPage, 'stale' | 'grading' | 'focus'> {
  const { id, title, intro, links } = lab;
  const objective = OBJECTIVES.find((each) => each.id === lab.objectives[0]);
  const position = all.findIndex((each) => each.id === id);
  const onwards = [...all.slice(position + 1), ...all.slice(0, position)];
  const next = onwards.find((each) => !progressIn(progress, each.id)?.best?.passed);
  const { score, max, passed } = attempt?.grade ?? { score: 0, max: 0, passed: false };
  return {
    kind: 'lab',
    id,
    title,
    intro,
    links,
    facts: [...(objective ? [`${objective.id} ${objective.title}`] : []), ...factsOf(lab)],
    tasks: taskViews(lab, progressIn(progress, id), attempt?.grade),
    grade: attempt && { score, max, passed, on: attempt.on },
    next: next && { id: next.id, title: next.title },
  };
}

export function factsOf({ level, repair, tasks, minutes }: Lab): string[] {
  return [LEVELS[level], ...(repair ? ['repair'] : []), plural(tasks.length, 'task'), `${minutes} min`];
}

function taskViews(lab: Lab, progress: LabProgress | undefined, grade: Grade | undefined): TaskView[] {
  return lab.tasks.map(({ number, text, points, hints, explanation, solution }) => {
    const shown = hints.slice(0, hintsTaken(progress, number));
    const result = grade?.tasks.find(({ task }) => task === number);
    const isRevealed = progress?.solutions.includes(number);
    return {
      number,
      text,
      points,
      hints: shown,
      hintsLeft: hints.length - shown.length,
      result,
      explanation: isRevealed || result?.passed ? explanation : undefined,
      solution: isRevealed ? solution : undefined,
    };
  });
}
