import type { Output, OutputObject } from '../json';
import type { Bucket, Members, Node, Result } from './aggregation';

export function renderLevel(level: readonly Node[], results: ReadonlyMap<string, Result>, typed: boolean): Members {
  return addChildren(new Map(), level, results, typed);
}

function addChildren(
  members: Members,
  level: readonly Node[],
  results: ReadonlyMap<string, Result>,
  typed: boolean,
): Members {
  for (const [name, result] of results) {
    const node = level.find((candidate) => candidate.name === name);
    if (node) members.set(typed ? `${result.typeName}#${name}` : name, renderResult(node, result, typed));
  }
  return members;
}

function renderResult({ meta, children }: Node, result: Result, typed: boolean): Output {
  if (result.shape === 'metric') return meta ? { meta, ...result.render() } : result.render();
  const render = (bucket: Bucket, head?: OutputObject): Output => {
    const members: Members = new Map();
    for (const key in head) members.set(key, head[key]);
    members.set('doc_count', bucket.docCount);
    for (const key in bucket.tail) members.set(key, bucket.tail[key]);
    return addChildren(members, children, bucket.children, typed);
  };
  if (result.shape === 'single-bucket') return render(result.buckets[0], { meta, ...result.head });
  const buckets = result.keyed
    ? new Map(result.buckets.map((bucket) => [bucket.label, render(bucket, bucket.head)]))
    : result.buckets.map((bucket) => render(bucket, bucket.head));
  return { meta, ...result.head, buckets, ...result.tail };
}
