// The sorts that need no field: by score, and by order of indexing.
import { ObjectReader, toDouble } from '../../common';
import { float, type JsonObject } from '../../json';
import { type BoundSort, isDescending, type Sort } from './sort';

const SCORE: BoundSort = {
  type: 'FLOAT',
  valueOf: (_doc, score) => score,
  show: (value) => float(Number(value)),
  read: (value) => Math.fround(toDouble(value)),
};

export const BY_RELEVANCE: Sort = { name: '_score', descending: true, needsScores: true, bind: () => SCORE };

export function parseScoreSort(body: JsonObject): Sort {
  return (readOrder('_score', body) ?? true) ? BY_RELEVANCE : { ...BY_RELEVANCE, descending: false };
}

export function parseDocSort(body: JsonObject): Sort {
  return { name: '_doc', descending: readOrder('field_sort', body) ?? false, bind: () => positionSort('INT', 0) };
}

export function parseShardDocSort(body: JsonObject): Sort {
  return {
    name: '_shard_doc',
    descending: readOrder('field_sort', body) ?? false,
    bind: (_context, shardOrder) => positionSort('LONG', shardOrder * 2 ** 32),
  };
}

function positionSort(type: BoundSort['type'], base: number): BoundSort {
  return { type, valueOf: (doc) => base + doc, show: (value) => value, read: toDouble };
}

function readOrder(name: string, body: JsonObject): boolean | undefined {
  const reader = new ObjectReader(name, body);
  const descending = reader.converted('order', isDescending);
  if (name === 'field_sort') reader.accept('unmapped_type', 'missing');
  reader.finish();
  return descending;
}
