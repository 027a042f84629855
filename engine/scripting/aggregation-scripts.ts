import type { Cluster } from '../cluster';
import { illegalArgument } from '../common';
import { JsonObject } from '../json';
import { mapFromJson } from '../painless/values/json';
import { ArrayList, JavaArray } from '../painless/values/lists';
import { HashMap } from '../painless/values/maps';
import { doubleValue, type Value } from '../painless/values/value';
import type { ShardContext } from '../search/shard-context';
import { compileScript, instantiate, instantiateOnDocuments } from './compile';
import type { ContextName } from './contexts';
import { ShardHost } from './hosts';
import { doubleOfResult } from './results';
import type { Script } from './script';
import { compileSearchScript, type SearchScript } from './search-scripts';

type Variables = ReadonlyMap<string, number | null>;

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

export function compileAggregationScript(cluster: Cluster, script: Script): SearchScript<Value> {
  return compileSearchScript(cluster, script, 'aggs');
}

/** Undefined where the script gives null, which leaves the bucket without a value. */
export function compileBucketScript(cluster: Cluster, script: Script): (variables: Variables) => number | undefined {
  const run = onVariables(cluster, script, 'bucket_aggregation');
  return (variables) => {
    const result = run(variables);
    return result === null ? undefined : doubleOfResult(result);
  };
}

export function compileBucketSelector(cluster: Cluster, script: Script): (variables: Variables) => boolean {
  return onVariables(cluster, script, 'aggregation_selector') as (variables: Variables) => boolean;
}

export function compileMovingFunction(cluster: Cluster, script: Script): (values: readonly number[]) => number {
  const instance = instantiate(cluster, script, 'moving-function');
  const setValues = instance.setter('values');
  return (values) => {
    setValues(new JavaArray('double', values.map(doubleValue)));
    return instance.run() as number;
  };
}

export function compileScriptedMetric(cluster: Cluster, scripts: MetricScripts): ScriptedMetric {
  const stages = (['init', 'map', 'combine', 'reduce'] as const).map((stage) => {
    const script = scripts[stage] && withSharedParams(scripts[stage], scripts.params);
    return script && { script, compiled: compileScript(cluster, script, `aggs_${stage}`) };
  });
  const [init, map, combine, reduce] = stages as NonNullable<(typeof stages)[number]>[];
  const run = (script: Script, context: ContextName, variables: Record<string, Value>): Value =>
    instantiate(cluster, script, context, { params: mapFromJson(script.params), ...variables }).run() as Value;
  return {
    needsScores: map.compiled.uses('_score'),
    start(shard) {
      const [state, host] = [new HashMap(), new ShardHost(shard)];
      if (init) run(init.script, 'aggs_init', { state });
      const mapper = instantiateOnDocuments(map.compiled, map.script, host, { state });
      const setScore = mapper.setter('_score');
      return {
        map(doc, score) {
          host.doc = doc;
          setScore(score);
          mapper.run();
        },
        combine: () => run(combine.script, 'aggs_combine', { state }),
      };
    },
    reduce: (states) => run(reduce.script, 'aggs_reduce', { states: new ArrayList([...states]) }),
  };
}

function withSharedParams(script: Script, shared = new JsonObject()): Script {
  const repeated = [...script.params.keys()].find((name) => shared.has(name));
  if (repeated === undefined) return { ...script, params: new JsonObject([...shared, ...script.params]) };
  throw illegalArgument(`Parameter name "${repeated}" used in both aggregation and script parameters`);
}

function onVariables(cluster: Cluster, script: Script, context: ContextName): (variables: Variables) => Value {
  const instance = instantiate(cluster, script, context);
  const setParams = instance.setter('params');
  return (variables) => {
    const params = mapFromJson(script.params);
    for (const [name, value] of variables) params.put(name, value === null ? null : doubleValue(value));
    setParams(params);
    return instance.run() as Value;
  };
}
