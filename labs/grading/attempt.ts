// Replays one task's requests and collects what each of its checks needs to see.

import { checkerOf } from '../checks/table';
import { captureSearch, type SearchCapture } from '../checks/search-capture';
import { Unobservable } from '../checks/checker';
import type { Check } from '../format/schema';
import { failureOf } from '../replay/exchange';
import type { Played, Player } from '../replay/player';
import { parseScript, type Script, searchesOf } from '../replay/script';

export type Observation = { readonly seen: unknown } | { readonly failure: string };

export interface Attempt {
  /** One for each check. */
  readonly observations: readonly Observation[];
  /** The script's requests that failed, and text in it that is no request. */
  readonly mishaps: readonly string[];
}

interface Replay {
  readonly played: readonly Played[];
  readonly search?: SearchCapture;
}

export async function attempt(player: Player, script: Script, checks: readonly Check[]): Promise<Attempt> {
  const needsSearch = (check: Check): boolean => checkerOf(check).needsSearch === true;
  const answer = await replay(player, script, {
    trusted: false,
    captures: checks.some((check) => check.send === undefined && needsSearch(check)),
  });
  const observations: Observation[] = [];
  for (const check of checks) {
    const probe = await replay(player, parseScript(check.send ?? ''), { trusted: true, captures: needsSearch(check) });
    observations.push(await observe(check, player, answer, probe));
  }
  const failures = answer.played.flatMap((played) => {
    const failure = failureOf(played);
    return failure ? [`The request on line ${played.line} failed: ${failure}`] : [];
  });
  return { observations, mishaps: [...script.problems, ...failures] };
}

async function replay(player: Player, script: Script, how: { trusted: boolean; captures: boolean }): Promise<Replay> {
  const searches = how.captures ? searchesOf(script) : [];
  let search: SearchCapture | undefined;
  const played = await player.play(script, {
    trusted: how.trusted,
    afterRequest: async (exchange, step) => {
      if (step === searches.at(-1)) search = await captureSearch(exchange, player.send);
    },
  });
  return { played, search };
}

async function observe(check: Check, player: Player, answer: Replay, probe: Replay): Promise<Observation> {
  const latest = check.send === undefined ? answer : probe;
  const { send, trialDocuments } = player;
  try {
    const scene = { send, trialDocuments, answer: answer.played, last: latest.played.at(-1), search: latest.search };
    requireProbesAccepted(probe.played, check);
    return { seen: await checkerOf(check).observe(check, scene) };
  } catch (error) {
    if (error instanceof Unobservable) return { failure: error.message };
    throw error;
  }
}

/** The last response is the check's own to judge, where it reads one. */
function requireProbesAccepted(probes: readonly Played[], check: Check): void {
  const { needsSearch, readsLast } = checkerOf(check);
  for (const probe of needsSearch || readsLast ? probes.slice(0, -1) : probes) {
    const failure = failureOf(probe);
    if (failure)
      throw new Unobservable(`The test request ${probe.request.method} ${probe.request.path} failed: ${failure}`);
  }
}
