// Two responses side by side in the editor's diff, without the values that differ on every run.
import * as vscode from 'vscode';
import type { WireResponse } from '../../../syntax';
import { comparableText } from '../../insight';
import { effectOf } from '../../targets';
import { outcomeText } from '../../webview/wording';
import { pickDestination } from '../connections/commands';
import { type Destination, type Destinations, labelOf } from '../connections/destinations';
import type { Runner } from '../running/runner';
import { inform, withoutIcons, withProgress } from '../shell/messages';
import type { ReadOnlyTexts } from '../shell/read-only-texts';
import type { AimedRequest } from './prepared';

type ResponseItem = vscode.QuickPickItem & { readonly response: WireResponse; readonly name: string };

export async function compareConnections(
  { request, destination, title }: AimedRequest,
  destinations: Destinations,
  texts: ReadOnlyTexts,
): Promise<void> {
  if (effectOf(request) !== 'read') throw new Error(`${title} would write to both. Only a read can be compared.`);
  const question = `Compare ${labelOf(destination)} with`;
  const other = await pickDestination(destinations, question, ({ name }) => name !== destination.name);
  if (!other) return;
  const sides: Destination[] = [destination, other];
  const targets = [await destinations.open(destination), await destinations.open(other)];
  const responses = await withProgress(`Running ${title}`, (signal) =>
    Promise.all(targets.map(({ target }) => target.send(request, signal))),
  );
  if (responses) await showDifference(texts, sides.map(labelOf).join(' ↔ '), responses[0], responses[1]);
}

export async function compareRuns(runner: Runner, texts: ReadOnlyTexts): Promise<void> {
  const items = recentResponses(runner);
  if (items.length < 2) throw new Error('Run two requests first, or one request twice.');
  const first = await vscode.window.showQuickPick(items, { placeHolder: 'Compare which response?' });
  if (!first) return;
  const others = items.filter((item) => item !== first);
  const second = await vscode.window.showQuickPick(others, { placeHolder: `Compare ${first.name} with` });
  if (!second) return;
  const [newer, older] = items.filter((item) => item === first || item === second);
  await showDifference(texts, `${older.name} ↔ ${newer.name}`, older.response, newer.response);
}

/** Newest first. */
function recentResponses({ runs }: Runner): ResponseItem[] {
  const items = runs.flatMap((run) =>
    run.results.flatMap(({ response }, index) => {
      const entry = run.entry(index);
      const time = new Date(run.time).toTimeString().slice(0, 8);
      const description = withoutIcons([outcomeText(entry), entry.connection, `line ${entry.line}`, time].join(' · '));
      const name = `line ${entry.line} at ${time}`;
      return response ? [{ label: withoutIcons(entry.title), description, response, name }] : [];
    }),
  );
  return items.reverse();
}

async function showDifference(
  texts: ReadOnlyTexts,
  title: string,
  left: WireResponse,
  right: WireResponse,
): Promise<void> {
  const [leftText, rightText] = [left, right].map(comparableText);
  await texts.compare(title, leftText, rightText);
  if (leftText === rightText) inform('The two responses agree, apart from times and other values that always vary.');
}
