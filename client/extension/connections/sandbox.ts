// Which engine a file's `embedded` means. An answer file names its lab or exam in a directive at its top.
import type { RequestFile } from '../../../syntax';

/** `lab ID`, `exam SEED`, or '' for the user's own engine. History entries store it. */
export type Sandbox = string;

export type AnswerKind = 'lab' | 'exam';

export function sandboxOf(file: RequestFile): Sandbox {
  const header = file.directives.find(({ name }) => name === 'lab' || name === 'exam');
  return header ? sandboxFor(header.name as AnswerKind, header.argument) : '';
}

export function sandboxFor(kind: AnswerKind, subject: string | number): Sandbox {
  return `${kind} ${subject}`;
}

/** The lab's id or the exam's seed, if the sandbox is of that kind. */
export function subjectOf(sandbox: Sandbox, kind: AnswerKind): string | undefined {
  return sandbox.startsWith(`${kind} `) ? sandbox.slice(kind.length + 1) : undefined;
}
