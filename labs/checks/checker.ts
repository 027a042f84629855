// What every kind of check implements.

import type { WireRequest } from '../../syntax';
import { type Exchange, failureOf, type Send } from '../replay/exchange';
import type { SearchCapture } from './search-capture';

/** The cluster just after a task's requests and the check's own `send`. */
export interface Scene {
  readonly send: Send;
  /** The task's own requests. */
  readonly answer: readonly Exchange[];
  readonly trialDocuments: ReadonlySet<string>;
  /** These two come from the check's `send` if it has one, and otherwise from the task's requests. */
  readonly last?: Exchange;
  readonly search?: SearchCapture;
}

/** Looking and judging are apart, because the solution and the answer are never on a cluster at the same time. */
export interface Checker<CheckType, Seen> {
  /** The answer is judged against what is seen after the solution. */
  readonly compares?: boolean;
  readonly needsSearch?: boolean;
  readonly readsLast?: boolean;
  observe(check: CheckType, scene: Scene): Seen | Promise<Seen>;
  /** Says what is wrong, or nothing. `wanted` is given only to a checker that compares. */
  judge(check: CheckType, seen: Seen, wanted: Seen): string | undefined;
}

/** What a check looks at is not there, which fails the check with this message. */
export class Unobservable extends Error {}

export async function read(scene: Scene, what: string, request: WireRequest): Promise<unknown> {
  const exchange = await scene.send(request);
  const failure = failureOf(exchange);
  if (failure) throw new Unobservable(`Could not ${what}: ${failure}`);
  return exchange.body;
}

export function requireSearch({ search }: Scene): Exclude<SearchCapture, { failure: string }> {
  if (!search) throw new Unobservable('This task needs a search, and there is none among its requests.');
  if ('failure' in search) throw new Unobservable(`The search failed: ${search.failure}`);
  return search;
}
