// How a search reports the shards and clusters that could not answer.
import { EngineError } from '../common';
import type { Output, OutputObject } from '../json';
import { nameOf, type SearchTargets, type ShardTarget } from './targets';

const SEARCH_FAILED = 'search_phase_execution_exception';

export interface ShardFailure {
  readonly target?: ShardTarget;
  readonly error: EngineError;
}

export function searchFailed(failures: readonly ShardFailure[], reason = 'all shards failed'): EngineError {
  const [{ error }] = failures;
  if (error.type === SEARCH_FAILED) return error;
  const shown = distinct(failures);
  // Only an error that is Java's own, and not Elasticsearch's, is repeated as the cause.
  const isJavas = /^(illegal_\w+|number_format|search_context_missing)_exception$/.test(error.type);
  return new EngineError(error.status, SEARCH_FAILED, reason, {
    details: { phase: 'query', grouped: true, failed_shards: shown.map(describeFailure) },
    causedBy: isJavas ? error : undefined,
    rootCauses: shown.flatMap((failure) => failure.error.rootCauses()),
  });
}

/** For what goes wrong while the shards' answers are put together. */
export function mergeFailed(cause: EngineError): EngineError {
  const details = { phase: 'rank-feature', grouped: true, failed_shards: [] };
  return new EngineError(cause.status, SEARCH_FAILED, '', { details, causedBy: cause, rootCauses: [] });
}

export function describeShards(total: number, failures: readonly ShardFailure[]): OutputObject {
  const failed = failures.length;
  const listed = failed > 0 ? distinct(failures).map(describeFailure) : undefined;
  return { total, successful: total - failed, skipped: 0, failed, failures: listed };
}

export function describeClusters(
  { shards, clusters }: SearchTargets,
  failures: readonly ShardFailure[],
  took: number,
): Output {
  if (!clusters) return undefined;
  const details = new Map<string, OutputObject>();
  for (const { remote, expression, failure } of clusters) {
    const total = shards.filter((shard) => shard.remote === remote).length;
    const own = failure ? [{ error: failure }] : failures.filter(({ target }) => target?.remote === remote);
    const status = own.length === 0 ? 'successful' : own.length < total ? 'partial' : 'skipped';
    const answered = status !== 'skipped';
    details.set(remote ?? '(local)', {
      status,
      indices: expression,
      took: answered ? took : undefined,
      timed_out: false,
      _shards: answered ? { ...describeShards(total, own), failures: undefined } : undefined,
      failures: own.length > 0 ? distinct(own).map(describeFailure) : undefined,
    });
  }
  const count = (status: string): number => [...details.values()].filter((part) => part.status === status).length;
  const [successful, skipped, partial] = ['successful', 'skipped', 'partial'].map(count);
  return { total: clusters.length, successful, skipped, running: 0, partial, failed: 0, details };
}

/** The same failure on several shards of an index is shown once. */
function distinct(failures: readonly ShardFailure[]): ShardFailure[] {
  const seen = new Set<string>();
  return failures.filter(
    ({ target, error }) => seen.size < seen.add(`${target && nameOf(target)}/${error.reason}`).size,
  );
}

function describeFailure({ target, error }: ShardFailure): Output {
  if (!target) return { shard: -1, index: null, reason: error.describe() };
  const isAboutIndex = error.type === 'query_shard_exception';
  const reason = { ...error.describe(), ...(isAboutIndex && target.index.errorDetails()) };
  return { shard: target.shard.number, index: nameOf(target), node: target.cluster.nodes[0].id, reason };
}
