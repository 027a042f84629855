import * as vscode from 'vscode';
import { loadSampleData, SAMPLE_DATA } from '../../../labs';
import { plural } from '../../webview/wording';
import { pickDestination } from '../connections/commands';
import { type Destinations, labelOf } from '../connections/destinations';
import { showNewRequestFile } from '../shell/documents';
import { inform, report, withProgress } from '../shell/messages';

export async function loadChosenData(destinations: Destinations): Promise<void> {
  const items = SAMPLE_DATA.map(({ name, description, sampleCount }) => {
    return { label: name, description: plural(sampleCount, 'document'), detail: description };
  });
  const options = {
    placeHolder: 'Tick the data sets to load. Each becomes a new index of that name.',
    canPickMany: true,
  } as const;
  const chosen = await vscode.window.showQuickPick(items, options);
  if (chosen?.length === 0) throw new Error('No data set was ticked.');
  const destination = chosen && (await pickDestination(destinations, 'Load into which cluster?'));
  if (!chosen || !destination) return;
  const { target } = await destinations.open(destination);
  const loaded: string[] = [];
  await withProgress('Loading sample data', async (signal, progress) => {
    for (const { label: name } of chosen) {
      progress.report({ message: name });
      // One index that exists already does not keep the others from loading.
      await loadSampleData(name, target, { signal }).then(
        () => loaded.push(name),
        (error: unknown) => report(signal.aborted ? `Cancelled. The index ${name} may hold part of its data.` : error),
      );
      if (signal.aborted) return;
      progress.report({ increment: 100 / chosen.length });
    }
  });
  destinations.announceChange();
  if (loaded.length === 0) return;
  const searches = [`# @connection ${destination.name}\n`, ...loaded.map((name) => `GET ${name}/_search\n`)];
  const search = { 'Search It': () => showNewRequestFile(searches.join('\n')) };
  inform(`Loaded ${loaded.join(', ')} into ${labelOf(destination)}.`, destination.sandbox === '' ? search : {});
}
