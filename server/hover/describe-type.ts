// A type in a few words.
import { type Alternative, alternativesOf, type Type } from '../../schemas';

const NUMBER_NAMES = ['integer', 'long', 'float', 'double', 'short', 'byte', 'uint', 'ulong'];
const STRING_NAMES = new Map([
  ['Field', 'field'],
  ['IndexName', 'index'],
  ['Duration', 'duration'],
  ['DateMath', 'date'],
  ['DateTime', 'date'],
  ['ByteSize', 'size in bytes'],
]);
const OBJECT_NAMES = new Map([
  ['query_dsl.QueryContainer', 'query'],
  ['aggregations.AggregationContainer', 'aggregation'],
  ['ingest.ProcessorContainer', 'processor'],
  ['Script', 'script'],
]);
const MOST_VALUES = 6;

export function describeType(type: Type, depth: number = 0): string {
  const parts = alternativesOf(type).flatMap((alternative) => describeAlternative(alternative, depth));
  return [...new Set(parts)].join(' | ');
}

function describeAlternative({ shape, names }: Alternative, depth: number): string[] {
  const known = names.find((name) => STRING_NAMES.has(name));
  if (known) return [STRING_NAMES.get(known) ?? known];
  switch (shape.kind) {
    case 'object':
    case 'tagged':
      return [OBJECT_NAMES.get(shape.id) ?? 'object'];
    case 'map':
      return ['object'];
    case 'array': {
      const item = depth > 0 ? 'any' : describeType(shape.item, depth + 1);
      return [item.includes('|') ? `(${item})[]` : `${item}[]`];
    }
    case 'enum':
      return shape.values.length > MOST_VALUES ? ['string'] : shape.values.map(({ name }) => name);
    case 'literal':
      return [String(shape.value)];
    case 'number':
      return [names.find((name) => NUMBER_NAMES.includes(name)) ?? 'number'];
    default:
      return [shape.kind];
  }
}
