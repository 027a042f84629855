// One request with its response.

import type { Target, WireRequest } from '../../syntax';
import { asList, at, parseLeniently, valuesAt } from '../json';

export interface Exchange {
  readonly request: WireRequest;
  /** 0 when the request could not be sent; `body` then holds the reason as an error. */
  readonly status: number;
  readonly body: unknown;
  /** The body as it came, with long numbers whole. */
  readonly text: string;
}

export type Send = (request: WireRequest) => Promise<Exchange>;

export async function call(target: Target, request: WireRequest, signal?: AbortSignal): Promise<Exchange> {
  const response = await target.send(request, signal);
  return {
    request,
    status: response.status,
    body: parseLeniently(response.body) ?? response.body,
    text: response.body,
  };
}

export function unsent(request: WireRequest, reason: string): Exchange {
  return { request, status: 0, body: { error: reason }, text: '' };
}

/** Why the request failed, in whole or for one of its documents; nothing when it succeeded. */
export function failureOf({ status, body }: Exchange): string | undefined {
  const partial = [
    ...(at(body, 'errors') === true ? valuesAt(body, 'items.*.*.error') : []),
    ...valuesAt(body, 'failures.*.cause'),
    ...valuesAt(body, '_shards.failures.*.reason'),
  ];
  if (status > 0 && status < 400) return reasonOf(partial[0]);
  return reasonOf(at(body, 'error') ?? partial[0]) ?? `status ${status}`;
}

/** The documents that a single or bulk write has added. */
export function createdIds({ body }: Exchange): string[] {
  const writes = [body, ...valuesAt(body, 'items.*.*')];
  return writes.filter((write) => at(write, 'result') === 'created').map((write) => String(at(write, '_id')));
}

export function reasonOf(error: unknown): string | undefined {
  if (typeof error === 'string') return error;
  const outer = at(asList(at(error, 'root_cause'))[0] ?? error, 'reason');
  if (typeof outer !== 'string') return undefined;
  let cause = valuesAt(error, 'failed_shards.0.reason')[0] ?? error;
  while (at(cause, 'caused_by') !== undefined) cause = at(cause, 'caused_by');
  const inner = at(cause, 'reason');
  return typeof inner === 'string' && !outer.includes(inner) ? `${outer} (${inner})` : outer;
}
