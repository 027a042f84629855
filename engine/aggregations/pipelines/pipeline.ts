// What the pipeline aggregations share.
import { illegalArgument, type ObjectReader, parsingError } from '../../common';
import { positionOf } from '../../json';
import { DOUBLE_FORMAT, patternFormat, type ValueFormat } from '../../mapping';
import { type BucketResult, type Definition, isPipeline, type Node, type Pipeline } from '../aggregation';
import { parsePath } from '../paths';
import { classNameOf, pathProblem } from './bucket-paths';

export function readFormat(reader: ObjectReader): ValueFormat {
  return reader.converted('format', (pattern) => patternFormat(String(pattern))) ?? DOUBLE_FORMAT;
}

/** `kind` is how the error calls the aggregation, with a space after it. */
export function missingField({ name, body }: Definition, key: string, kind = ''): never {
  throw parsingError(`Missing required field [${key}] for ${kind}aggregation [${name}]`, positionOf(body));
}

export function pathProblems(paths: readonly string[], siblings: readonly Node[]): string[] {
  return paths.flatMap((path) => pathProblem(path, siblings) ?? []).slice(0, 1);
}

export function parentProblems({ type, name, parent }: Definition): string[] {
  return parent ? [] : [`${type} aggregation [${name}] must be declared inside of another aggregation`];
}

export function requireSeveralBuckets(parent: BucketResult, { name }: Definition): void {
  if (parent.shape === 'multi-bucket') return;
  throw illegalArgument(
    `Expected a multi bucket aggregation but got [${classNameOf(parent)}] for aggregation [${name}]`,
  );
}

/** The pipelines of one level as written, except that each comes after those that it reads. */
export function inOrderOfNeed(level: readonly Node[]): { ordered: Set<Node<Pipeline>>; problems: string[] } {
  const pipelines = level.filter(isPipeline);
  const ordered = new Set<Node<Pipeline>>();
  const problems: string[] = [];
  const visit = (node: Node<Pipeline>, waiting: readonly Node[]): void => {
    if (waiting.includes(node)) problems.push(`Cyclical dependency found with pipeline aggregator [${node.name}]`);
    if (waiting.includes(node) || ordered.has(node)) return;
    for (const path of node.step.paths) {
      const needed = pipelines.find(({ name }) => name === parsePath(path)[0].name);
      if (needed) visit(needed, [...waiting, node]);
    }
    ordered.add(node);
  };
  for (const node of pipelines) visit(node, []);
  return { ordered, problems };
}
