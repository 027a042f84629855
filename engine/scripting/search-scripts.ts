// Scripts that run on each document of a search.
import type { Cluster } from '../cluster';
import { unsupported } from '../common';
import type { Slot } from '../painless/types';
import { mapFromJson } from '../painless/values/json';
import { ReadOnlyMap } from '../painless/values/maps';
import { doubleValue, type Value } from '../painless/values/value';
import type { ShardContext } from '../search/shard-context';
import { compileScript, instantiateOnDocuments } from './compile';
import { ShardHost } from './hosts';
import type { Script } from './script';

interface Results {
  filter: boolean;
  score: number;
  number_sort: number;
  string_sort: string | null;
  terms_set: Value;
  field: Value;
  aggs: Value;
}

export interface SearchScript<Result> {
  readonly needsScores: boolean;
  /** `value` is `_value`, for an aggregation's script beside a `field`. */
  bind(
    shard: ShardContext,
    variables?: Readonly<Record<string, Slot>>,
  ): (doc: number, score?: number, value?: Value) => Result;
}

export function compileSearchScript<Context extends keyof Results>(
  cluster: Cluster,
  script: Script,
  context: Context,
): SearchScript<Results[Context]> {
  const compiled = compileScript(cluster, script, context);
  if (compiled.uses('_termStats')) throw unsupported('[_termStats] in a script');
  const [needsScores, needsValue] = [compiled.uses('_score'), compiled.uses('_value')];
  return {
    needsScores,
    bind(shard, variables) {
      const host = new ShardHost(shard);
      // A filter has no `params._source`.
      const plain = context === 'filter' ? { params: new ReadOnlyMap(mapFromJson(script.params)) } : undefined;
      const instance = instantiateOnDocuments(compiled, script, host, { ...plain, ...variables });
      const [setScore, setValue] = [instance.setter('_score'), instance.setter('_value')];
      return (doc, score = 0, value = null) => {
        host.doc = doc;
        if (needsScores) setScore(context === 'aggs' ? doubleValue(score) : score);
        if (needsValue) setValue(value);
        return instance.run() as Results[Context];
      };
    },
  };
}
