// The line above each request: Run, its last status and time, and the other things that can be done with it.
import * as vscode from 'vscode';
import type { RunEntry } from '../../webview/protocol';
import { duration, outcomeText } from '../../webview/wording';
import { link } from '../shell/commands';
import { LANGUAGE, parse } from '../shell/documents';
import type { Mark, Marks } from './marks';
import { Place } from './places';

/** Its command is made only when it scrolls into sight, which keeps a file of thousands of requests quick. */
class LazyLens extends vscode.CodeLens {
  constructor(
    line: number,
    readonly makeCommand: () => vscode.Command,
  ) {
    super(new vscode.Range(line - 1, 0, line - 1, 0));
  }
}

export function showRunLenses(marks: Marks): vscode.Disposable {
  return vscode.languages.registerCodeLensProvider(LANGUAGE, {
    onDidChangeCodeLenses: marks.onDidChange,
    provideCodeLenses: (document) => lensesOf(document, marks),
    resolveCodeLens: (lens: LazyLens) => Object.assign(lens, { command: lens.makeCommand() }),
  });
}

function lensesOf(document: vscode.TextDocument, marks: Marks): LazyLens[] {
  const file = parse(document);
  const markAt = new Map(marks.in(document).map((mark) => [mark.start, mark]));
  return file.requests.flatMap(({ line, start }, index) => {
    const mark = markAt.get(start);
    const action = (title: string, name: string) => () => link(title, name, new Place(document, file, index));
    const isBusy = mark?.entry.state === 'running' || mark?.entry.state === 'waiting';
    const commands = [
      isBusy ? () => link('$(debug-stop) Cancel', 'cancel', mark.run) : action('$(play) Run', 'run'),
      index === 0 && file.requests.length > 1 && action('Run All', 'runAll'),
      action('More…', 'showRequestActions'),
      mark && (() => statusCommand(mark)),
    ];
    return commands.flatMap((command) => (command ? [new LazyLens(line, command)] : []));
  });
}

const ICONS: Record<RunEntry['state'], string> = {
  waiting: 'circle-large',
  running: 'loading~spin',
  passed: 'pass',
  failed: 'error',
  skipped: 'circle-slash',
};

function statusCommand({ entry, run, index }: Mark): vscode.Command {
  const time = entry.milliseconds === undefined ? '' : ` · ${duration(entry.milliseconds)}`;
  const title = `$(${ICONS[entry.state]}) ${outcomeText(entry)}${time}`;
  return { ...link(title, 'showResult', run, index), tooltip: `Show the response from ${entry.connection}` };
}
