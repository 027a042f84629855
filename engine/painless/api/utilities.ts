// The classes of static helpers in java.util, and its small classes.
import { createHash, randomUUID } from 'node:crypto';
import { checkedText, reserve } from '../machine';
import type { Classes, Members } from '../types';
import { BigNumber } from '../values/big-numbers';
import { type JavaCollection, joinTexts, sortValues } from '../values/collections';
import { ArrayList, JavaArray, type JavaList, ListView } from '../values/lists';
import { hashMapOf, hashSetOf, type JavaMap, JavaSet, ReadOnlyMap } from '../values/maps';
import { Constant, Holder, type JavaFunction } from '../values/objects';
import { JavaRandom } from '../values/random';
import { areEqual, Boxed, classNameOf, hashOf, isJavaNumber, type Long, textOf, type Value } from '../values/value';
import { reversed } from './functions';
import { extreme } from './streams';
import { comparing, constants, fail, inPackage } from './support';
import { decodeBase64 } from './text';

type Joiner = Holder<string[]>;

const define = inPackage('java.util');

export const utilityClasses = (): Classes => ({
  Collections: define('', () => ({ ...collectionsFactories(), ...collectionsAlgorithms() })),
  Arrays: define('', () => ({
    'static List asList(Object[])': (array: JavaArray) =>
      new ListView(array, (index, item) => storeIn(array, index, item)),
    'static String deepToString(Object[])': deepText,
  })),
  Objects: define('', () => ({
    'static boolean equals(Object,Object)': areEqual,
    'static int hashCode(Object)': hashOf,
    'static int hash(Object[])': (array: JavaArray) => new ListView(array).hashCode(),
    'static boolean isNull(Object)': (value: Value) => value === null,
    'static boolean nonNull(Object)': (value: Value) => value !== null,
    'static def requireNonNull(def)': (value: Value) => value ?? fail(null, 'NullPointerException'),
    'static def requireNonNull(def,String?)': (value: Value, message: string) =>
      value ?? fail(message, 'NullPointerException'),
    'static String toString(Object)': textOf,
    'static String toString(Object,String?)': (value: Value, otherwise: string) =>
      value === null ? otherwise : textOf(value),
  })),
  StringJoiner: define('', () => ({
    'new(CharSequence)': joiner,
    'new(CharSequence,CharSequence,CharSequence)': joiner,
    'StringJoiner add(CharSequence?)': (self: Joiner, text: Value) => (
      reserve(self.content.push(textOf(text)), 1),
      self
    ),
    'int length()': (self: Joiner) => textOf(self).length,
  })),
  StringTokenizer: define('', () => ({
    'new(String)': tokenizer,
    'new(String,String)': tokenizer,
    'boolean hasMoreTokens|hasMoreElements()': (self: Joiner) => self.content.length > 0,
    'int countTokens()': (self: Joiner) => self.content.length,
    'String nextToken|nextElement()': (self: Joiner) => self.content.pop() ?? fail(null, 'NoSuchElementException'),
  })),
  UUID: define('', () => ({
    'static UUID randomUUID()': () => uuid(randomUUID()),
    'static UUID fromString(String)': (text: string) =>
      /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text)
        ? uuid(text.toLowerCase())
        : fail(`Invalid UUID string: ${text}`),
    'static UUID nameUUIDFromBytes(byte[])': (bytes: JavaArray) => nameUuid(bufferOf(bytes)),
  })),
  Random: define('', () => ({
    'new()': () => new JavaRandom(Math.floor(Math.random() * 2 ** 48)),
    'new(long)': (seed: Long) => new JavaRandom(seed),
    'int nextInt()': (self: JavaRandom) => self.next(32),
    'int nextInt(int)': (self: JavaRandom, bound: number) => self.nextBelow(bound),
    'long nextLong()': (self: JavaRandom) => self.nextLong(),
    'double nextDouble()': (self: JavaRandom) => (self.next(26) * 2 ** 27 + self.next(27)) / 2 ** 53,
    'float nextFloat()': (self: JavaRandom) => self.next(24) / 2 ** 24,
    'boolean nextBoolean()': (self: JavaRandom) => self.next(1) !== 0,
  })),
  Base64: define('', () => ({
    'static Base64.Encoder getEncoder()': () => new Holder('Base64.Encoder', null),
    'static Base64.Decoder getDecoder()': () => new Holder('Base64.Decoder', null),
  })),
  'Base64.Encoder': define('', () => ({
    'String encodeToString(byte[])': (_self: Value, bytes: JavaArray) => bufferOf(bytes).toString('base64'),
  })),
  'Base64.Decoder': define('', () => ({
    'byte[] decode(String)': (_self: Value, text: string) => bytesOf(decodeBase64(text)),
  })),
});

