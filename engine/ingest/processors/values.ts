// Processors that turn one value into another.
import { createHash } from 'node:crypto';
import { illegalArgument, toDouble } from '../../common';
import { Decimal, double, float, isNumber, isObject, javaString, type JsonValue, wholeNumber } from '../../json';
import { encodeAddress } from '../../mapping';
import { cannotCast, type IngestDocument, javaType } from '../document';
import type { ProcessorOptions } from '../options';
import { inputOf, type ProcessorFactory, rewriting } from '../processor';

function toWhole(text: string, bits: number): JsonValue | undefined {
  const [, sign, digits] = /^([-+]?)(0x[\da-fA-F]+|\d+)$/.exec(text) ?? [];
  const value = digits === undefined ? undefined : BigInt(digits) * (sign === '-' ? -1n : 1n);
  return value !== undefined && BigInt.asIntN(bits, value) === value ? wholeNumber(value) : undefined;
}

function toFraction(text: string, show: typeof float): JsonValue | undefined {
  if (!/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?[fd]?\s*$/i.test(text)) return undefined;
  const shown = show(toDouble(text));
  return Number.isFinite(shown.value) ? new Decimal(Number(shown.text), shown.text) : shown.text;
}

/** Each gives undefined for a text that is not of its kind. */
const CONVERSIONS = {
  integer: (text) => toWhole(text, 32),
  long: (text) => toWhole(text, 64),
  float: (text) => toFraction(text, float),
  double: (text) => toFraction(text, double),
  boolean: (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined),
  string: (text) => text,
  ip: (text) => encodeAddress(text) && text,
} satisfies Record<string, (text: string) => JsonValue | undefined>;

export const convert: ProcessorFactory = (options) => {
  const type = options.string('type').toLowerCase();
  if (type !== 'auto' && !Object.hasOwn(CONVERSIONS, type)) {
    throw options.mistake('type', `type [${options.string('type')}] not supported, cannot convert field.`);
  }
  const one = (value: JsonValue): JsonValue => {
    const text = javaString(value);
    if (type === 'auto')
      return typeof value === 'string'
        ? (CONVERSIONS.boolean(text) ?? toWhole(text, 64) ?? CONVERSIONS.float(text) ?? value)
        : value;
    const converted = CONVERSIONS[type as keyof typeof CONVERSIONS](text);
    if (converted !== undefined) return converted;
    throw illegalArgument(
      type === 'boolean'
        ? `[${text}] is not a boolean value, cannot convert to boolean`
        : `unable to convert [${text}] to ${type}`,
    );
  };
  return rewriting(options, inputOf(options, `cannot convert it to type [${type}]`), (value) =>
    Array.isArray(value) ? value.map(one) : one(value),
  );
};

function listInputOf(options: ProcessorOptions, action: string): (document: IngestDocument) => JsonValue[] {
  const field = options.string('field');
  return (document) => {
    const value = document.get(field);
    if (Array.isArray(value)) return value;
    throw value === null
      ? illegalArgument(`field [${field}] is null, cannot ${action}.`)
      : cannotCast(field, value, 'java.util.List');
  };
}

export const join: ProcessorFactory = (options) => {
  const separator = options.string('separator');
  return rewriting(options, listInputOf(options, 'join'), (items) => items.map(javaString).join(separator));
};

export const sort: ProcessorFactory = (options) => {
  const sign = options.choice('order', ['asc', 'desc'], 'asc') === 'asc' ? 1 : -1;
  const keyOf = (value: JsonValue): string | number | bigint | boolean =>
    value instanceof Decimal ? value.value : (value as string);
  return rewriting(options, listInputOf(options, 'sort'), (items) =>
    items.toSorted((left, right) => {
      if (javaType(left) === javaType(right) && !isObject(left))
        return keyOf(left) < keyOf(right) ? -sign : keyOf(left) > keyOf(right) ? sign : 0;
      throw illegalArgument(`class ${javaType(right)} cannot be cast to class ${javaType(left)}`);
    }),
  );
};

export const fingerprint: ProcessorFactory = (options) => {
  const fields = options.requiredStrings('fields').sort();
  if (fields.length === 0) throw options.mistake('fields', 'must specify at least one field');
  const method = options.choice('method', ['MD5', 'SHA-1', 'SHA-256', 'SHA-512', 'MurmurHash3'], 'SHA-1');
  if (method === 'MurmurHash3') options.refuse('method');
  const [target, salt] = [options.string('target_field', 'fingerprint'), options.string('salt', '')];
  const ignoresMissing = options.flag('ignore_missing');
  return (document) => {
    const values = fields.flatMap((field) => {
      const value = document.find(field) ?? null;
      if (value === null && !ignoresMissing)
        throw illegalArgument(`missing field [${field}] when calculating fingerprint`);
      return value === null ? [] : [value];
    });
    if (values.length === 0) return;
    const hash = createHash(method.replace('-', '')).update(salt);
    for (const leaf of leavesOf(values)) hash.update(Buffer.of(0)).update(bytesOf(leaf));
    document.set(target, hash.digest('base64'));
  };
};

/** Keys count as values, in their sorted order. */
function leavesOf(value: JsonValue): JsonValue[] {
  if (Array.isArray(value)) return value.flatMap(leavesOf);
  return isObject(value)
    ? [...value.keys()].sort().flatMap((key) => [key, ...leavesOf(value.get(key) ?? null)])
    : [value];
}

function bytesOf(value: JsonValue): Buffer {
  if (typeof value === 'boolean') return Buffer.of(value ? 1 : 2);
  if (!isNumber(value)) return Buffer.from(value === null ? '' : String(value));
  if (value instanceof Decimal) return Buffer.from(Float64Array.of(value.value).buffer);
  const isInteger = javaType(value) === 'java.lang.Integer';
  return Buffer.from((isInteger ? Int32Array.of(Number(value)) : BigInt64Array.of(BigInt(value))).buffer);
}
