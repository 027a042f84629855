// The indices that an administrative request names.
import { type Index, requireAccess, resolveIndices, type ResolveOptions, SEARCH_DEFAULTS } from '../cluster';
import { compareText, illegalArgument, isPattern, splitCommas } from '../common';
import type { Output } from '../json';
import type { RestRequest } from '../rest/request';

/** A pattern finds open indices, and a name may be that of a closed one. */
export const OPEN_OR_CLOSED: ResolveOptions = { ...SEARCH_DEFAULTS, forbidClosed: false };
export const EVERY_STATE: ResolveOptions = { ...OPEN_OR_CLOSED, expand: ['open', 'closed', 'hidden'] };

/** In order of name. */
export function targetIndices({ cluster, parameters }: RestRequest, defaults: ResolveOptions): Index[] {
  return resolveIndices(cluster, parameters.string('index'), parameters.resolveOptions(defaults))
    .map(({ index }) => index)
    .sort((left, right) => compareText(left.name, right.name));
}

export function readableIndices(request: RestRequest, defaults: ResolveOptions): Index[] {
  const indices = targetIndices(request, defaults);
  for (const index of indices) requireAccess(index, 'metadata_read');
  return indices;
}

export function byIndexName(indices: readonly Index[], describe: (index: Index) => Output): Map<string, Output> {
  return new Map(indices.map((index) => [index.name, describe(index)]));
}

/** Deleting, closing and blocking take no patterns, unless `action.destructive_requires_name` is switched off. */
export function rejectDestructivePatterns({ cluster, parameters }: RestRequest): void {
  const names = splitCommas(parameters.string('index'));
  if (cluster.settings.boolean('action.destructive_requires_name') === false || names.join() === '*,-*') return;
  if (names.length === 0 || names.some((name) => name === '_all' || isPattern(name))) {
    throw illegalArgument('Wildcard expressions or all indices are not allowed');
  }
}
