// Compares one aggregation of the solution with whichever aggregation of the answer comes closest to it.

import type { CheckOf } from '../format/schema';
import { at, sameMembers, sameValue } from '../json';
import { type Checker, requireSearch } from './checker';
import { firstInversion, ranksOf } from './ranking';
import { type Point, type Series, seriesOf, unwrapped } from './series';
import { firstFault, quote, surplusAndLack } from './wording';

type AggregationCheck = CheckOf<'aggregation'>;

interface KeyedPoint extends Point {
  readonly key: string;
}

export const aggregationChecker: Checker<AggregationCheck, Series[]> = {
  compares: true,
  needsSearch: true,
  observe: (_, scene) => seriesOf(at(requireSearch(scene).response, 'aggregations')),
  judge(check, seen, wanted) {
    if (seen.length === 0) return 'The response has no aggregation with any result.';
    const targets = select(wanted, check.aggregation);
    if (targets.length === 0) return `There is no aggregation at ${check.aggregation}.`;
    return firstFault(targets, (target) => judgeSeries(check, target, seen, wanted));
  },
};

/** A path without a leaf stands for the aggregation's buckets or its one value, or else for all its values. */
function select(all: readonly Series[], path: string): Series[] {
  const [, names, leaf] = /^((?:.*>)?[^.>]*)(?:\.(.*))?$/.exec(path) ?? [];
  const own = all.filter((series) => series.names.join('>') === names);
  const chosen = own.filter((series) => series.leaf === (leaf ?? 'value'));
  return leaf !== undefined || chosen.length > 0 ? chosen : own;
}

function judgeSeries(check: AggregationCheck, target: Series, seen: Series[], wanted: Series[]): string | undefined {
  const given =
    check.named === true ? target.names : target.names.filter((name) => [check.named].flat().includes(name));
  const named = seen.filter((series) => hasNames(series, given, target));
  if (named.length === 0)
    return `There is no aggregation named ${given.map(inBackticks).join(' that holds ')}, or it came back empty.`;
  const candidates = [...named, ...named.flatMap(unwrapped)]
    .filter(
      (series) => depthOf(series) === depthOf(target) && (series.leaf === 'buckets') === (target.leaf === 'buckets'),
    )
    .sort((first, second) => likeness(check, second, target) - likeness(check, first, target));
  if (candidates.length === 0)
    return `The response has no such ${describeShape(target)}.${describeSplit(named, target)}`;
  const faults = candidates.map(
    (series) => compare(check, series, target) ?? compareOrder(check, series, target, wanted),
  );
  return faults.includes(undefined) ? undefined : `In ${inBackticks(labelOf(candidates[0]))}: ${faults[0]}`;
}

/** Other aggregations may stand between the named ones, as a `filter` does that the solution does without. */
function hasNames(series: Series, given: readonly string[], target: Series): boolean {
  if (given.at(-1) === target.names.at(-1) && series.names.at(-1) !== given.at(-1)) return false;
  return series.names.reduce((found, name) => (name === given[found] ? found + 1 : found), 0) === given.length;
}

function depthOf(series: Series): number {
  return series.points[0].keys.length;
}

function describeShape(target: Series): string {
  const levels = depthOf(target) - (target.leaf === 'buckets' ? 1 : 0);
  const where = ['at its top level', 'inside each bucket'][levels] ?? `inside ${levels} levels of buckets`;
  return `${target.leaf === 'buckets' ? 'buckets' : 'metric'} ${where}`;
}

function describeSplit(named: readonly Series[], target: Series): string {
  const split = named.find((series) => series.leaf === target.leaf && depthOf(series) > depthOf(target));
  return split ? ` ${inBackticks(labelOf(split))} is split over more buckets than the task asks for.` : '';
}

/** Picks the series that the learner most likely meant, for the message. */
function likeness(check: AggregationCheck, series: Series, target: Series): number {
  const right = new Map(pointsOf(check, target).map(({ key, value }) => [key, value]));
  const points = pointsOf(check, series).filter(({ key }) => right.has(key));
  const equal = points.filter(({ key, value }) => sameValue(value, right.get(key)));
  const sameName = series.names.at(-1) === target.names.at(-1);
  return Math.sign(points.length) + equal.length / right.size + Number(sameName) + Number(series.leaf === target.leaf);
}

function pointsOf(check: AggregationCheck, series: Series): KeyedPoint[] {
  return series.points
    .filter((point) => check.empty || !point.empty)
    .map((point) => ({
      ...point,
      key: JSON.stringify(point.keys.map((key) => key[check.keys === 'text' ? 'text' : 'value'])),
    }));
}

function compare(check: AggregationCheck, series: Series, target: Series): string | undefined {
  const [points, right] = [pointsOf(check, series), pointsOf(check, target)];
  if (check.keys === 'ignore') {
    const [values, rightValues] = [points, right].map((list) => list.map(({ value }) => value));
    return sameMembers(values, rightValues)
      ? undefined
      : `the values are ${quote(values)}, and should be ${quote(rightValues)}.`;
  }
  const found = new Map(points.map((point) => [point.key, point]));
  const rightKeys = new Set(right.map(({ key }) => key));
  // Which buckets there are is judged with their counts, so that one mistake does not fail every metric too.
  const surplus = target.leaf === 'buckets' ? points.filter(({ key }) => !rightKeys.has(key)) : [];
  const lacking = right.filter(({ key, value }) => !found.has(key) && value !== null);
  const judgesValues = target.leaf !== 'buckets' || check.counts !== false;
  return (
    surplusAndLack('bucket', { surplus, lacking }, describeBucket) ??
    firstFault(judgesValues ? right : [], (point) => compareValue(found.get(point.key)?.value, point, target))
  );
}

function compareValue(value: unknown, right: Point, target: Series): string | undefined {
  if (sameValue(value, right.value)) return undefined;
  const what = target.leaf === 'buckets' ? 'count' : 'value';
  const where = right.keys.length > 0 ? ` for ${describeBucket(right)}` : '';
  return `the ${what}${where} is ${quote(value)}, and should be ${quote(right.value)}.`;
}

function compareOrder(check: AggregationCheck, series: Series, target: Series, wanted: Series[]): string | undefined {
  if (check.order === undefined) return undefined;
  const [metric = target] = select(wanted, `${target.names.join('>')}>${check.order}`);
  const sortValues = new Map(
    pointsOf(check, metric).map(({ key, value }) => [key, check.order === 'key' ? key : value]),
  );
  const parentOf = (point: Point): string => JSON.stringify(point.keys.slice(0, -1).map((key) => key.value));
  const points = pointsOf(check, series);
  return firstFault(new Set(points.map(parentOf)), (parent) => {
    const siblings = (list: KeyedPoint[]): KeyedPoint[] => list.filter((point) => parentOf(point) === parent);
    const ranks = ranksOf(siblings(pointsOf(check, target)).map(({ key }) => ({ key, sortedBy: sortValues.get(key) })));
    const pair = firstInversion(siblings(points), ranks);
    return pair && `${describeBucket(pair[0])} comes before ${describeBucket(pair[1])}, and belongs after it.`;
  });
}

function describeBucket(point: Point): string {
  return point.keys.map((key) => JSON.stringify(key.text)).join(' > ');
}

function labelOf({ names, leaf }: Series): string {
  return names.join(' > ') + (['value', 'buckets'].includes(leaf) ? '' : `.${leaf}`);
}

function inBackticks(name: string): string {
  return `\`${name}\``;
}
