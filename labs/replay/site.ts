// Where a lab runs: its own cluster and, on the embedded engine, the clock and the other clusters.

import type { Target, WireRequest } from '../../syntax';
import { LabError } from '../errors';
import { call, failureOf } from './exchange';

export interface Site {
  readonly cluster: Target;
  /** The embedded engine that holds the cluster. A real cluster has none. */
  readonly engine?: Target;
}

/** Makes the named cluster of an embedded engine anew, empty. */
export async function createCluster(engine: Target, name: string): Promise<Target> {
  const path = `/_eslab/clusters/${encodeURIComponent(name)}`;
  await engine.send({ method: 'DELETE', path });
  await command(engine, { method: 'PUT', path });
  return {
    send: (request, signal) =>
      engine.send({ ...request, path: `/_eslab/on/${encodeURIComponent(name)}${request.path}` }, signal),
    close: async () => undefined,
  };
}

export function advanceClock(engine: Target, duration: string): Promise<void> {
  return command(engine, { method: 'POST', path: `/_eslab/clock/_advance?by=${encodeURIComponent(duration)}` });
}

async function command(engine: Target, request: WireRequest): Promise<void> {
  const failure = failureOf(await call(engine, request));
  if (failure) throw new LabError(`The embedded engine refused ${request.method} ${request.path}: ${failure}`);
}
