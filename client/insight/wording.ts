// Users' values inside sentences.

const SHOWN_VALUES = 8;
const SHOWN_CHARACTERS = 80;

export function code(text: string): string {
  const line = text.replace(/[\r\n]+/g, ' ');
  return codeSpan(line.length > SHOWN_CHARACTERS ? `${line.slice(0, SHOWN_CHARACTERS)}…` : line || '""');
}

/** As Markdown has it: more backticks around than inside, and padding where the text would lose its ends. */
function codeSpan(line: string): string {
  const fence = fenceFor(line, 1);
  return /^`|`$|^ .* $/.test(line) ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function fenceFor(text: string, shortest: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest));
}

export function codeList(texts: readonly string[]): string {
  const more = texts.length > SHOWN_VALUES ? ` and ${texts.length - SHOWN_VALUES} more` : '';
  return texts.slice(0, SHOWN_VALUES).map(code).join(', ') + more;
}

export function documents(count: number): string {
  return `${count} document${count === 1 ? '' : 's'}`;
}
