// Elasticsearch's own classes for reading and changing documents.
import { arcDistance, type DistanceFunction, type GeoPoint, planeDistance } from '../../geo';
import type { DocValues } from '../documents/doc-values';
import type { ScriptField, WriteField } from '../documents/fields';
import type { ClassDefinition, Classes, Members } from '../types';
import { JavaArray } from '../values/lists';
import { hashSetOf } from '../values/maps';
import { unbox } from '../values/numbers';
import type { Holder, JavaFunction } from '../values/objects';
import { Boxed, doubleValue, type Value } from '../values/value';
import { fail, inPackage, mapping, testing } from './support';

type Point = Holder<GeoPoint>;
type Vector = Holder<ArrayLike<number>>;

const inFieldData = inPackage('org.elasticsearch.index.fielddata');
const inField = inPackage('org.elasticsearch.script.field');

export const documentClasses = (): Classes => ({
  'ScriptDocValues.Strings': docValues('String'),
  'ScriptDocValues.Booleans': docValues('boolean'),
  'ScriptDocValues.Dates': docValues('ZonedDateTime'),
  // These give boxes, which a `def` needs anyway.
  'ScriptDocValues.Longs': docValues('def'),
  'ScriptDocValues.Doubles': docValues('def'),
  'ScriptDocValues.GeoPoints': docValues('GeoPoint', pointListMembers),
  'ScriptDocValues.DenseVector': inFieldData('List', () => ({
    'float[] getVectorValue()': (self: DocValues) =>
      new JavaArray(
        'float',
        Array.from((self.get(0) as Vector).content, (part) => new Boxed('Float', part)),
      ),
    'float getMagnitude()': (self: DocValues) =>
      Math.fround(Math.hypot(...Array.from((self.get(0) as Vector).content))),
  })),
  DenseVector: inField(),
  GeoPoint: inPackage('org.elasticsearch.common.geo')('', () => ({
    'double getLat()': (self: Point) => self.content.lat,
    'double getLon()': (self: Point) => self.content.lon,
  })),
  IPAddress: inField('', () => ({
    'boolean isV4()': (self: Holder<string>) => !self.content.includes(':'),
    'boolean isV6()': (self: Holder<string>) => self.content.includes(':'),
  })),
  Field: inField('Iterable', () => ({
    'String getName()': (self: ScriptField) => self.name,
    'int size()': (self: ScriptField) => self.values().size(),
    'boolean isEmpty()': (self: ScriptField) => self.values().size() === 0,
    'def get(def)': (self: ScriptField, otherwise: Value) => self.get(0, otherwise),
    'def get(int,def)': (self: ScriptField, index: number, otherwise: Value) => self.get(index, otherwise),
  })),
  WriteField: inField('Field', writeFieldMembers),
});

function docValues(type: string, further?: () => Members): ClassDefinition {
  return inFieldData('List', () => ({ [`${type} getValue()`]: (self: DocValues) => self.get(0), ...further?.() }));
}

function pointListMembers(): Members {
  const first = (self: DocValues): GeoPoint => (self.get(0) as Point).content;
  const all = (part: keyof GeoPoint) => (self: DocValues) =>
    new JavaArray(
      'double',
      self.toArray().map((point) => doubleValue((point as Point).content[part])),
    );
  const distances = (name: string, measure: DistanceFunction): Members => ({
    [`double ${name}(double,double)`]: (self: DocValues, lat: number, lon: number) =>
      measure(first(self), { lat, lon }),
    [`double ${name}WithDefault(double,double,double)`]: (
      self: DocValues,
      lat: number,
      lon: number,
      otherwise: number,
    ) => (self.size() === 0 ? otherwise : measure(first(self), { lat, lon })),
  });
  return {
    ...distances('arcDistance', arcDistance),
    ...distances('planeDistance', planeDistance),
    'double getLat()': (self: DocValues) => first(self).lat,
    'double getLon()': (self: DocValues) => first(self).lon,
    'double[] getLats()': all('lat'),
    'double[] getLons()': all('lon'),
  };
}

function writeFieldMembers(): Members {
  const overwrite = (self: WriteField, path: string): WriteField => {
    const [target, value, exists] = [self.sibling(path), self.whole(), self.exists()];
    self.remove();
    if (exists) return target.set(value);
    target.remove();
    return target;
  };
  return {
    'boolean exists()': (self: WriteField) => self.exists(),
    'def get(def)': (self: WriteField, otherwise: Value) => (self.exists() ? self.whole() : otherwise),
    'WriteField set(def)': (self: WriteField, value: Value) => self.set(value),
    'WriteField append(def)': (self: WriteField, value: Value) => {
      const values = self.values();
      values.add(value);
      return self.set(values);
    },
    'void remove()': (self: WriteField) => self.remove(),
    'WriteField overwrite(String)': overwrite,
    'WriteField move(String)': (self: WriteField, path: string) =>
      self.sibling(path).exists() ? fail(`Cannot move to non-empty destination [${path}]`) : overwrite(self, path),
    'boolean hasValue(Predicate)': (self: WriteField, test: JavaFunction) =>
      self.values().toArray().some(testing(test)),
    'WriteField transform(Function)': (self: WriteField, change: JavaFunction) =>
      self.update((values) => values.overwrite(values.toArray().map(mapping(change)))),
    'WriteField removeValuesIf(Predicate)': (self: WriteField, test: JavaFunction) =>
      self.update((values) => values.removeIf(testing(test))),
    'WriteField removeValue(int)': (self: WriteField, index: number) =>
      self.update((values) => index >= 0 && index < values.size() && values.removeAt(index)),
    'WriteField deduplicate()': (self: WriteField) =>
      self.update((values) => {
        const distinct = hashSetOf(values.toArray());
        values.removeIf(() => true);
        distinct.forEach((value) => values.add(value));
      }),
  };
}

export function doublesOf(array: JavaArray): number[] {
  return array.items.map((item) => Number(unbox(item)));
}
