// Makes the code of each diagnostic a link to its place in the manual, which is packed with the extension.
import { readFileSync } from 'node:fs';
import * as vscode from 'vscode';

/** The links name lines, because the editor follows neither a heading's anchor nor a command from a diagnostic. */
export function linkingToHelp(pageFile: string): (diagnostic: vscode.Diagnostic) => vscode.Diagnostic {
  const lines = readFileSync(pageFile, 'utf8').split(/\r?\n/);
  const lineOf = (code: string): number => {
    const heading = lines.indexOf(`### ${code}`);
    // The codes of syntax errors are rows of a table.
    return heading >= 0 ? heading : lines.findIndex((line) => line.startsWith('|') && line.includes(`\`${code}\``));
  };
  // Every edit brings all of a file's diagnostics again.
  const links = new Map<string, vscode.Uri>();
  return (diagnostic) => {
    const { code } = diagnostic;
    if (typeof code !== 'string') return diagnostic;
    const target = links.get(code) ?? vscode.Uri.file(pageFile).with({ fragment: `L${Math.max(0, lineOf(code)) + 1}` });
    links.set(code, target);
    diagnostic.code = { value: code, target };
    return diagnostic;
  };
}
