import { LineIndex } from '../syntax';
import { AnalysedFile } from './file/analysed-file';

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
export function checkText(text: string, { variables, disabled = [] }: CheckOptions = {}): CheckResult[] {
  const lines = new LineIndex(text);
  return new AnalysedFile(text, { variables: new Set(variables), targets: new Map() })
    .findings()
    .filter(({ code }) => !disabled.includes(code))
    .map(({ start, severity, code, message }) => ({ ...lines.positionAt(start), severity, code, message }));
}
