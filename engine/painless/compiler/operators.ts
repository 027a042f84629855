// Unary and binary operators: which types they take, and the closure for each.
import { type CompileError, compileError, nullPointer } from '../errors';
import { checkedText, machine } from '../machine';
import { typeNamed } from '../registry';
import type { Expression, Expressions } from '../syntax/tree';
import { BOOLEAN, DEF, NUMBERS, type Slot, type Type } from '../types';
import { isFraction } from '../values/numbers';
import type { ScriptPattern } from '../values/patterns';
import { areEqual, textOf, type Value } from '../values/value';
import { type Comparison, type Operator, OPERATORS, ORDERINGS, promote, unaryOperation } from './arithmetic';
import { cast } from './casts';
import { dynamicEquals, dynamicOperation, dynamicOrdering, dynamicUnary } from './dynamic-operators';
import { unboxedOf } from './known-numbers';
import { compileNumber } from './literals';
import type { Expectation, Run, Scope, Typed } from './scope';
import { inlineOperator } from './shortcuts';

type Binary = Expressions['binary'];

/** Two operands with the nodes that errors point to. */
export interface Operands {
  readonly node: { offset: number; left: Expression; right: Expression };
  readonly left: Typed;
  readonly right: Typed;
}

export function compileUnary(node: Expressions['unary'], scope: Scope, expectation: Expectation): Typed {
  const { operator: symbol, operand, offset } = node;
  if (symbol === '!') {
    const { run } = scope.valueAs(operand, BOOLEAN);
    return { type: BOOLEAN, run: (frame) => !run(frame) };
  }
  if (operand.kind === 'number' && symbol !== '~') return compileNumber(operand, expectation, symbol === '-');
  const { type, run } = scope.value(operand);
  if (type === DEF) return { type, run: located(run, offset, (value) => dynamicUnary(symbol, value as Value)) };
  const kind = type.number && promote(type.number);
  const operation = kind && (unaryOperation(symbol, kind) as (value: Slot) => Slot);
  if (kind && operation) return { type: NUMBERS[kind], run: (frame) => operation(run(frame)) };
  const name = OPERATORS.get(symbol)?.name ?? 'bitwise not';
  const reason = `cannot apply the ${name} operator [${symbol}] to the type [${type.javaName}]`;
  throw compileError(node, reason, 'ClassCastException');
}

export function compileBinary(node: Binary, scope: Scope, { target }: Expectation): Typed {
  const { operator: symbol } = node;
  if (symbol === '&&' || symbol === '||') return compileLogic(node, scope);
  if (symbol.endsWith('~')) return compileMatch(node, scope);
  const operands = { node, left: scope.value(node.left), right: scope.value(node.right) };
  const [operator, ordering] = [OPERATORS.get(symbol), ORDERINGS.get(symbol)];
  // Where a String is expected, a `def` is joined as text even if it holds a number.
  const isDynamic = operands.left.type === DEF || operands.right.type === DEF;
  if (symbol === '+' && isDynamic && target?.name === 'String') return concatenate(operands);
  if (operator) return applyOperator(symbol, operator, operands);
  if (ordering) return applyOrdering(symbol, ordering, unboxedOperands(operands) ?? operands);
  const { run } = compileEquality(node, (symbol.length === 2 && unboxedOperands(operands)) || operands);
  return { type: BOOLEAN, run: symbol.startsWith('!') ? (frame) => !run(frame) : run };
}

export function applyOperator(symbol: string, operator: Operator, operands: Operands): Typed {
  const { left, right } = operands;
  const types = [left.type, right.type];
  if (symbol === '+' && types.some(({ name }) => name === 'String')) return concatenate(operands);
  const isWhole = (type: Type): boolean => type === DEF || (type.number !== undefined && !isFraction(type.number));
  if (operator.isShift && !types.every(isWhole)) throw cannotApply(symbol, operator, operands);
  const numbers = operator.double && unboxedOperands(operands);
  if (numbers) {
    const unboxed = applyOperator(symbol, operator, numbers);
    return { ...cast(unboxed, DEF, {}, operands.node), unboxed };
  }
  if (types.includes(DEF)) return combine(DEF, operands, [DEF, DEF], dynamicOperation(symbol, operator));
  if (operator.boolean && types.includes(BOOLEAN))
    return combine(BOOLEAN, operands, [BOOLEAN, BOOLEAN], operator.boolean);
  const type = promotedType(left.type, operator.isShift ? left.type : right.type);
  const operation = type?.number && operator[promote(type.number)];
  if (!type || !operation) throw cannotApply(symbol, operator, operands);
  if (!operator.isShift) return combine(type, operands, [type, type], operation, symbol);
  const count = cast(right, NUMBERS.int, { explicit: true }, operands.node.right);
  return combine(type, { ...operands, right: count }, [type, NUMBERS.int], operation);
}

