// `search.max_buckets`, which bounds the size of a response.
import type { Cluster } from '../cluster';
import { EngineError } from '../common';

const DEFAULT_BUCKET_LIMIT = 65_536;

export function bucketLimit(cluster: Cluster): number {
  return cluster.settings.integer('search.max_buckets') ?? DEFAULT_BUCKET_LIMIT;
}

export function tooManyBuckets(limit: number, count?: number): EngineError {
  const actual = count === undefined ? 'this number of buckets was exceeded' : `was [${count}]`;
  const reason =
    `Trying to create too many buckets. Must be less than or equal to: [${limit}] but ${actual}. ` +
    'This limit can be set by changing the [search.max_buckets] cluster level setting.';
  return new EngineError(400, 'too_many_buckets_exception', reason, { details: { max_buckets: limit } });
}
