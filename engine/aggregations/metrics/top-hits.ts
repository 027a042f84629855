import { illegalArgument } from '../../common';
import { isNumber, type OutputObject, parseJson, stringifyJson } from '../../json';
import { valuesAtPath } from '../../search/source-filter';
import type { ShardMatches } from '../../search/hits';
import { parseTopHits } from '../../search/top-hits';
import type { Aggregator, Definition, Slice } from '../aggregation';
import { noHitsAsked } from '../errors';
import { unknownProperty } from '../pipelines/bucket-paths';

export function parseTopHitsAggregation({ name, body, context }: Definition): Aggregator {
  const list = parseTopHits(body, context);
  return {
    shape: 'metric',
    needsScores: list.needsScores,
    check(shard) {
      list.check(shard, name);
      if (list.from + list.size === 0) throw noHitsAsked();
    },
    async run(slices) {
      const hits = await list.run(slices.map((slice) => matchesOf(slice, list.needsScores)));
      return {
        shape: 'metric',
        typeName: 'top_hits',
        metric(key) {
          if (key === name) return undefined;
          if (list.size === 1) return propertyOfHit(hits, key, name);
          throw illegalArgument(`property paths for top_hits [${name}] require configuring it with size to 1`);
        },
        render: () => ({ hits }),
      };
    },
  };
}

export function matchesOf({ shard, docs, scoreOf }: Slice, needsScores: boolean): ShardMatches {
  const scores = needsScores ? new Float32Array(docs.length).map((_, at) => scoreOf(docs[at])) : 1;
  return { ...shard, matches: { docs, scores } };
}

/** `_score`, `_sort` or `_source.field`. */
function propertyOfHit(hits: OutputObject, key: string, name: string): unknown {
  if (!/^_(score$|sort$|source\.)/.test(key)) throw unknownProperty(name, key);
  const shown = parseJson(stringifyJson(hits));
  if (valuesAtPath(shown, 'hits._index').length === 0) return NaN;
  const value = valuesAtPath(shown, `hits.${key === '_sort' ? 'sort' : key}`).at(0);
  if (value === undefined && key.startsWith('_source')) throw unknownProperty(name, key);
  const first = key === '_sort' && Array.isArray(value) ? value[0] : value;
  return isNumber(first) ? Number(first) : (first ?? NaN);
}
