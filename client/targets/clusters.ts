// The named clusters inside one embedded engine.
import type { Target } from '../../syntax';
import { EMBEDDED } from '../connections';
import { TargetError } from './errors';

export function isEmbeddedName(connectionName: string): boolean {
  return connectionName === EMBEDDED || connectionName.startsWith(`${EMBEDDED}/`);
}

/** `embedded` is the engine's main cluster, and `embedded/NAME` another one, which is created on first use. */
export async function embeddedCluster(engine: Target, connectionName: string): Promise<Target> {
  if (connectionName === EMBEDDED) return engine;
  const name = encodeURIComponent(connectionName.slice(EMBEDDED.length + 1));
  const cluster: Target = {
    send: (request, signal) => engine.send({ ...request, path: `/_eslab/on/${name}${request.path}` }, signal),
    close: async () => undefined,
  };
  if ((await cluster.send({ method: 'GET', path: '/' })).status === 200) return cluster;
  const created = await engine.send({ method: 'PUT', path: `/_eslab/clusters/${name}` });
  if (created.status < 300) return cluster;
  throw new TargetError('misconfigured', `The engine cannot create the cluster "${connectionName}": ${created.body}`);
}
