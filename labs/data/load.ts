// Puts a data set into an index of any target.

import type { Target } from '../../syntax';
import { LabError } from '../errors';
import { call, failureOf } from '../replay/exchange';
import { blogs } from './blogs';
import type { DataSet } from './data-set';
import { orders } from './orders';
import { places } from './places';
import { products } from './products';
import { weblogs } from './weblogs';

export const SAMPLE_DATA: readonly DataSet[] = [blogs, weblogs, products, orders, places];
export const VISIBLE_SEED = 1;
const BATCH_SIZE = 1000;

export interface LoadOptions {
  readonly count?: number;
  /** The data set's name by default. */
  readonly index?: string;
  readonly seed?: number;
  /** Adds to an index that exists, with the mapping it has. Otherwise such an index is refused. */
  readonly intoExisting?: boolean;
  readonly signal?: AbortSignal;
}

/** Reads the argument of `# @load NAME [COUNT] [into INDEX]`. */
export function parseLoad(argument: string): { name: string; count?: number; index?: string } {
  const match = /^(\S+)(?:\s+([1-9]\d{0,6}))?(?:\s+into\s+(\S+))?$/.exec(argument);
  if (!match) throw new LabError('Write @load NAME [COUNT] [into INDEX], as in "@load blogs 200 into posts".');
  return { name: dataSetNamed(match[1]).name, count: match[2] ? Number(match[2]) : undefined, index: match[3] };
}

/** Gives the number of documents written. Their ids count from 1. */
export async function loadSampleData(name: string, target: Target, options: LoadOptions = {}): Promise<number> {
  const dataSet = dataSetNamed(name);
  const { count = dataSet.sampleCount, index = name, seed = VISIBLE_SEED, signal } = options;
  await createIndex(dataSet, index, target, options);
  for (let first = 1; first <= count; first += BATCH_SIZE) {
    const last = Math.min(count, first + BATCH_SIZE - 1);
    const path = `/${encodeURIComponent(index)}/_bulk?filter_path=error,errors,items.*.error&refresh=${last === count}`;
    const failure = failureOf(
      await call(target, { method: 'POST', path, body: bulk(dataSet, seed, first, last) }, signal),
    );
    if (failure) throw new LabError(`The ${name} data could not be written to ${index}: ${failure}`);
  }
  return count;
}

function dataSetNamed(name: string): DataSet {
  const dataSet = SAMPLE_DATA.find((candidate) => candidate.name === name);
  if (dataSet) return dataSet;
  throw new LabError(
    `There is no sample data "${name}". Choose from ${SAMPLE_DATA.map((set) => set.name).join(', ')}.`,
  );
}

async function createIndex(dataSet: DataSet, index: string, target: Target, options: LoadOptions): Promise<void> {
  const path = `/${encodeURIComponent(index)}`;
  if ((await call(target, { method: 'HEAD', path }, options.signal)).status === 200) {
    if (options.intoExisting) return;
    throw new LabError(`The index ${index} already exists, and was left as it is. Delete it to load the data again.`);
  }
  const body = JSON.stringify({ mappings: { properties: dataSet.properties } });
  const failure = failureOf(await call(target, { method: 'PUT', path, body }, options.signal));
  if (failure) throw new LabError(`The index ${index} could not be created: ${failure}`);
}

function bulk(dataSet: DataSet, seed: number, first: number, last: number): string {
  let text = '';
  for (let number = first; number <= last; number++) {
    text += `{"create":{"_id":"${number}"}}\n${JSON.stringify(dataSet.generate(seed, number))}\n`;
  }
  return text;
}
