import { illegalArgument } from '../../common';
import { isNumber } from '../../json';
import { compileScriptedMetric, parseScript, type ScriptedMetric, toJson, type Value } from '../../scripting';
import { type Aggregator, type Definition, mapInTurn, type Slice } from '../aggregation';
import { missingMembers } from '../errors';
import { readerOf } from '../options';
import { unknownProperty } from '../pipelines/bucket-paths';

export function parseScriptedMetric(definition: Definition): Aggregator {
  const { name, context } = definition;
  const reader = readerOf(definition);
  const [init, map, combine, reduce] = ['init', 'map', 'combine', 'reduce'].map((stage) => {
    const written = reader.value(`${stage}_script`);
    return written === undefined
      ? undefined
      : reader.within(`${stage}_script`, () => parseScript(written, context.task));
  });
  const params = reader.object('params');
  reader.finish();
  if (!map) throw missingMembers('map_script');
  let compiled: ScriptedMetric | undefined;
  const compile = (): ScriptedMetric => {
    if (!combine || !reduce)
      throw illegalArgument(`[${combine ? 'reduce' : 'combine'}Script] must not be null: [${name}]`);
    return (compiled ??= compileScriptedMetric(context.cluster, { init, map, combine, reduce, params }));
  };
  return {
    shape: 'metric',
    needsScores: true,
    check: compile,
    async run(slices) {
      const metric = compile();
      const states = await mapInTurn(slices, (slice) => stateOf(metric, slice));
      // A bucket that only fills a gap comes from no shard, and its one state is null.
      const value = toJson(metric.reduce(states.length > 0 ? states : [null]));
      return {
        shape: 'metric',
        typeName: 'scripted_metric',
        metric(key) {
          if (key === name) return undefined;
          if (key === 'value') return isNumber(value) ? Number(value) : value;
          throw unknownProperty(name, key);
        },
        render: () => ({ value }),
      };
    },
  };
}

async function stateOf(metric: ScriptedMetric, { shard, docs, scoreOf }: Slice): Promise<Value> {
  const state = metric.start(shard.context);
  await shard.context.task.inBatches(docs.length, (from, to) => {
    for (let at = from; at < to; at++) state.map(docs[at], metric.needsScores ? scoreOf(docs[at]) : 0);
  });
  return state.combine();
}
