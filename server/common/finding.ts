import type { Span, TextEdit } from '../../syntax';
import type { FactKind } from '../context/facts';
import type { Code } from './codes';

export type Severity = 'error' | 'warning' | 'information' | 'hint';

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** A diagnostic, in offsets. Its code is a `Code`, or one of the parser's. */
export interface Finding extends Span {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly fix?: Fix;
  /** For a name that is only looked up when it is used, so that a request further down may still define it. */
  readonly unlessDefined?: { readonly kind: FactKind; readonly name: string };
}

export function finding(severity: Severity, code: Code, { start, end }: Span, message: string, fix?: Fix): Finding {
  return { start, end, severity, code, message, fix };
}

export function warning(code: Code, span: Span, message: string, fix?: Fix): Finding {
  return finding('warning', code, span, message, fix);
}

export function replacement({ start, end }: Span, text: string, title = `Change to ${text}`): Fix {
  return { title, edits: [{ start, end, text }] };
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function shiftSpan<T extends Span>(span: T, shift: number): T {
  return shift === 0 ? span : { ...span, start: span.start + shift, end: span.end + shift };
}

export function shiftFinding(found: Finding, shift: number): Finding {
  const fix = found.fix && { ...found.fix, edits: found.fix.edits.map((edit) => shiftSpan(edit, shift)) };
  return { ...shiftSpan(found, shift), fix };
}
