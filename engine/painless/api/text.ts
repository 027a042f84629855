// String, StringBuilder and regular expressions.
import { createHash } from 'node:crypto';
import { checkedText, reserve, spend } from '../machine';
import type { Classes, Members } from '../types';
import { type JavaIterable, joinTexts } from '../values/collections';
import { JavaArray } from '../values/lists';
import { Holder, JavaFunction } from '../values/objects';
import { Matcher, type ScriptPattern } from '../values/patterns';
import { streamOf } from '../values/streams';
import { Boxed, compareStrings, textOf, type Value } from '../values/value';
import { formatText } from './format';
import { type Locale, localeTag } from './locales';
import { trimmed } from './numbers';
import { fail, inPackage } from './support';

type Builder = Holder<string>;

const define = inPackage('java.lang');
const OUT_OF_BOUNDS = 'StringIndexOutOfBoundsException';
const FLAG_BITS = { i: 2, x: 4, m: 8, l: 16, s: 32, u: 64, c: 128, U: 256 };

export const textClasses = (): Classes => ({
  CharSequence: define('', () => ({
    'int length()': (self: Value) => textOf(self).length,
    'char charAt(int)': (self: Value, index: number) => textOf(self).charCodeAt(checkPlace(textOf(self), index)),
    'CharSequence subSequence(int,int)': substring,
    'IntStream chars()': (self: Value) => streamOf(codesOf(textOf(self)), 'IntStream'),
    'String replaceAll(Pattern,Function)': replacing(Infinity),
    'String replaceFirst(Pattern,Function)': replacing(1),
  })),
  String: define('CharSequence Comparable', () => ({ ...searchMembers(), ...stringMembers(), ...encodingMembers() })),
  StringBuilder: define('CharSequence', () => builderMembers('StringBuilder')),
  StringBuffer: define('CharSequence', () => builderMembers('StringBuffer')),
  Pattern: inPackage('java.util.regex')('', patternMembers),
  Matcher: inPackage('java.util.regex')('', matcherMembers),
});

/** For members that read all of a text, whose work counts towards the script's limit. */
function scanned(value: Value): string {
  const text = textOf(value);
  spend(text.length >> 4);
  return text;
}

function searchMembers(): Members {
  const indexOf = (self: Value, part: string, from?: number): number => scanned(self).indexOf(part, from);
  const lastIndexOf = (self: Value, part: string, from = Infinity): number =>
    from < 0 ? -1 : scanned(self).lastIndexOf(part, from);
  return {
    'int indexOf(String)': indexOf,
    'int indexOf(String,int)': indexOf,
    'int lastIndexOf(String)': lastIndexOf,
    'int lastIndexOf(String,int)': lastIndexOf,
    'String substring(int)': substring,
    'String substring(int,int)': substring,
    'int codePointAt(int)': (self: Value, index: number) => textOf(self).codePointAt(checkPlace(textOf(self), index)),
    'int codePointCount(int,int)': (self: Value, from: number, to: number) =>
      [...scanned(substring(self, from, to))].length,
  };
}

