import { illegalArgument } from '../../common';
import type { Definition, Pipeline } from '../aggregation';
import { missingMembers } from '../errors';
import { singleValue } from '../metrics/metric';
import { readerOf } from '../options';
import { pathSteps } from '../paths';
import { extentOf } from '../values/entries';
import { isPresent, valueInBucket } from './bucket-paths';
import { parentProblems, pathProblems, readFormat, requireSeveralBuckets } from './pipeline';

type Method = (values: Float64Array) => (value: number) => number;

const rescale =
  (top: number): Method =>
  (values) => {
    const { min, max } = extentOf(values);
    return (value) => (top * (value - min)) / (max - min);
  };

const shareOf =
  (weigh: (value: number) => number): Method =>
  (values) => {
    const total = values.reduce((sum, value) => sum + weigh(value), 0);
    return (value) => weigh(value) / total;
  };

const aroundMean =
  (spread: (values: Float64Array, mean: number) => number): Method =>
  (values) => {
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    const width = spread(values, mean);
    return (value) => (value - mean) / width;
  };

const METHODS = new Map<string, Method>([
  ['rescale_0_1', rescale(1)],
  ['rescale_0_100', rescale(100)],
  ['percent_of_sum', shareOf((value) => value)],
  ['softmax', shareOf(Math.exp)],
  ['mean', aroundMean((values) => extentOf(values).max - extentOf(values).min)],
  [
    'z-score',
    aroundMean((values, mean) =>
      Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length),
    ),
  ],
]);

export function parseNormalize(definition: Definition): Pipeline {
  const reader = readerOf(definition);
  const [format, name, paths] = [readFormat(reader), reader.string('method'), reader.strings('buckets_path')];
  reader.finish();
  if (name === undefined || !paths?.length) throw missingMembers(name === undefined ? 'method' : 'buckets_path');
  const method = METHODS.get(name);
  if (!method) throw illegalArgument(`invalid method [${name}]`);
  const steps = pathSteps(paths[0]);
  return {
    shape: 'pipeline',
    paths,
    problems: (siblings) => [...pathProblems(paths, siblings), ...parentProblems(definition)],
    apply(parent) {
      requireSeveralBuckets(parent, definition);
      const values = parent.buckets.map((bucket) => valueInBucket(bucket, steps, 'skip') ?? NaN);
      const normalize = method(Float64Array.from(values.filter(isPresent)));
      parent.buckets.forEach(({ children }, at) =>
        children.set(definition.name, singleValue('simple_value', normalize(values[at]), format)),
      );
    },
  };
}
