// The functions that `moving_fn` offers for a window of values.
import type { Classes } from '../types';
import type { JavaArray } from '../values/lists';
import { doublesOf } from './documents';
import { fail, inPackage } from './support';

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const present = (array: JavaArray): number[] => doublesOf(array).filter((value) => !Number.isNaN(value));

/** Gives NaN for a window without values. */
function over(
  compute: (values: number[], ...options: number[]) => number,
): (array: JavaArray, ...options: number[]) => number {
  return (array, ...options) => (present(array).length === 0 ? NaN : compute(present(array), ...options));
}

export const movingFunctionClasses = (): Classes => ({
  MovingFunctions: inPackage('org.elasticsearch.search.aggregations.pipeline')('', () => ({
    'static double max(double[])': over((values) => values.reduce((left, right) => Math.max(left, right))),
    'static double min(double[])': over((values) => values.reduce((left, right) => Math.min(left, right))),
    'static double sum(double[])': (array: JavaArray) => sum(present(array)),
    'static double unweightedAvg(double[])': over((values) => sum(values) / values.length),
    'static double stdDev(double[],double)': over((values, mean) =>
      Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / values.length),
    ),
    // Elasticsearch starts the total of the weights at 1.
    'static double linearWeightedAvg(double[])': over(
      (values) => sum(values.map((value, at) => value * (at + 1))) / (1 + sum(values.map((_, at) => at + 1))),
    ),
    'static double ewma(double[],double)': over((values, alpha) =>
      values.reduce((average, value) => value * alpha + average * (1 - alpha)),
    ),
    'static double holt(double[],double,double)': over(holt),
    'static double holtWinters(double[],double,double,double,int,boolean)': over(holtWinters),
  })),
});

function holt([first, ...rest]: number[], alpha: number, beta: number): number {
  let [level, trend] = [first, 0];
  for (const value of rest) {
    const next = alpha * value + (1 - alpha) * (level + trend);
    [level, trend] = [next, beta * (next - level) + (1 - beta) * trend];
  }
  return level;
}

function holtWinters(
  given: number[],
  alpha: number,
  beta: number,
  gamma: number,
  period: number,
  multiplies: number,
): number {
  if (period < 1 || given.length < period * 2) {
    fail(
      `Holt-Winters aggregation requires at least (2 * period == ${2 * period}) data-points to function.  ` +
        `Only [${given.length}] were provided.`,
    );
  }
  // A multiplicative model cannot take a zero.
  const values = given.map((value) => value + (multiplies ? 1e-10 : 0));
  const firstSeason = values.slice(0, period);
  let level = sum(firstSeason) / period;
  // The trend starts at 0, as in Elasticsearch, and not at the difference between the first two seasons.
  let trend = 0;
  const seasonal = firstSeason.map((value) => (level === 0 ? 0 : value / level));
  for (let at = period; at < values.length; at++) {
    const [value, season] = [values[at], seasonal[at - period]];
    const next = alpha * (multiplies ? value / season : value - season) + (1 - alpha) * (level + trend);
    seasonal[at] = gamma * (multiplies ? value / (level + trend) : value - (level - trend)) + (1 - gamma) * season;
    [level, trend] = [next, beta * (next - level) + (1 - beta) * trend];
  }
  const season = seasonal[values.length - period];
  return multiplies ? (level + trend) * season : level + trend + season;
}
