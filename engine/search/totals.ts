import { isObject, type Output } from '../json';
import type { Parameters } from '../rest/request';

/** Its own class, so that `rest_total_hits_as_int` can find every total in a response. */
export class TotalHits extends Map<string, Output> {
  constructor(
    readonly count: number,
    relation: 'eq' | 'gte' = 'eq',
  ) {
    super([
      ['value', count],
      ['relation', relation],
    ]);
  }
}

export function withTotalsAsAsked<Response extends Output>(response: Response, parameters: Parameters): Response {
  return parameters.boolean('rest_total_hits_as_int') ? (withPlainTotals(response) as Response) : response;
}

function withPlainTotals(value: Output): Output {
  if (value instanceof TotalHits) return value.count;
  if (Array.isArray(value)) return value.map(withPlainTotals);
  if (typeof value !== 'object' || value === null || isObject(value)) return value;
  if (value instanceof Map) return new Map([...value].map(([key, member]) => [key, withPlainTotals(member)]));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withPlainTotals(member)]));
}
