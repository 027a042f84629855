import { numberFormat } from '../common';
import type { Query } from './query';
import { BooleanQuery } from './scoring/boolean';

/** Only a boolean query has optional clauses to count; any other is left as it is. */
export function withMinimumShouldMatch(query: Query, rule: string | undefined): Query {
  if (rule === undefined || !(query instanceof BooleanQuery)) return query;
  const minimum = minimumShouldMatch(query.clauses.filter(({ occur }) => occur === 'should').length, rule);
  return minimum > 0 ? new BooleanQuery(query.clauses, minimum) : query;
}

/** Reads `2`, `-1`, `75%`, `-25%` and conditions such as `2<-25% 9<-3`. */
export function minimumShouldMatch(optional: number, written: string): number {
  const rule = written.trim();
  if (rule.includes('<')) {
    let minimum = optional;
    for (const condition of rule.replace(/\s*<\s*/g, '<').split(' ')) {
      const [above, then = ''] = condition.split('<');
      if (optional <= wholeNumber(above)) break;
      minimum = minimumShouldMatch(optional, then);
    }
    return minimum;
  }
  const amount = rule.includes('%')
    ? Math.fround(optional * wholeNumber(rule.slice(0, -1)) * Math.fround(0.01))
    : wholeNumber(rule);
  return Math.max(0, Math.trunc(amount) + (amount < 0 ? optional : 0));
}

function wholeNumber(text: string): number {
  if (!/^[-+]?\d+$/.test(text)) throw numberFormat(text);
  return Number(text);
}