/** For operands of which one or both are a `def` that is known to be a number. */
function unboxedOperands(operands: Operands): Operands | undefined {
  if (operands.left.type !== DEF && operands.right.type !== DEF) return undefined;
  const [left, right] = [unboxedOf(operands.left), unboxedOf(operands.right)];
  return left && right && { ...operands, left, right };
}

function concatenate(operands: Operands): Typed {
  const join = (first: Value, second: Value): string => checkedText(textOf(first) + textOf(second));
  return combine(typeNamed('String'), operands, [DEF, DEF], join);
}

function applyOrdering(symbol: string, ordering: Comparison, operands: Operands): Typed {
  const type = promotedType(operands.left.type, operands.right.type);
  if (!type) throw cannotApply(symbol, ordering, operands);
  return combine(
    BOOLEAN,
    operands,
    [type, type],
    type === DEF ? dynamicOrdering(symbol, ordering) : ordering.test,
    symbol,
  );
}

function compileEquality(node: Binary, operands: Operands): Typed {
  if (node.left.kind === 'null' && node.right.kind === 'null') {
    throw compileError(node, 'extraneous comparison of [null] constants');
  }
  const types = [operands.left.type, operands.right.type];
  const isSame = (left: Slot, right: Slot): boolean => left === right;
  if (types.every((type) => type.isPrimitive)) {
    const type = types.includes(BOOLEAN) ? BOOLEAN : (promotedType(types[0], types[1]) ?? BOOLEAN);
    return combine(BOOLEAN, operands, [type, type], isSame);
  }
  const type = types.includes(DEF) ? DEF : typeNamed('Object');
  const equals = type === DEF ? dynamicEquals : areEqual;
  return combine(BOOLEAN, operands, [type, type], node.operator.length === 3 ? isSame : equals);
}

function compileLogic(node: Binary, scope: Scope): Typed {
  const [left, right] = [node.left, node.right].map((side) => scope.valueAs(side, BOOLEAN).run);
  if (node.operator === '&&') return { type: BOOLEAN, run: (frame) => left(frame) && right(frame) };
  return { type: BOOLEAN, run: (frame) => left(frame) || right(frame) };
}

function compileMatch(node: Binary, scope: Scope): Typed {
  const operands = { node, left: scope.value(node.left), right: scope.value(node.right) };
  const isWhole = node.operator === '==~';
  const test = (text: string | null, pattern: ScriptPattern | null): boolean => {
    if (text === null || pattern === null) throw nullPointer();
    return isWhole ? pattern.matches(text) : pattern.isFoundIn(text);
  };
  return combine(BOOLEAN, operands, [typeNamed('String'), typeNamed('Pattern')], test);
}

/** One number is enough to promote to; the other operand then fails its cast. */
function promotedType(left: Type, right: Type): Type | undefined {
  if (left === DEF || right === DEF) return DEF;
  const kind = left.number ?? right.number;
  return kind && NUMBERS[promote(kind, right.number)];
}

function combine(
  type: Type,
  operands: Operands,
  [leftType, rightType]: readonly [Type, Type],
  operation: (left: never, right: never) => Slot,
  symbol = '',
): Typed {
  const { offset } = operands.node;
  const left = cast(operands.left, leftType, {}, operands.node.left).run;
  const right = cast(operands.right, rightType, {}, operands.node.right).run;
  const inline = inlineOperator(leftType.name, symbol, left, right);
  if (inline) return { type, run: inline };
  return {
    type,
    run: (frame) => {
      const first = left(frame);
      const second = right(frame);
      machine.offset = offset;
      return operation(first as never, second as never);
    },
  };
}

/** Applies something that may fail, so that its error points to `offset`. */
export function located(run: Run, offset: number, apply: (value: Slot) => Slot): Run {
  return (frame) => {
    const value = run(frame);
    machine.offset = offset;
    return apply(value);
  };
}

function cannotApply(symbol: string, { name }: { name: string }, { node, left, right }: Operands): CompileError {
  const types = `[${left.type.javaName}] and [${right.type.javaName}]`;
  return compileError(
    node,
    `cannot apply the ${name} operator [${symbol}] to the types ${types}`,
    'ClassCastException',
  );
}
