// Offers the next step when a run fails for a reason that lies outside the request.
import * as vscode from 'vscode';
import type { RunResult } from '../../running';
import { TargetError } from '../../targets';
import type { Destinations } from '../connections/destinations';
import { execute } from '../shell/commands';
import { warn } from '../shell/messages';
import type { Run } from './run';

export function offerRemedy(run: Run, destinations: Destinations): void {
  const result = run.results.find((each) => kindOf(each) !== undefined);
  const edit = { 'Edit Connection': () => execute('editConnection', result?.connection) };
  switch (result && kindOf(result)) {
    case 'authentication':
      return warn(`"${result?.connection}" did not accept your credentials.`, edit);
    case 'untrusted':
      return warn(`The certificate of "${result?.connection}" is not trusted.`, edit);
    case 'store':
      return warn("This window cannot open the embedded engine's data. The panel says why.", {
        'Use Spare Data': () => destinations.engines.useSpareFolder().then(() => destinations.announceChange()),
        'Copy Folder Path': () => vscode.env.clipboard.writeText(destinations.engines.folderOf('')),
      });
  }
}

function kindOf({ error, response, state }: RunResult): 'authentication' | 'untrusted' | 'store' | undefined {
  if (response?.status === 401 && state === 'failed') return 'authentication';
  const kind = error instanceof TargetError ? error.kind : undefined;
  return kind === 'authentication' || kind === 'untrusted' || kind === 'store' ? kind : undefined;
}
