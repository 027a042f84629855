import type { Documented } from '../../schemas';
import type { Span, TextEdit } from '../../syntax';

export type SuggestionKind =
  'method' | 'endpoint' | 'parameter' | 'key' | 'value' | 'field' | 'name' | 'snippet' | 'variable' | 'function';

/** Something that may stand at the cursor, before it is fitted into the text around it. */
export interface Candidate {
  readonly label: string;
  readonly kind: SuggestionKind;
  readonly detail?: string;
  readonly documentation?: Documented;
  /** Lower ranks are listed first. */
  readonly rank?: number;
}

export interface Suggestion extends Candidate {
  readonly replaces: Span;
  /** In snippet syntax, so names in it have gone through `escapeSnippet`. */
  readonly snippet: string;
  /** What the editor compares with the replaced text, if not the label. */
  readonly filterText?: string;
  /** A comma that the member before lacks. */
  readonly alsoEdits?: readonly TextEdit[];
}

export const RANK = { best: 0, good: 1, ordinary: 2, poor: 3, last: 4 } as const;

export function escapeSnippet(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}

export function quoteInSnippet(text: string): string {
  return escapeSnippet(JSON.stringify(text));
}

/** The text that a snippet leaves when nothing is typed into it, for editors that take no snippets. */
export function plainText(snippet: string): string {
  const part = /\\(.)|\$\d+|\$\{\d+:((?:\\.|[^\\}])*)\}|\$\{\d+\|([^,|]*)[^}]*\}/g;
  return snippet.replace(part, (_, escaped?: string, placeholder?: string, choice?: string) => {
    return escaped ?? plainText(placeholder ?? choice ?? '');
  });
}

/** Inserts the label as it is. */
export function suggest(candidate: Candidate, replaces: Span): Suggestion {
  return { ...candidate, replaces, snippet: escapeSnippet(candidate.label) };
}

/** Keeps the first of each label. */
export function distinct<T extends Candidate>(candidates: readonly T[]): T[] {
  const seen = new Set<string>();
  return candidates.filter(({ label }) => !seen.has(label) && seen.add(label));
}
