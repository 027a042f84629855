// An error response, as the few lines in it that say what went wrong.
import { type ExactJson, exactJsonAt } from '../../../syntax';
import { listAt, textAt } from './json';

export interface Cause {
  readonly type?: string;
  readonly reason: string;
  /** A script's line, and under it a pointer to the place. */
  readonly scriptStack?: string;
}

/** Outermost first. `all shards failed` says nothing by itself, so the shard's own error follows it. */
export function readCauses(response: ExactJson | undefined): Cause[] {
  const error = exactJsonAt(response, 'error');
  if (typeof error === 'string') return [{ reason: error }];
  const [outer, ...inner] = chainOf(error);
  if (!outer) return [];
  const ofShard = chainOf(exactJsonAt(error, 'failed_shards', 0, 'reason'));
  const roots = (listAt(error, 'root_cause') ?? []).flatMap(chainOf);
  const causes = [outer, ...ofShard, ...inner, ...roots];
  return causes.filter((cause, at) => causes.findIndex(({ reason }) => reason === cause.reason) === at);
}

function chainOf(error: ExactJson | undefined): Cause[] {
  if (!(error instanceof Map)) return [];
  const cause = {
    type: textAt(error, 'type'),
    reason: textAt(error, 'reason') ?? textAt(error, 'type') ?? '',
    scriptStack: listAt(error, 'script_stack')?.join('\n') || undefined,
  };
  return [cause, ...chainOf(error.get('caused_by'))];
}
