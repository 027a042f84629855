// Scores that fall off with a field's distance from an origin.
import {
  badRequest,
  type EngineError,
  illegalArgument,
  ObjectReader,
  parseDuration,
  parsingError,
  type ReaderErrors,
  toDouble,
} from '../../common';
import { arcDistance, type GeoPoint, parseDistance, parseGeoPoint } from '../../geo';
import { doubleToString, isObject, type JsonObject, positionOf } from '../../json';
import { DateField, type Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';

import { explained } from '../explanations';
import type { BoundFunction, ScoreFunctionParser } from './score-function';

interface Curve {
  /** The constant at which the curve has fallen to `decay` at a distance of `scale`. */
  constant(scale: number, decay: number): number;
  at(distance: number, constant: number): number;
  formula(distance: string, constant: number): string;
}

/** How one type of field measures distance. */
interface Measure {
  readonly scale: number;
  readonly offset: number;
  count(doc: number): number;
  distance(doc: number, at: number): number;
}

const CURVES = {
  gauss: {
    constant: (scale, decay) => (0.5 * scale ** 2) / Math.log(decay),
    at: (distance, constant) => Math.exp((0.5 * distance ** 2) / constant),
    formula: (distance, constant) => `exp(-0.5*pow(${distance},2.0)/${doubleToString(-constant)})`,
  },
  exp: {
    constant: (scale, decay) => Math.log(decay) / scale,
    at: (distance, constant) => Math.exp(constant * distance),
    formula: (distance, constant) => `exp(- ${distance} * ${doubleToString(-constant)})`,
  },
  linear: {
    constant: (scale, decay) => scale / (1 - decay),
    at: (distance, constant) => Math.max(0, (constant - distance) / constant),
    formula: (distance, constant) =>
      `max(0.0, ((${doubleToString(constant)} - ${distance})/${doubleToString(constant)})`,
  },
} satisfies Record<string, Curve>;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const MODES = new Map<string, (distances: number[]) => number>([
  ['min', (distances) => Math.min(...distances)],
  ['max', (distances) => Math.max(...distances)],
  ['sum', sum],
  ['avg', (distances) => sum(distances) / distances.length],
  ['median', median],
]);

const notSupported = (_: ObjectReader, key: string): EngineError =>
  badRequest('parse_exception', `parameter [${key}] not supported!`);
const ERRORS: ReaderErrors = { unknownKey: notSupported, wrongType: notSupported, badValue: (_, _key, cause) => cause };

export function decayParser(curve: keyof typeof CURVES): ScoreFunctionParser {
  return (body) => {
    const mode = String(body.get('multi_value_mode') ?? 'min').toLowerCase();
    if (!MODES.has(mode)) throw illegalArgument(`Illegal sort mode: ${mode}`);
    const entries = [...body].filter(([key]) => key !== 'multi_value_mode');
    if (entries.length === 0 || !entries.every(([, options]) => isObject(options))) {
      throw parsingError('malformed score function score parameters.', positionOf(body));
    }
    const [name, options] = entries[entries.length - 1];
    return { bind: (context) => bindDecay(CURVES[curve], mode, name, options as JsonObject, context) };
  };
}

function bindDecay(
  curve: Curve,
  mode: string,
  name: string,
  options: JsonObject,
  context: ShardContext,
): BoundFunction {
  const field = context.fields.get(name);
  if (!field) throw parsingError(`unknown field [${name}]`, { line: 1, column: 0 });
  const reader = new ObjectReader('decay', options, ERRORS);
  const decay = reader.number('decay') ?? 0.5;
  reader.accept('origin', 'scale', 'offset');
  reader.finish();
  const { scale, offset, count, distance } = measureOf(field, reader, context);
  if (scale <= 0) throw illegalArgument('function_score : scale must be > 0.0.');
  if (decay <= 0 || decay >= 1) throw illegalArgument('function_score : decay must be in the range [0..1].');
  if (offset < 0) throw illegalArgument('function_score : offset must be > 0.0');
  const constant = curve.constant(scale, decay);
  const select = MODES.get(mode) ?? sum;
  const distanceOf = (doc: number): number => {
    const length = count(doc);
    if (length <= 1) return length === 0 ? 0 : Math.max(0, distance(doc, 0) - offset);
    return select(Array.from({ length }, (_, at) => Math.max(0, distance(doc, at) - offset)));
  };
  const score = (doc: number): number => curve.at(distanceOf(doc), constant);
  const formula = (doc: number): string =>
    curve.formula(`${mode.toUpperCase()}[${doubleToString(distanceOf(doc))}]`, constant);
  return {
    score,
    explain: (doc) => explained(score(doc), `Function for field ${name}:`, [explained(score(doc), formula(doc))]),
  };
}

function measureOf(field: Field, reader: ObjectReader, context: ShardContext): Measure {
  if (field instanceof DateField) return measureTime(field, reader, context);
  if (field.valueKind === 'geo_point') return measurePlace(field, reader, context);
  if (field.valueKind !== 'long' && field.valueKind !== 'double') {
    const reason = `field [${field.name}] is of type [${field.type}], but only numeric types are supported.`;
    throw illegalArgument(reason);
  }
  const [origin, scale] = [reader.number('origin'), reader.number('scale')];
  if (origin === undefined || scale === undefined) {
    throw badRequest('parse_exception', 'both [scale] and [origin] must be set for numeric fields.');
  }
  const column = field.numbers(context);
  const offset = reader.converted('offset', toDouble) ?? 0;
  return {
    scale,
    offset,
    count: (doc) => column.count(doc),
    distance: (doc, at) => Math.abs(column.at(doc, at) - origin),
  };
}

function measureTime(field: DateField, reader: ObjectReader, context: ShardContext): Measure {
  const duration = (key: string): number | undefined =>
    reader.converted(key, (value) => parseDuration(String(value), `DecayFunctionParser.${key}`));
  const scale = duration('scale');
  if (scale === undefined) throw badRequest('parse_exception', '[scale] must be set for date fields.');
  const perMillisecond = field.unit === 'nanoseconds' ? 1e6 : 1;
  const origin = Number(
    field.valueFormat().parse(reader.string('origin') ?? 'now', { now: context.now, roundUp: false }),
  );
  const column = field.numbers(context);
  return {
    scale,
    offset: duration('offset') ?? 0,
    count: (doc) => column.count(doc),
    distance: (doc, at) => Math.abs(column.at(doc, at) - origin) / perMillisecond,
  };
}

function measurePlace(field: Field, reader: ObjectReader, context: ShardContext): Measure {
  const [written, scale] = [reader.value('origin'), reader.string('scale')];
  if (scale === undefined) {
    throw badRequest('parse_exception', '[origin] and [scale] must be set for geo fields.');
  }
  const origin = written === undefined ? { lat: 0, lon: 0 } : parseGeoPoint(written);
  const column = field.objects<GeoPoint>(context);
  return {
    scale: parseDistance(scale),
    offset: parseDistance(reader.string('offset') ?? '0'),
    count: (doc) => column.count(doc),
    distance: (doc, at) => arcDistance(origin, column.at(doc, at)),
  };
}

function median(values: number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
