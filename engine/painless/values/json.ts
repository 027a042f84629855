// Between JSON and the values of a script.
import { illegalArgument } from '../../common';
import { Decimal, double, float, JsonObject, type JsonValue, objectOf } from '../../json';
import { offsetId } from '../../time';
import type { GeoPoint } from '../../geo';
import { dateText, Temporal, timeText } from '../time/temporal';
import { BigNumber } from './big-numbers';
import { JavaCollection } from './collections';
import { ArrayList, JavaArray } from './lists';
import { HashMap, JavaMap } from './maps';
import { EnumValue, Holder } from './objects';
import { Boxed, doubleValue, type JavaObject, longValue, textOf, type Value } from './value';

const DEEPEST = 1000;
const PRINTED = new Set(['LocalDate', 'Duration', 'Period', 'ZoneId', 'ZoneOffset', 'Locale', 'UUID', 'IPAddress']);

/** Elasticsearch reads a document that it will write back into ordered maps, and everything else into hash maps. */
export function fromJson(json: JsonValue, maps: HashMap['className'] = 'HashMap'): Value {
  if (typeof json === 'number') return (json | 0) === json ? json | 0 : longValue(json);
  if (typeof json === 'bigint')
    return BigInt.asIntN(64, json) === json ? longValue(json) : new BigNumber(json, 0, 'BigInteger');
  if (typeof json !== 'object' || json === null) return json;
  if (json instanceof Decimal) return doubleValue(json.value);
  return Array.isArray(json) ? new ArrayList(json.map((item) => fromJson(item, maps))) : mapFromJson(json, maps);
}

export function mapFromJson(json: JsonObject, maps: HashMap['className'] = 'HashMap'): HashMap {
  const map = new HashMap(maps);
  for (const [key, member] of json) map.put(key, fromJson(member, maps));
  return map;
}

export function toJson(value: Value): JsonValue {
  return new JsonWriter().write(value);
}

class JsonWriter {
  private readonly around = new Set<Value>();
  /** A list can hold the same list twice, and so on, which takes little memory until it is written out. */
  private room = 5_000_000;

  write(value: Value): JsonValue {
    if (--this.room < 0 || this.around.size > DEEPEST)
      throw illegalArgument('the value of a script is too large or too deep');
    if (typeof value !== 'object' || value === null) return value;
    if (!(value instanceof JavaMap || value instanceof JavaCollection || value instanceof JavaArray))
      return scalarToJson(value);
    if (this.around.has(value)) throw illegalArgument('Iterable object is self-referencing itself');
    this.around.add(value);
    const json = this.writeContainer(value);
    this.around.delete(value);
    return json;
  }

  private writeContainer(value: JavaMap | JavaCollection | JavaArray): JsonValue {
    if (value instanceof JavaMap) {
      return new JsonObject(value.entries().map((entry) => [keyToJson(entry.name), this.write(entry.value)]));
    }
    const items = (value instanceof JavaArray ? value.items : value.toArray()).map((item) => this.write(item));
    return value.className === 'byte[]' ? Buffer.from(items as number[]).toString('base64') : items;
  }
}

function keyToJson(key: Value): string {
  if (typeof key === 'string') return key;
  throw illegalArgument(`the key [${textOf(key)}] of a map must be a String to be written as JSON`);
}

function scalarToJson(value: JavaObject): JsonValue {
  const { className } = value;
  if (value instanceof Boxed && className !== 'Character') {
    return className === 'Double'
      ? double(Number(value.value))
      : className === 'Float'
        ? float(Number(value.value))
        : value.value;
  }
  if (value instanceof BigNumber)
    return value.scale === 0 ? value.unscaled : new Decimal(Number(String(value)), String(value));
  if (value instanceof EnumValue || PRINTED.has(className)) return value.toString();
  if (className === 'Date')
    return dateToJson(new Temporal('Instant', (value as JavaObject & { millis: number }).millis));
  if (value instanceof Temporal && className !== 'YearMonth' && className !== 'TemporalAccessor')
    return dateToJson(value);
  if (value instanceof Holder && className === 'GeoPoint') {
    const { lat, lon } = value.content as GeoPoint;
    return objectOf({ lat: double(lat), lon: double(lon) });
  }
  const javaName = /^(Character|StringB)/.test(className) ? `java.lang.${className}` : className;
  throw illegalArgument(`cannot write xcontent for unknown value of type class ${javaName}`);
}

function dateToJson(time: Temporal): string {
  const clock = timeText(time.nanoOfDay, { withSeconds: true })
    .replace(/^.{8}$/, '$&.000')
    .replace(/(\.\d{3,}?)0+$/, '$1');
  return time.className === 'LocalTime' ? clock : `${dateText(time.epochDay)}T${clock}${offsetId(time.offset)}`;
}
