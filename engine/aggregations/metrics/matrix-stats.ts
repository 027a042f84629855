import { illegalArgument, ObjectReader, toDouble } from '../../common';
import { double, isScalar, type JsonObject, type Output, type OutputObject } from '../../json';
import type { Aggregator, Definition, Slice } from '../aggregation';
import { unknownKeyErrors } from '../errors';
import { inHashMapOrder } from '../java-order';
import { cursorOver } from '../values/entries';
import { NUMBER_KINDS } from '../values/kinds';
import { ValuesSource } from '../values/source';

/** Each makes one number of a document's values, which ascend. */
type Mode = (values: readonly number[]) => number;

const sum: Mode = (values) => values.reduce((total, value) => total + value, 0);
const mean: Mode = (values) => sum(values) / values.length;
const MODES = new Map<string, Mode>([
  ['avg', mean],
  ['sum', sum],
  ['min', (values) => values[0]],
  ['max', (values) => values[values.length - 1]],
  ['median', (values) => (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2],
]);

export function parseMatrixStats(definition: Definition): Aggregator {
  const reader = new ObjectReader(definition.name, definition.body, unknownKeyErrors());
  const fields = [...new Set(reader.strings('fields'))];
  const missing = reader.object('missing');
  const mode = reader.converted('mode', (name) => parseMode(String(name))) ?? mean;
  reader.finish();
  if (fields.length === 0) throw illegalArgument(`[fields] must not be null: [${definition.name}]`);
  const sources = fields.map(
    (field) => new ValuesSource({ definition, kinds: NUMBER_KINDS, field, missing: missingOf(missing, field) }),
  );
  return {
    shape: 'metric',
    check: (context) => sources.map((source) => source.on(context)),
    async run(slices) {
      const columns = fields.map((): number[] => []);
      for (const slice of slices) await addCompleteRows(columns, sources, mode, slice);
      return { shape: 'metric', typeName: 'matrix_stats', render: () => describe(fields, columns) };
    },
  };
}

function parseMode(name: string): Mode {
  const mode = MODES.get(name.toLowerCase());
  if (!mode) throw illegalArgument(`Illegal sort mode: ${name}`);
  return mode;
}

function missingOf(missing: JsonObject | undefined, field: string): string | undefined {
  const value = missing?.get(field);
  return isScalar(value) ? String(toDouble(value)) : undefined;
}

/** A document that lacks one of the fields is left out for all of them. */
async function addCompleteRows(
  columns: number[][],
  sources: readonly ValuesSource[],
  mode: Mode,
  slice: Slice,
): Promise<void> {
  const cursors = await Promise.all(sources.map(async (source) => cursorOver(await source.of(slice).numbers(slice))));
  for (const doc of slice.docs) {
    const row = cursors.map((valuesOf) => valuesOf(doc));
    if (row.every((values) => values.length > 0)) row.forEach((values, at) => columns[at].push(mode(values)));
  }
}

function describe(fields: readonly string[], columns: readonly number[][]): OutputObject {
  const count = columns[0].length;
  if (count === 0) return { doc_count: 0 };
  const means = columns.map(mean);
  const deviations = columns.map((values, at) => values.map((value) => value - means[at]));
  const moment = (at: number, power: number): number => mean(deviations[at].map((value) => value ** power));
  const covariances = deviations.map((left) =>
    deviations.map((right) => sum(left.map((value, row) => value * right[row])) / (count - 1)),
  );
  const order = inHashMapOrder([...fields.keys()], (at) => fields[at]);
  const byField = (valueAt: (other: number) => number): Output =>
    new Map(order.map((other) => [fields[other], double(valueAt(other))]));
  const deviation = (at: number): number => Math.sqrt(covariances[at][at]);
  return {
    doc_count: count,
    fields: order.map((at) => ({
      name: fields[at],
      count,
      mean: double(means[at]),
      variance: double(covariances[at][at]),
      skewness: double(moment(at, 3) / moment(at, 2) ** 1.5),
      kurtosis: double(moment(at, 4) / moment(at, 2) ** 2),
      covariance: byField((other) => covariances[at][other]),
      correlation: byField((other) => (other === at ? 1 : covariances[at][other] / (deviation(at) * deviation(other)))),
    })),
  };
}