function stringMembers(): Members {
  const folded = (text: string): string => scanned(text).replace(/[^ß]+/g, (part) => part.toUpperCase().toLowerCase());
  return {
    'new()': () => '',
    'boolean isEmpty()': (self: string) => self === '',
    'boolean contains(CharSequence)': (self: string, part: Value) => scanned(self).includes(textOf(part)),
    'boolean contentEquals(CharSequence)': (self: string, other: Value) => self === textOf(other),
    'boolean startsWith(String)': (self: string, part: string) => self.startsWith(part),
    'boolean startsWith(String,int)': (self: string, part: string, from: number) =>
      from >= 0 && from <= self.length && self.startsWith(part, from),
    'boolean endsWith(String)': (self: string, part: string) => self.endsWith(part),
    'boolean equalsIgnoreCase(String?)': (self: string, other: string | null) =>
      other !== null && folded(self) === folded(other),
    'int compareTo(String)': (self: string, other: string) => compareStrings(scanned(self), other),
    'int compareToIgnoreCase(String)': (self: string, other: string) => compareStrings(folded(self), folded(other)),
    'String concat(String)': (self: string, other: string) => checkedText(self + other),
    'String trim()': trimmed,
    'String toLowerCase()': (self: string) => scanned(self).toLowerCase(),
    'String toUpperCase()': (self: string) => scanned(self).toUpperCase(),
    'String toLowerCase(Locale)': (self: string, locale: Locale) => scanned(self).toLocaleLowerCase(localeTag(locale)),
    'String toUpperCase(Locale)': (self: string, locale: Locale) => scanned(self).toLocaleUpperCase(localeTag(locale)),
    'String replace(CharSequence,CharSequence)': (self: string, part: Value, replacement: Value) => {
      const pieces = textOf(part) === '' ? ['', ...split(self, ''), ''] : split(self, textOf(part));
      return joinTexts(pieces, textOf(replacement));
    },
    'String[] splitOnToken(String)': splitOnToken,
    'String[] splitOnToken(String,int)': splitOnToken,
    'char[] toCharArray()': (self: string) =>
      new JavaArray(
        'char',
        codesOf(self).map((code) => new Boxed('Character', code)),
      ),
    'static String valueOf(def)': textOf,
    'static String copyValueOf(char[])': (characters: JavaArray) => joinTexts(characters.items.map(textOf), ''),
    'static String join(CharSequence,Iterable)': (separator: Value, items: JavaIterable) =>
      joinTexts(items.toArray().map(requireText), textOf(separator)),
    'static String format(String,def[])': (format: string, values: JavaArray) => formatText(format, values.items),
    'static String format(Locale,String,def[])': (locale: Locale, format: string, values: JavaArray) =>
      formatText(format, values.items, localeTag(locale)),
  };
}

function encodingMembers(): Members {
  const digests = ['sha1', 'sha256', 'sha512'].map((name) => [
    `String ${name}()`,
    (self: string) => (spend(50), createHash(name).update(scanned(self)).digest('hex')),
  ]);
  return {
    ...Object.fromEntries(digests),
    'String encodeBase64()': (self: string) => checkedText(Buffer.from(scanned(self)).toString('base64')),
    'String decodeBase64()': (self: string) => decodeBase64(scanned(self)).toString(),
  };
}

export function decodeBase64(text: string): Buffer {
  const illegal = /[^A-Za-z\d+/=]/.exec(text)?.[0];
  if (illegal) fail(`Illegal base64 character ${illegal.charCodeAt(0).toString(16)}`);
  const [, digits, padding] = /^([^=]*)(=*)$/.exec(text) ?? fail('Input byte array has incorrect ending byte');
  if (digits.length % 4 === 1) fail('Last unit does not have enough valid bits');
  if (padding && (padding.length > 2 || text.length % 4 !== 0)) fail('Input byte array has wrong 4-byte ending unit');
  return Buffer.from(digits, 'base64');
}

function builderMembers(name: string): Members {
  const replace = (self: Builder, from: number, to: number, text: string): Builder => {
    const { content } = self;
    if (from < 0 || from > content.length || from > to)
      fail(`start ${from}, end ${to}, length ${content.length}`, OUT_OF_BOUNDS);
    self.content = checkedText(scanned(content).slice(0, from) + text + content.slice(to));
    return self;
  };
  const append = (self: Builder, value: Value): Builder => (
    (self.content = checkedText(self.content + textOf(value))),
    self
  );
  return {
    ...searchMembers(),
    'new()': () => new Holder(name, '', String),
    'new(CharSequence)': (text: Value) => new Holder(name, textOf(text), String),
    [`${name} append(def)`]: append,
    [`${name} append(CharSequence,int,int)`]: (self: Builder, text: Value, from: number, to: number) =>
      append(self, substring(text, from, to)),
    [`${name} insert(int,def)`]: (self: Builder, at: number, value: Value) => replace(self, at, at, textOf(value)),
    [`${name} replace(int,int,String)`]: replace,
    [`${name} delete(int,int)`]: (self: Builder, from: number, to: number) => replace(self, from, to, ''),
    [`${name} deleteCharAt(int)`]: (self: Builder, at: number) =>
      replace(self, checkPlace(self.content, at), at + 1, ''),
    [`${name} reverse()`]: (self: Builder) => {
      reserve(self.content.length);
      return replace(self, 0, Infinity, [...self.content].reverse().join(''));
    },
    'void setCharAt(int,char)': (self: Builder, at: number, code: number) =>
      replace(self, checkPlace(self.content, at), at + 1, String.fromCharCode(code)),
    'void setLength(int)': (self: Builder, length: number) => {
      if (length < 0) fail(`String index out of range: ${length}`, OUT_OF_BOUNDS);
      reserve(length, 0);
      self.content = scanned(self.content.slice(0, length).padEnd(length, '\0'));
    },
  };
}

