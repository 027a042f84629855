// The steps of a run, in order.
import { type Directive, endWithDirectives, type RequestFile, type RequestNode } from '../../syntax';
import type { RunStep } from './types';

/** For the given requests, each after the `@advance` and `@load` lines above it; without any, for the whole file. */
export function planRun(file: RequestFile, requests?: readonly RequestNode[]): RunStep[] {
  const steps = (requests ?? file.requests).flatMap((node): RunStep[] => [
    ...actionSteps(node.directives),
    { line: node.line, title: `${node.method} ${node.url}`.trim(), node },
  ]);
  if (requests) return steps;
  const last = file.requests.at(-1);
  return [...steps, ...actionSteps(file.directives.filter(({ start }) => !last || start >= endWithDirectives(last)))];
}

function actionSteps(directives: readonly Directive[]): RunStep[] {
  return directives
    .filter(({ name }) => name === 'advance' || name === 'load')
    .map((directive) => ({ line: directive.line, title: `@${directive.name} ${directive.argument}`, directive }));
}
