// The answer file: a `.es` file with a `# Task N` comment above each task's requests.

import { LineIndex } from '../../syntax';
import type { Lab } from '../types';

export interface TaskLine {
  readonly task: number;
  readonly line: number;
}

/** The text from one `# Task N` comment to the next. What stands above the first is task 0. */
export interface Section extends TaskLine {
  readonly text: string;
}

// Found in the raw text, so that an unclosed brace or quote in one task cannot hide the next.
const TASK_COMMENT = /^[ \t]*(?:#+|\/\/+)[ \t]{0,2}task[ \t]*(\d+)[ \t]*(?:$|[:.(#=–—-])/gim;
const COMMENT_WIDTH = 76;

export function splitIntoSections(text: string): Section[] {
  const lines = new LineIndex(text);
  const comments = Array.from(text.matchAll(TASK_COMMENT), (match) => ({ task: Number(match[1]), at: match.index }));
  return [{ task: 0, at: 0 }, ...comments].map(({ task, at }, position) => ({
    task,
    line: lines.positionAt(at).line,
    text: text.slice(at, comments[position]?.at),
  }));
}

export function taskLines(text: string): TaskLine[] {
  return splitIntoSections(text)
    .slice(1)
    .map(({ task, line }) => ({ task, line }));
}

export function readAnswerHeader(text: string): { lab?: string; examSeed?: number } {
  const seed = /^(?:#|\/\/)[ \t]*@exam[ \t]+(\d+)/m.exec(text)?.[1];
  const lab = /^(?:#|\/\/)[ \t]*@lab[ \t]+(\S.*?)\s*$/m.exec(text)?.[1];
  return { lab, examSeed: seed === undefined ? undefined : Number(seed) };
}

export const HOW_TO_ANSWER =
  'Write the requests for each task under its comment. They are replayed in order on a fresh copy of the data. ' +
  'Where a task asks for a search, its last search is the one that is graded.';

export function answerFileText(lab: Lab): string {
  const header = `# @lab ${lab.id}\n${asComment([lab.title, lab.intro, HOW_TO_ANSWER].join('\n\n'))}`;
  const tasks = lab.tasks.map((task) => taskBlock(task.number, task.points, task.text, task.starter));
  return [header, ...tasks].join('\n');
}

export function taskBlock(number: number, points: number, text: string, starter: string): string {
  return `# Task ${number} (${points} points)\n${asComment(text)}\n${starter}\n`;
}

/** The indentation keeps a line of prose from being read as a task's comment. */
export function asComment(prose: string): string {
  const lines = prose.split(/^```\w*\n([^]*?)\n```$/m).flatMap((part, position) => {
    return position % 2 === 1 ? ['', ...part.split('\n').map((line) => `  ${line}`), ''] : wrapProse(part.trim());
  });
  const text = lines.join('\n').replace(/\n{3,}/g, '\n\n');
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => `#   ${line.replace(/^(\s*)(@\S+)/, '$1`$2`')}`.trimEnd() + '\n')
    .join('');
}

function wrapProse(prose: string): string[] {
  return prose.split(/\n\s*\n/).flatMap((paragraph) => [...paragraph.split(/\n(?=[ \t]*- )/).flatMap(wrapBlock), '']);
}

function wrapBlock(block: string): string[] {
  const indent = block.trimStart().startsWith('- ') ? '  ' : '';
  // Text in backticks stays on one line, so that it can be copied.
  const words = block.replace(/\s*\n\s*/g, ' ').match(/(?:`[^`]*`|\S)+/g) ?? [];
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < COMMENT_WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(last === undefined ? word : indent + word);
  }
  return lines;
}
