import { allProblems, LineIndex, parseRequestFile } from '../syntax';

export interface CheckOptions {
  /** The names of the variables that come from outside the file. */
  readonly variables?: Iterable<string>;
  /** Codes that are not reported. */
  readonly disabled?: readonly string[];
}

/** Lines and columns count from 1. */
export interface CheckResult {
  readonly line: number;
  readonly column: number;
  readonly severity: 'error' | 'warning' | 'information' | 'hint';
  readonly code: string;
  readonly message: string;
}

/** The editor's diagnostics for a text, in order. */
export function checkText(text: string, { disabled = [] }: CheckOptions = {}): CheckResult[] {
  const lines = new LineIndex(text);
  return allProblems(parseRequestFile(text))
    .filter(({ code }) => !disabled.includes(code))
    .map(({ start, severity, code, message }) => ({ ...lines.positionAt(start), severity, code, message }));
}
