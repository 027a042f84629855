import type { Cluster } from '../cluster';
import { unsupported } from '../common';
import type { JsonObject, JsonValue, Output } from '../json';
import type { Long, Value } from '../painless/values/value';
import type { ShardContext } from '../search/shard-context';
import type { Script } from './script';

export { doubleValue, longValue, textOf, type Value } from '../painless/values/value';
export { inlineScript, parseScript, type Script } from './script';

function refuse(): never {
  throw unsupported('scripts');
}

export interface AggregationScript {
  readonly needsScores: boolean;
  /** `value` is `_value`, for a script beside a `field`. */
  bind(shard: ShardContext): (doc: number, score: number, value?: Value) => Value;
}
export const compileAggregationScript: (cluster: Cluster, script: Script) => AggregationScript = refuse;
export const itemsOf: (result: Value) => readonly Value[] = refuse;
export const doubleOfResult: (item: Value) => number = refuse;
export const longOfResult: (item: Value) => Long = refuse;

type Variables = ReadonlyMap<string, number | null>;
export const compileBucketScript: (cluster: Cluster, script: Script) => (variables: Variables) => number | undefined =
  refuse;
export const compileBucketSelector: (cluster: Cluster, script: Script) => (variables: Variables) => boolean = refuse;
export const compileMovingFunction: (cluster: Cluster, script: Script) => (values: readonly number[]) => number =
  refuse;

export interface MetricScripts {
  readonly init?: Script;
  readonly map: Script;
  readonly combine: Script;
  readonly reduce: Script;
  readonly params?: JsonObject;
}
export interface MetricState {
  map(doc: number, score: number): void;
  combine(): Value;
}
export interface ScriptedMetric {
  readonly needsScores: boolean;
  /** For one bucket on one shard. */
  start(shard: ShardContext): MetricState;
  reduce(states: readonly Value[]): Value;
}
export const compileScriptedMetric: (cluster: Cluster, scripts: MetricScripts) => ScriptedMetric = refuse;

export const compileIngestScript: (cluster: Cluster, script: Script) => (ctx: JsonObject) => JsonObject = refuse;
export const compileIngestCondition: (cluster: Cluster, script: Script) => (ctx: JsonObject) => boolean = refuse;

export interface ScriptedDocument {
  readonly op: 'index' | 'create' | 'noop' | 'delete';
  readonly index: string;
  readonly id: string | undefined;
  readonly routing: string | undefined;
  readonly version: Long | undefined;
  readonly source: JsonObject;
}
export const compileWriteScript: (
  cluster: Cluster,
  script: Script,
  context: 'update' | 'update_by_query' | 'reindex',
) => (document: ScriptedDocument) => ScriptedDocument = refuse;

export const fromJson: (json: JsonValue) => Value = refuse;
export const toJson: (value: Value) => JsonValue & Output = refuse;
