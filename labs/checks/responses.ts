// Checks on responses: the last one, or that of a request which the answer had to make.

import type { CheckOf } from '../format/schema';
import { type JsonObject, sameValue, valuesAt } from '../json';
import { type Exchange, failureOf } from '../replay/exchange';
import { isRead, routeOf, wildcardToRegExp } from '../replay/routes';
import { type Checker, type Scene, Unobservable } from './checker';
import { judgePaths, judgeValue } from './matchers';
import { counted, firstFault, quote } from './wording';

export const expectChecker: Checker<CheckOf<'expect'>, Exchange> = {
  readsLast: true,
  observe: (_, scene) => requireLast(scene),
  judge: (check, exchange) => judgeResponse(exchange, check.expect),
};

export const sameChecker: Checker<CheckOf<'same'>, Exchange> = {
  compares: true,
  readsLast: true,
  observe: (_, scene) => requireLast(scene),
  judge: (check, seen, wanted) =>
    judgeResponse(seen, {}) ??
    firstFault(check.same, (path) => {
      const [values, right] = [seen, wanted].map(({ body }) => valuesAt(body, path));
      if (values.length === 0) return `The response to ${titleOf(seen)} has no \`${path}\`.`;
      const show = (list: unknown[]): string => quote(path.includes('*') ? list : list[0]);
      return sameValue(values, right)
        ? undefined
        : `After ${titleOf(seen)}, \`${path}\` is ${show(values)}, and should be ${show(right)}.`;
    }),
};

export const usedChecker: Checker<CheckOf<'used'>, readonly Exchange[]> = {
  observe: (_, scene) => scene.answer.filter((exchange) => failureOf(exchange) === undefined),
  judge(check, exchanges) {
    const [methods, route] = check.used.split(/\s+/);
    const fits = ({ request }: Exchange): boolean =>
      methods.split('|').includes(request.method) && wildcardToRegExp(route.replace(/^\//, '')).test(routeOf(request));
    const uses = exchanges.filter(fits);
    const other = exchanges.find((exchange) => !fits(exchange) && !isTrial(exchange));
    if (uses.length === 0) return 'The kind of request that the task asks for was not made, or did not succeed.';
    if (check.only && other) return `${titleOf(other)} makes a change of its own, apart from the rest.`;
    if (check.times !== undefined && uses.length !== check.times) {
      return `The answer has ${counted(uses.length, 'request')} like ${titleOf(uses[0])}, and should have ${check.times}.`;
    }
    const faults = uses.map((exchange) => judgeResponse(exchange, check.gives ?? {}));
    return faults.includes(undefined) ? undefined : faults.at(-1);
  },
};

/** Reading, and adding a document to try the answer with, are no part of the change that a task asks for. */
function isTrial({ request }: Exchange): boolean {
  const addsDocuments = request.method !== 'DELETE' && /(^|\/)_(doc|create|bulk|refresh)(\/|$)/.test(routeOf(request));
  return addsDocuments || isRead(request);
}

function requireLast({ last }: Scene): Exchange {
  if (last) return last;
  throw new Unobservable('There is no response to judge.');
}

function judgeResponse(exchange: Exchange, { $status: status, ...paths }: JsonObject): string | undefined {
  const failure = failureOf(exchange);
  const statusFault = status === undefined ? undefined : judgeValue('the status', exchange.status, status);
  if (failure && (status === undefined || statusFault)) return `${titleOf(exchange)} failed: ${failure}`;
  const fault = statusFault ?? judgePaths(exchange.body, paths);
  return fault && `After ${titleOf(exchange)}, ${fault}`;
}

function titleOf({ request }: Exchange): string {
  return `\`${request.method} ${routeOf(request)}\``;
}
