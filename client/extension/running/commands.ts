import * as vscode from 'vscode';
import { type Commands, execute } from '../shell/commands';
import { showNewRequestFile } from '../shell/documents';
import { chosenDocument, chosenRequests } from './places';
import type { Runner } from './runner';

const FIRST_FILE = `# First requests
# Click Run above one, or press Ctrl+Enter in it.
# The status bar says where they go.

PUT notes/_doc/1
{
  "title": "Hello, ES Lab",
  "stars": 5
}

GET notes/_search
{
  "query": {
    "match": {
      "title": "hello"
    }
  }
}
`;

const REQUEST_ACTIONS = [
  { label: "$(question) Why Didn't This Match?", name: 'whyNoMatch' },
  { label: '$(diff) Compare on Two Connections', name: 'compareConnections' },
  { label: '$(copy) Copy as curl', name: 'copyAsCurl' },
  { label: '$(copy) Copy as Python', name: 'copyAsPython' },
  { label: '$(copy) Copy as JavaScript', name: 'copyAsJavaScript' },
];

export function runCommands(runner: Runner): Commands {
  return {
    newFile: () => showNewRequestFile(FIRST_FILE).then(() => undefined),
    run: async (place: unknown) => {
      const { source, requests } = chosenRequests(runner, place);
      await runner.run(source, requests);
    },
    runAll: async (place: unknown) => void (await runner.run(runner.sourceOf(await chosenDocument(place)))),
    cancel: (run: unknown) => runner.cancel(typeof run === 'number' ? run : undefined),
    showRequestActions: async (place: unknown) => {
      const action = await vscode.window.showQuickPick(REQUEST_ACTIONS, { placeHolder: 'With this request' });
      if (action) await execute(action.name, place);
    },
  };
}
