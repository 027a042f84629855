// The operators on `def`, which look at their operands' types each time.
import { classCast, nullPointer } from '../errors';
import { checkedText } from '../machine';
import { typeOf } from '../registry';
import { longToInt } from '../values/longs';
import { BOX_NAMES, boxer, convertNumber, isFraction, kindOf, unbox } from '../values/numbers';
import { areEqual, Boxed, type Long, textOf, type Value } from '../values/value';
import { type Comparison, type Operator, promote, type Promoted, unaryOperation } from './arithmetic';

export function dynamicOperation(symbol: string, operator: Operator): (left: Value, right: Value) => Value {
  const { int, long, double, isShift } = operator;
  const otherwise = (left: Value, right: Value): Value => {
    if (symbol === '+' && (typeof left === 'string' || typeof right === 'string')) {
      return checkedText(textOf(left) + textOf(right));
    }
    if (operator.boolean && typeof left === 'boolean' && typeof right === 'boolean') {
      return operator.boolean(left, right);
    }
    throw cannotApply(symbol, left, right);
  };
  return (left, right) => {
    if (typeof left === 'number' && typeof right === 'number') return int(left, right) as number;
    const leftKind = kindOf(left);
    const rightKind = kindOf(right);
    if (!leftKind || !rightKind) return otherwise(left, right);
    const kind = isShift && !isFraction(rightKind) ? promote(leftKind) : promote(leftKind, rightKind);
    if (kind === 'double' && double) return new Boxed('Double', double(Number(unbox(left)), Number(unbox(right))));
    if (kind === 'long') return new Boxed('Long', long(unbox(left), unbox(right)));
    const operation = operator[kind];
    if (!operation) throw cannotApply(symbol, left, right);
    const count = isShift ? longToInt(unbox(right)) : widen(right, kind);
    return box(kind, operation(widen(left, kind), count));
  };
}

export function dynamicOrdering(symbol: string, { test }: Comparison): (left: Value, right: Value) => boolean {
  return (left, right) => {
    if (typeof left === 'number' && typeof right === 'number') return test(left, right);
    const leftKind = kindOf(left);
    const rightKind = kindOf(right);
    if (!leftKind || !rightKind) throw cannotApply(symbol, left, right);
    const kind = promote(leftKind, rightKind);
    return test(widen(left, kind), widen(right, kind));
  };
}

export function dynamicEquals(left: Value, right: Value): boolean {
  if (typeof left === 'string' || left === null || right === null) return left === right;
  const leftKind = kindOf(left);
  const rightKind = kindOf(right);
  if (leftKind && rightKind) {
    const kind = promote(leftKind, rightKind);
    return widen(left, kind) === widen(right, kind);
  }
  const mixesBoolean = (leftKind && typeof right === 'boolean') || (rightKind && typeof left === 'boolean');
  if (mixesBoolean) throw cannotApply('==', left, right);
  return areEqual(left, right);
}

export function dynamicUnary(symbol: string, value: Value): Value {
  if (value === null) throw nullPointer(`Cannot apply [${symbol}] operation to null.`);
  const given = kindOf(value);
  const kind = given && promote(given);
  const operation = kind && unaryOperation(symbol, kind);
  if (kind && operation) return box(kind, operation(unbox(value)));
  throw classCast(`Cannot apply [${symbol}] operation to type [${typeOf(value).javaName}].`);
}

/** A compound assignment keeps the type of what was there: after `x *= 1.1` an int is still an int. */
export function castBack(old: Value, result: Value): Value {
  const [from, to] = [kindOf(result), kindOf(old)];
  if (!to || from === to) return result;
  if (from) return boxer(to)(convertNumber(unbox(result), from, to));
  throw classCast(`Cannot cast java.lang.String to java.lang.${BOX_NAMES[to]}`);
}

function widen(value: Value, kind: Promoted): Long {
  if (kind === 'double') return Number(unbox(value));
  return kind === 'float' ? Math.fround(Number(unbox(value))) : unbox(value);
}

function box(kind: Promoted, value: Long): Value {
  return kind === 'int' ? (value as number) : new Boxed(BOX_NAMES[kind], value);
}

function cannotApply(symbol: string, left: Value, right: Value): Error {
  if (left === null || right === null) {
    return nullPointer(`Cannot invoke "Object.getClass()" because "${left === null ? 'left' : 'right'}" is null`);
  }
  return classCast(
    `Cannot apply [${symbol}] operation to types [${typeOf(left).javaName}] and [${typeOf(right).javaName}].`,
  );
}