function patternMembers(): Members {
  const split = (self: ScriptPattern, text: Value, limit?: number): JavaArray =>
    new JavaArray('String', self.split(textOf(text), limit));
  return {
    'Matcher matcher(CharSequence)': (self: ScriptPattern, text: Value) => new Matcher(self, textOf(text)),
    'String pattern()': textOf,
    'int flags()': (self: ScriptPattern) =>
      Object.entries(FLAG_BITS).reduce(
        (flags, [letter, bit]) => (self.flags.includes(letter) ? flags | bit : flags),
        0,
      ),
    'String[] split(CharSequence)': split,
    'String[] split(CharSequence,int)': split,
    'Stream splitAsStream(CharSequence)': (self: ScriptPattern, text: Value) => streamOf(self.split(textOf(text))),
    'Predicate asPredicate()': (self: ScriptPattern) =>
      new JavaFunction('Predicate', (text) => self.isFoundIn(requireText(text))),
    'static String quote(String)': (text: string) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
  };
}

function matcherMembers(): Members {
  const group = (self: Matcher, index = 0): string | null => self.group(index);
  const start = (self: Matcher, index = 0): number => self.bounds(index)[0];
  const end = (self: Matcher, index = 0): number => self.bounds(index)[1];
  return {
    'boolean find()': (self: Matcher) => self.find(),
    'boolean matches()': (self: Matcher) => self.matches(),
    'boolean lookingAt()': (self: Matcher) => self.lookingAt(),
    'Matcher reset()': (self: Matcher) => self.reset(),
    'Pattern pattern()': (self: Matcher) => self.pattern,
    'String group()': group,
    'String group(int)': group,
    'int start()': start,
    'int start(int)': start,
    'int end()': end,
    'int end(int)': end,
    'String namedGroup(String)': (self: Matcher, name: string) => self.namedGroup(name),
    'int groupCount()': (self: Matcher) => self.pattern.compiled.groupCount,
    'String replaceAll(String)': (self: Matcher, replacement: string) => self.replace(replacement, Infinity),
    'String replaceFirst(String)': (self: Matcher, replacement: string) => self.replace(replacement, 1),
    'static String quoteReplacement(String)': (text: string) => checkedText(scanned(text).replace(/[\\$]/g, '\\$&')),
  };
}

function replacing(limit: number): (self: Value, pattern: ScriptPattern, replacement: JavaFunction) => string {
  return (self, pattern, replacement) => {
    const matcher = new Matcher(pattern, textOf(self));
    return matcher.replace(() => requireText(replacement.call(matcher) ?? fail(null, 'NullPointerException')), limit);
  };
}

function substring(self: Value, from: number, to?: number): string {
  const text = textOf(self);
  const end = to ?? text.length;
  if (from < 0 || from > end || end > text.length)
    fail(`begin ${from}, end ${end}, length ${text.length}`, OUT_OF_BOUNDS);
  return text.slice(from, end);
}

function splitOnToken(self: string, token: string, limit = -1): JavaArray {
  if (limit === 1 || token === '') return new JavaArray('String', [self]);
  const pieces = split(self, token);
  if (limit > 1 && pieces.length > limit) pieces.push(pieces.splice(limit - 1).join(token));
  return new JavaArray('String', pieces);
}

function split(text: string, separator: string): string[] {
  const pieces = scanned(text).split(separator, 10_000_000);
  reserve(pieces.length);
  return pieces;
}

function codesOf(text: string): number[] {
  reserve(text.length);
  return Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
}

function checkPlace(text: string, index: number): number {
  return index >= 0 && index < text.length ? index : fail(`String index out of range: ${index}`, OUT_OF_BOUNDS);
}

export function requireText(value: Value): string {
  const isText =
    typeof value === 'string' || value === null || (value instanceof Holder && value.className.startsWith('StringBu'));
  return isText
    ? textOf(value)
    : fail(`${textOf(value)} cannot be cast to java.lang.CharSequence`, 'ClassCastException');
}
