/** The order in which a Java `HashMap` gives these keys, which some of Elasticsearch's lists follow. */
export function inHashOrder(keys: Iterable<string>): string[] {
  const distinct = [...new Set(keys)];
  let buckets = 16;
  while (distinct.length > buckets * 0.75) buckets *= 2;
  const bucketOf = (key: string): number => {
    let hash = 0;
    for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) | 0;
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return distinct.sort((left, right) => bucketOf(left) - bucketOf(right));
}