function collectionsFactories(): Members {
  const list = (...items: Value[]): JavaList => new ListView(new ArrayList(items));
  const set = (...items: Value[]): JavaSet => new JavaSet(new ReadOnlyMap(hashSetOf(items).map));
  const map = (...entries: [Value, Value][]): JavaMap => new ReadOnlyMap(hashMapOf(entries));
  return {
    ...constants('List', { EMPTY_LIST: list() }),
    ...constants('Set', { EMPTY_SET: set() }),
    ...constants('Map', { EMPTY_MAP: map() }),
    'static List emptyList()': list,
    'static Set emptySet()': set,
    'static Map emptyMap()': map,
    'static List singletonList(def)': list,
    'static Set singleton(def)': set,
    'static Map singletonMap(def,def)': (name: Value, value: Value) => map([name, value]),
    'static List nCopies(int,def)': (length: number, item: Value) => {
      reserve(length < 0 ? fail(`List length = ${length}`) : length);
      return new ListView(new ArrayList(Array.from({ length }, () => item)));
    },
    'static List unmodifiableList(List)': (items: JavaList) => new ListView(items),
    'static Map unmodifiableMap(Map)': (entries: JavaMap) => new ReadOnlyMap(entries),
  };
}

function collectionsAlgorithms(): Members {
  const sort = (list: JavaList, order: JavaFunction | null = null): void =>
    list.overwrite(sortValues(list.toArray(), comparing(order)));
  const best =
    (sign: 1 | -1) =>
    (items: JavaCollection, order: JavaFunction | null = null) =>
      extreme(items.toArray(), sign, comparing(order)).content ?? fail(null, 'NoSuchElementException');
  const swap = (list: JavaList, one: number, other: number): Value => list.set(one, list.set(other, list.get(one)));
  const shuffle = (list: JavaList, random = new JavaRandom(Math.floor(Math.random() * 2 ** 48))): void => {
    for (let size = list.size(); size > 1; size--) swap(list, size - 1, random.nextBelow(size));
  };
  return {
    'static void sort(List)': sort,
    'static void sort(List,Comparator?)': sort,
    'static def max(Collection)': best(1),
    'static def max(Collection,Comparator?)': best(1),
    'static def min(Collection)': best(-1),
    'static def min(Collection,Comparator?)': best(-1),
    'static void reverse(List)': (list: JavaList) => list.overwrite(list.toArray().reverse()),
    'static void swap(List,int,int)': swap,
    'static void shuffle(List)': shuffle,
    'static void shuffle(List,Random)': shuffle,
    'static void fill(List,def)': (list: JavaList, item: Value) => list.overwrite(list.toArray().fill(item)),
    'static Comparator reverseOrder()': reversed,
    'static Comparator reverseOrder(Comparator?)': reversed,
    'static int frequency(Collection,def)': (items: JavaCollection, wanted: Value) =>
      items.toArray().filter((item) => areEqual(wanted, item)).length,
    'static boolean disjoint(Collection,Collection)': (one: JavaCollection, other: JavaCollection) =>
      !one.toArray().some((item) => other.contains(item)),
    'static boolean addAll(Collection,def[])': (items: JavaCollection, added: JavaArray) =>
      added.items.filter((item) => items.add(item)).length > 0,
  };
}

export function requireNumber(value: Value): Value {
  if (isJavaNumber(value) || value instanceof BigNumber) return value;
  if (value === null) return fail(null, 'NullPointerException');
  return fail(`class ${classNameOf(value)} cannot be cast to class java.lang.Number`, 'ClassCastException');
}

export function bytesOf(buffer: Buffer): JavaArray {
  reserve(buffer.length);
  return new JavaArray(
    'byte',
    Array.from(buffer, (byte) => new Boxed('Byte', (byte << 24) >> 24)),
  );
}

function bufferOf({ items }: JavaArray): Buffer {
  reserve(items.length);
  return Buffer.from(items.map((item) => Number((item as Boxed).value)));
}

/** The rest of the engine trusts an array to hold only its own type. */
function storeIn(array: JavaArray, index: number, item: Value): Value {
  const fits = item === null || ['def', 'Object', classNameOf(item)].includes(array.className.slice(0, -2));
  return fits ? array.set(index, item) : fail(classNameOf(item), 'ArrayStoreException');
}

function deepText(value: Value): string {
  return value instanceof JavaArray ? `[${joinTexts(value.items.map(deepText))}]` : textOf(value);
}

function joiner(separator: Value, before: Value = '', after: Value = ''): Joiner {
  const [between, prefix, suffix] = [separator, before, after].map(textOf);
  return new Holder<string[]>('StringJoiner', [], (texts) => checkedText(prefix + joinTexts(texts, between) + suffix));
}

/** Holds the tokens still to come, the last first. */
function tokenizer(text: string, separators = ' \t\n\r\f'): Joiner {
  reserve(text.length);
  const tokens = [''];
  for (const character of text) {
    if (separators.includes(character)) tokens.push('');
    else tokens[tokens.length - 1] += character;
  }
  return new Holder('StringTokenizer', tokens.filter(Boolean).reverse());
}

function uuid(text: string): Value {
  return new Constant('UUID', text, String);
}

function nameUuid(name: Buffer): Value {
  const bytes = createHash('md5').update(name).digest();
  [bytes[6], bytes[8]] = [(bytes[6] & 0x0f) | 0x30, (bytes[8] & 0x3f) | 0x80];
  return uuid(bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'));
}
