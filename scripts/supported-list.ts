// `npm run docs`: rewrites the last section of docs/compatibility.md from the engine's tables.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { supportedFeatures } from '../engine';

export const COMPATIBILITY_PAGE = resolve(__dirname, '../docs/compatibility.md');
const MARKER = '<!-- From here on, `npm run docs` writes this page. -->';
const LINE_LENGTH = 120;

export function withSupportedList(page: string): string {
  const sections = [...supportedFeatures()].map(
    ([title, names]) => `### ${title} (${names.length})\n\n${wrapped(names)}\n`,
  );
  return `${page.slice(0, page.indexOf(MARKER))}${MARKER}\n\n${sections.join('\n')}`;
}

function wrapped(names: readonly string[]): string {
  const text = names.map((name) => `\`${name}\``).join(', ');
  return text.replace(new RegExp(`(.{1,${LINE_LENGTH}})(?: |$)`, 'g'), '$1\n').trimEnd();
}

if (require.main === module)
  writeFileSync(COMPATIBILITY_PAGE, withSupportedList(readFileSync(COMPATIBILITY_PAGE, 'utf8')));
