import { illegalArgument } from '../common';
import type { Parameters } from '../rest/request';

/** `wait_for` refreshes too, as there is no later refresh to wait for, but the response does not say it was forced. */
export interface RefreshPolicy {
  readonly refreshes: boolean;
  readonly isForced: boolean;
}

export function readRefreshPolicy(parameters: Parameters): RefreshPolicy {
  const value = parameters.string('refresh') ?? 'false';
  if (!['', 'true', 'false', 'wait_for'].includes(value))
    throw illegalArgument(`Unknown value for refresh: [${value}].`);
  return { refreshes: value !== 'false', isForced: value === '' || value === 'true' };
}
