// Tests write a file with `$0` at the cursor, or with «guillemets» around what a diagnostic underlines.
import assert from 'node:assert/strict';
import { complete } from '../../server/completion/complete';
import { plainText } from '../../server/completion/suggestion';
import type { Surroundings } from '../../server/context/facts';
import { AnalysedFile } from '../../server/file/analysed-file';
import { hover } from '../../server/hover/hover';
import type { TextEdit } from '../../syntax';

export function atCursor(marked: string, surroundings?: Surroundings) {
  const offset = marked.indexOf('$0');
  assert.notEqual(offset, -1, 'The text has no cursor.');
  const text = marked.replace('$0', '');
  return { text, offset, analysed: new AnalysedFile(text, surroundings) };
}

export function applyEdits(text: string, edits: readonly TextEdit[]) {
  const ordered = edits
    .map((edit, index) => ({ ...edit, index }))
    .sort((a, b) => b.start - a.start || b.index - a.index);
  return ordered.reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** The labels, in the order in which an editor lists them. */
export function offered(marked: string, surroundings?: Surroundings) {
  const { analysed, offset } = atCursor(marked, surroundings);
  const sortText = ({ rank = 2, label }: { rank?: number; label: string }) => `${rank}${label}`;
  return complete(analysed, offset)
    .sort((first, second) => (sortText(first) < sortText(second) ? -1 : 1))
    .map(({ label }) => label);
}

export function checkCompletions(marked: string, offers: string[], omits: string[] = [], surroundings?: Surroundings) {
  const labels = offered(marked, surroundings);
  assert.deepEqual(
    offers.filter((label) => !labels.includes(label)),
    [],
    `Not among ${labels.join(' ')}`,
  );
  assert.deepEqual(
    omits.filter((label) => labels.includes(label)),
    [],
  );
}

/** The text after choosing a suggestion, with the snippet's own line breaks as spaces. */
export function accept(marked: string, label: string) {
  const { analysed, offset, text } = atCursor(marked);
  const chosen = complete(analysed, offset).find((suggestion) => suggestion.label === label);
  assert.ok(chosen, `${label} is not offered.`);
  const inserted = plainText(chosen.snippet).replace(/\n\t*/g, ' ');
  return applyEdits(text, [...(chosen.alsoEdits ?? []), { ...chosen.replaces, text: inserted }]);
}

export function hoverText(marked: string, surroundings?: Surroundings) {
  const { analysed, offset } = atCursor(marked, surroundings);
  return hover(analysed, offset)?.markdown ?? '';
}

/** `expected` has the severity and code of each marked span, as `error unknown-key`. No others may be found. */
export function checkFindings(marked: string, expected: string[] = [], surroundings?: Surroundings) {
  const text = marked.replace(/[«»]/g, '');
  const findings = new AnalysedFile(text, surroundings).findings();
  const messages = findings.map(({ message }) => message).join('\n');
  assert.deepEqual(
    findings.map(({ severity, code }) => `${severity} ${code}`),
    expected,
    messages,
  );
  const marks = findings.flatMap(({ start, end }) => [
    { start, end: start, text: '«' },
    { start: end, end, text: '»' },
  ]);
  assert.equal(applyEdits(text, marks), marked);
  return findings;
}

/** One finding, whose quick fix leaves a text that holds `fixed` and has no findings. */
export function checkFix(marked: string, expected: string, fixed: string, surroundings?: Surroundings) {
  const [found] = checkFindings(marked, [expected], surroundings);
  assert.ok(found.fix, `No fix for: ${found.message}`);
  const text = applyEdits(marked.replace(/[«»]/g, ''), found.fix.edits);
  assert.ok(text.includes(fixed), text);
  checkFindings(text, [], surroundings);
  return found;
}
