// The stored policies, and those that every Elasticsearch starts with.
import type { Cluster } from '../cluster';
import { compareText } from '../common';
import { type JsonObject, objectOf, type OutputObject, toJsonValue } from '../json';
import { parsePolicy } from './policy';

export const POLICIES = 'lifecycle_policies';

export interface StoredPolicy {
  readonly version: number;
  readonly modified: number;
  readonly policy: JsonObject;
}

let builtIn: ReadonlyMap<string, JsonObject> | undefined;

export function findPolicy(cluster: Cluster, name: string): StoredPolicy | undefined {
  const stored = cluster.collection(POLICIES).get(name) ?? builtInPolicies(cluster).get(name);
  return stored && (Object.fromEntries(stored) as unknown as StoredPolicy);
}

export function policyNames(cluster: Cluster): string[] {
  return [...new Set([...builtInPolicies(cluster).keys(), ...cluster.collection(POLICIES).all.keys()])].sort(
    compareText,
  );
}

export function savePolicy(cluster: Cluster, name: string, stored: StoredPolicy): void {
  cluster.collection(POLICIES).set(name, objectOf({ ...stored }));
}

function builtInPolicies(cluster: Cluster): ReadonlyMap<string, JsonObject> {
  if (cluster.settings.boolean('stack.templates.enabled') === false) return new Map();
  return (builtIn ??= new Map([
    ...['logs', 'metrics', 'synthetics'].flatMap((kind) =>
      [kind, `${kind}@lifecycle`].map((name) => managed(name, hotPhase(30))),
    ),
    ...[7, 30, 90, 180, 365].flatMap((days) =>
      [`${days}-days-default`, `${days}-days@lifecycle`].map((name) => managed(name, keepFor(days))),
    ),
  ]));
}

function managed(name: string, phases: OutputObject): [string, JsonObject] {
  const policy = parsePolicy(toJsonValue({ policy: { phases, _meta: { managed: true } } }) as JsonObject);
  return [name, objectOf({ version: 1, modified: 0, policy })];
}

function hotPhase(days: number): OutputObject {
  return { hot: { actions: { rollover: { max_age: `${days}d`, max_primary_shard_size: '50gb' } } } };
}

function keepFor(days: number): OutputObject {
  const compact = { shrink: { number_of_shards: 1 }, forcemerge: { max_num_segments: 1 } };
  return {
    ...hotPhase(Math.min(days, 30)),
    warm: days >= 30 ? { min_age: '2d', actions: compact } : undefined,
    cold: days >= 90 ? { min_age: '30d', actions: {} } : undefined,
    delete: { min_age: `${days}d`, actions: { delete: {} } },
  };
}
