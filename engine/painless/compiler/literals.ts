// Values that are written out: numbers, patterns, lists, maps and arrays.
import { asUserError } from '../../common';
import { compileError, javaError } from '../errors';
import { machine, reserve } from '../machine';
import { typeNamed } from '../registry';
import type { Expression, Expressions } from '../syntax/tree';
import { BOOLEAN, DEF, NUMBERS, type Slot, type Type } from '../types';
import { ArrayList, JavaArray } from '../values/lists';
import { wrapLong } from '../values/longs';
import { HashMap } from '../values/maps';
import { convertNumber } from '../values/numbers';
import { ScriptPattern } from '../values/patterns';
import type { Value } from '../values/value';
import { boxing, cast } from './casts';
import { constant, type Expectation, resolveType, type Run, type Scope, type Typed } from './scope';

export function compileNumber(node: Expressions['number'], { target }: Expectation, isNegated = false): Typed {
  const { text } = node;
  const isHex = /^0x/i.test(text);
  if (!isHex && /[.edf]/i.test(text)) {
    const value = Number.parseFloat(text) * (isNegated ? -1 : 1);
    return /f$/i.test(text) ? constant(NUMBERS.float, Math.fround(value)) : constant(NUMBERS.double, value);
  }
  const isLong = /l$/i.test(text);
  const digits = isLong ? text.slice(0, -1) : text;
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (isNegated ? -1n : 1n);
  const fits = (bits: number): boolean => BigInt.asIntN(bits, value) === value;
  if (!fits(isLong ? 64 : 32)) {
    const shown = `${isNegated ? '-' : ''}${isHex ? text.slice(2) : text}`;
    const advice = fits(64) ? ` If you want a long constant then change it to [${shown}L].` : '';
    throw compileError(node, `Invalid ${isLong ? 'long' : 'int'} constant [${shown}].${advice}`);
  }
  if (isLong) return constant(NUMBERS.long, wrapLong(value));
  // `byte b = 5` needs no cast.
  const narrow = target?.number === 'byte' || target?.number === 'short' || target?.number === 'char';
  const fitsTarget = narrow && convertNumber(Number(value), 'int', target.number ?? 'int') === Number(value);
  return constant(fitsTarget ? target : NUMBERS.int, Number(value));
}

export function compileNull(node: Expression, { target }: Expectation): Typed {
  if (target?.isPrimitive) throw compileError(node, `Cannot cast null to a primitive type [${target.name}].`);
  return constant(target ?? typeNamed('Object'), null);
}

export function compileRegex(node: Expressions['regex']): Typed {
  try {
    return constant(typeNamed('Pattern'), new ScriptPattern(node.pattern, node.flags));
  } catch (error) {
    const { reason } = asUserError(error);
    const offset = node.offset + 1 + Number(/near index (\d+)/.exec(reason)?.[1] ?? 0);
    const what = `regex constant [${node.pattern}] with flags [${node.flags}]`;
    throw compileError({ offset }, `invalid regular expression: could not compile ${what}: ${reason.split('\n')[0]}`);
  }
}

export function compileList(node: Expressions['list'], scope: Scope): Typed {
  const items = node.items.map((item) => boxed(item, DEF, scope));
  return { type: typeNamed('ArrayList'), run: (frame) => new ArrayList(items.map((item) => item(frame))) };
}

export function compileMap(node: Expressions['map'], scope: Scope): Typed {
  const entries = node.entries.map((entry) => entry.map((part) => boxed(part, DEF, scope)));
  return {
    type: typeNamed('HashMap'),
    run: (frame) => {
      const map = new HashMap();
      for (const [name, value] of entries) map.put(name(frame), value(frame));
      return map;
    },
  };
}

export function compileArrayLiteral(node: Expressions['arrayLiteral'], scope: Scope): Typed {
  const type = resolveType(node.type, node);
  const element = type.element ?? DEF;
  const items = node.items.map((item) => boxed(item, element, scope));
  return {
    type,
    run: (frame) =>
      new JavaArray(
        element.name,
        items.map((item) => item(frame)),
      ),
  };
}

export function compileNewArray(node: Expressions['newArray'], scope: Scope): Typed {
  const type = resolveType(node.type, node);
  const sizes = node.sizes.map((size) => scope.valueAs(size, NUMBERS.int, { internal: true }).run);
  return {
    type,
    run: (frame) => {
      const lengths = sizes.map((size) => size(frame) as number);
      machine.offset = node.offset;
      const negative = lengths.find((length) => length < 0);
      if (negative !== undefined) throw javaError('NegativeArraySizeException', String(negative));
      return emptyArray(type, lengths);
    },
  };
}

/** What a variable or an element holds before it is assigned. */
export function defaultOf(type: Type): Slot {
  return type.number ? 0 : type === BOOLEAN ? false : null;
}

function emptyArray(type: Type, lengths: readonly number[]): Value {
  if (!type.element) return boxing(type)(defaultOf(type)) as Value;
  const { element } = type;
  const [length, ...rest] = lengths;
  reserve(length);
  return new JavaArray(
    element.name,
    Array.from({ length }, () => emptyArray(element, rest)),
  );
}

function boxed(node: Expression, type: Type, scope: Scope): Run<Value> {
  return cast(scope.valueAs(node, type, { internal: true }), DEF, {}, node).run as Run<Value>;
}
