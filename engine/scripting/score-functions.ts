// The functions that only a script that scores can call.
import { illegalArgument, parseDuration, unsupported } from '../common';
import { arcDistance, type GeoPoint, parseDistance, parseGeoPoint } from '../geo';
import { numberAs } from '../painless/api/numbers';
import { requireNumber } from '../painless/api/utilities';
import type { Temporal } from '../painless/time/temporal';
import type { Members } from '../painless/types';
import { JavaList } from '../painless/values/lists';
import type { Holder } from '../painless/values/objects';
import { hashOf, textOf, type Value } from '../painless/values/value';
import { dateFormat, DEFAULT_DATE_PATTERN } from '../time';
import type { DocumentHost } from './hosts';

/** Each takes the distance in units of the scale, and the score that one such unit should get. */
const CURVES = {
  Linear: (distance: number, decay: number) => Math.max(0, 1 - distance * (1 - decay)),
  Exp: (distance: number, decay: number) => decay ** distance,
  Gauss: (distance: number, decay: number) => decay ** (distance * distance),
};

export function scoreFunctions(): Members {
  return {
    ...Object.assign({}, ...Object.entries(CURVES).map(([name, curve]) => decayFunctions(name, curve))),
    ...vectorFunctions(),
    'double saturation(double,double)': (_host: DocumentHost, value: number, half: number) => value / (half + value),
    'double sigmoid(double,double,double)': (_host: DocumentHost, value: number, half: number, power: number) =>
      value ** power / (half ** power + value ** power),
    'double randomScore(int)': (host: DocumentHost, seed: number) => scramble(host.doc, seed),
    'double randomScore(int,String)': (host: DocumentHost, seed: number, field: string) => {
      const values = host.docValues.get(field);
      return scramble(values.size() === 0 ? 0 : hashOf(textOf(values.get(0))), seed);
    },
  };
}

function decayFunctions(name: string, curve: (distance: number, decay: number) => number): Members {
  const decayed = (distance: number, scale: number, offset: number, decay: number): number =>
    curve(Math.max(0, Math.abs(distance) - offset) / scale, decay);
  return {
    [`double decayNumeric${name}(double,double,double,double,double)`]: (_host: DocumentHost, ...values: number[]) => {
      const [origin, scale, offset, decay, value] = values;
      return decayed(value - origin, scale, offset, decay);
    },
    [`double decayGeo${name}(String,String,String,double,GeoPoint)`]: (
      _host: DocumentHost,
      ...[origin, scale, offset, decay, point]: [string, string, string, number, Holder<GeoPoint>]
    ) => decayed(arcDistance(parseGeoPoint(origin), point.content), parseDistance(scale), parseDistance(offset), decay),
    [`double decayDate${name}(String,String,String,double,ZonedDateTime)`]: (
      _host: DocumentHost,
      ...[origin, scale, offset, decay, date]: [string, string, string, number, Temporal]
    ) => {
      const distance = date.millis - dateFormat(DEFAULT_DATE_PATTERN).parse(origin).millis;
      return decayed(distance, parseDuration(scale, 'scale'), parseDuration(offset, 'offset'), decay);
    },
  };
}

function vectorFunctions(): Members {
  const total = (left: number[], right: number[], term: (one: number, other: number) => number): number =>
    left.reduce((sum, one, at) => sum + term(one, right[at]), 0);
  const dot = (left: number[], right: number[]): number => total(left, right, (one, other) => one * other);
  const measures: Record<string, (left: number[], right: number[]) => number> = {
    dotProduct: dot,
    cosineSimilarity: (left, right) => dot(left, right) / Math.sqrt(dot(left, left) * dot(right, right)),
    l1norm: (left, right) => total(left, right, (one, other) => Math.abs(one - other)),
    l2norm: (left, right) => Math.sqrt(total(left, right, (one, other) => (one - other) ** 2)),
  };
  const members = Object.entries(measures).map(([name, measure]) => [
    `double ${name}(Object,String)`,
    (host: DocumentHost, query: Value, field: string) => measure(...vectorsOf(host, query, field)),
  ]);
  const refuse = (): never => {
    throw unsupported('the [hamming] function in a script');
  };
  return { ...Object.fromEntries(members), 'double hamming(Object,String)': refuse };
}

function vectorsOf(host: DocumentHost, query: Value, field: string): [number[], number[]] {
  if (typeof query === 'string') throw unsupported('a query vector in hexadecimal in a script');
  const values = host.docValues.get(field);
  if (!(query instanceof JavaList) || values.className !== 'ScriptDocValues.DenseVector') {
    throw illegalArgument(
      `a vector function needs a list of numbers and a dense_vector field, which [${field}] must be`,
    );
  }
  if (values.size() === 0) {
    throw illegalArgument('Dense vector value missing for a field, use isEmpty() to check for a missing vector value');
  }
  const stored = Array.from((values.get(0) as Holder<ArrayLike<number>>).content);
  if (stored.length !== query.size()) {
    throw illegalArgument(
      `The query vector has a different number of dimensions [${query.size()}] ` +
        `than the document vectors [${stored.length}].`,
    );
  }
  return [query.toArray().map((part) => Number(numberAs(requireNumber(part), 'float'))), stored];
}

/** Evenly spread over 0 to 1. A real cluster also mixes in the index and the shard, so the numbers differ. */
function scramble(value: number, seed: number): number {
  let mixed = Math.imul(value ^ Math.imul(seed + 1, 0x9e3779b9), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
  return ((mixed ^ (mixed >>> 16)) & 0xffffff) / 2 ** 24;
}
