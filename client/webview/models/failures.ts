// Failures that hide inside a response whose status is 200.
import { type ExactJson, exactJsonAt } from '../../../syntax';
import { listAt, numberAt, searchResponseOf, textAt, textOf } from './json';

/** An error object on one line, with its chain of causes. */
export function describeError(error: ExactJson): string {
  if (!(error instanceof Map)) return textOf(error);
  const own = [textAt(error, 'type'), textAt(error, 'reason')].filter(Boolean).join(': ');
  const cause = error.get('caused_by');
  return cause ? `${own} ← ${describeError(cause)}` : own;
}

export function hiddenFailures(body: ExactJson | undefined): string[] {
  const response = searchResponseOf(body);
  const failedShards = numberAt(response, '_shards', 'failed') ?? 0;
  const shardCause = exactJsonAt(response, '_shards', 'failures', 0, 'reason');
  const documentFailures = listAt(body, 'failures') ?? [];
  const searches = listAt(body, 'responses') ?? [];
  const failedSearches = searches.flatMap((search, at) => {
    const error = exactJsonAt(search, 'error');
    return error ? [`Search ${at + 1} of ${searches.length} failed. ${describeError(error)}`] : [];
  });
  const skippedClusters = numberAt(response, '_clusters', 'skipped') ?? 0;
  return [
    exactJsonAt(response, 'timed_out') === true && 'The request timed out, so this result may be incomplete.',
    exactJsonAt(body, 'is_running') === true && 'The search is still running, so this result is incomplete.',
    skippedClusters > 0 && `Clusters skipped: ${skippedClusters}. Their documents are missing from this result.`,
    failedShards > 0 &&
      `Shards failed: ${failedShards}. This result is incomplete. ${shardCause ? describeError(shardCause) : ''}`.trim(),
    documentFailures.length > 0 &&
      `Failures: ${documentFailures.length}. The first: ${describeFailure(documentFailures[0])}`,
    ...failedSearches,
  ].filter((notice) => notice !== false);
}

function describeFailure(failure: ExactJson): string {
  return describeError(exactJsonAt(failure, 'cause') ?? exactJsonAt(failure, 'reason') ?? textOf(failure));
}
