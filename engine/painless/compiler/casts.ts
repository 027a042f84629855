// Which type becomes which, when the script is compiled and, for `def`, when it runs.
import { classCast, compileError, nullPointer } from '../errors';
import { machine } from '../machine';
import { boxOf, primitiveOf, typeOf } from '../registry';
import { BOOLEAN, DEF, NUMBERS, type Slot, type Type, VOID } from '../types';
import { boxer, convertNumber, kindOf, type NumberKind, unbox, widens } from '../values/numbers';
import { Boxed, type Long, type Value } from '../values/value';
import { type CastRules, constant, type Typed } from './scope';

export type Conversion = (value: Slot) => Slot;

const unchanged: Conversion = (value) => value;

export function cast(typed: Typed, target: Type, rules: CastRules, node: { offset: number }): Typed {
  const unboxed = typed.type === DEF && target.isPrimitive ? typed.unboxed : undefined;
  if (unboxed && betweenPrimitives(unboxed.type, target, rules.explicit)) return cast(unboxed, target, rules, node);
  const convert = findConversion(typed.type, target, rules);
  if (!convert) {
    const reason = `Cannot cast from [${typed.type.javaName}] to [${target.javaName}].`;
    throw compileError(node, reason, 'ClassCastException');
  }
  const { run } = typed;
  const { offset } = node;
  if (convert === unchanged) return { ...typed, type: target };
  if (typed.isConstant && typed.type.isPrimitive) return constant(target, convert(run([])));
  if (typed.type.isPrimitive) return { type: target, run: (frame) => convert(run(frame)) };
  return {
    type: target,
    run: (frame) => {
      const value = run(frame);
      machine.offset = offset;
      return convert(value);
    },
  };
}

/** Undefined where the language allows none. */
export function findConversion(from: Type, to: Type, rules: CastRules): Conversion | undefined {
  if (from === to) return unchanged;
  if (from === VOID || to === VOID) return undefined;
  if (to === DEF) return boxing(from);
  if (from === DEF) return fromDef(to, rules.explicit);
  if (rules.explicit && from.name === 'String' && to.number === 'char') return (text) => characterOf(text as Value);
  if (rules.explicit && from.number === 'char' && to.name === 'String')
    return (code) => String.fromCharCode(Number(code));
  if (from.isPrimitive && to.isPrimitive) return betweenPrimitives(from, to, rules.explicit);
  if (from.isPrimitive) return rules.internal ? intoBox(from, to) : undefined;
  if (to.isPrimitive) return rules.internal ? outOfBox(from, to, rules.explicit) : undefined;
  if (from.isA(to) || isDefArrayOf(from, to)) return unchanged;
  if (rules.explicit && to.isA(from)) return checking(to);
  const [source, target] = [primitiveOf(from)?.number, primitiveOf(to)?.number];
  return rules.internal && source && target && widens(source, target) ? fromDef(to) : undefined;
}

export function boxing(type: Type): Conversion {
  if (type === VOID) return () => null;
  return type.number && type.number !== 'int' ? (boxer(type.number) as Conversion) : unchanged;
}

export function fromDef(to: Type, explicit = false): Conversion {
  if (to === DEF || to.name === 'Object') return unchanged;
  if (to.number) return defToNumber(to.number, explicit) as Conversion;
  if (to === BOOLEAN) return (value) => (typeof value === 'boolean' ? value : failCast(value as Value, to, explicit));
  const kind = primitiveOf(to)?.number;
  if (kind) {
    const [convert, box] = [defToNumber(kind, explicit), boxer(kind)];
    return (value) => (value === null ? null : box(convert(value as Value)));
  }
  if (to.name !== 'String') return checking(to);
  return (value) => {
    if (typeof value === 'string' || value === null) return value;
    return explicit && kindOf(value as Value) === 'char' ? String(value) : failCast(value as Value, to, explicit);
  };
}

function defToNumber(to: NumberKind, explicit: boolean): (value: Value) => Long {
  return (value) => {
    if (to === 'double' && value instanceof Boxed) return Number(value.value);
    const from = kindOf(value);
    if (from && (explicit || widens(from, to))) return convertNumber(unbox(value), from, to);
    return explicit && to === 'char' && typeof value === 'string'
      ? characterOf(value)
      : failCast(value, NUMBERS[to], explicit);
  };
}

function betweenPrimitives({ number: from }: Type, { number: to }: Type, explicit = false): Conversion | undefined {
  if (!from || !to || !(explicit || widens(from, to))) return undefined;
  const keepsValue = widens(from, to) && to !== 'float' && from !== 'long';
  return keepsValue ? unchanged : (value) => convertNumber(value as Long, from, to);
}

function intoBox(from: Type, to: Type): Conversion | undefined {
  if (boxOf(from).isA(to)) return boxing(from);
  const primitive = primitiveOf(to);
  const widen = primitive && betweenPrimitives(from, primitive);
  return widen && ((value) => boxing(primitive)(widen(value)));
}

function outOfBox(from: Type, to: Type, explicit = false): Conversion | undefined {
  const primitive = primitiveOf(from);
  const fits = primitive ? primitive === to || betweenPrimitives(primitive, to) : explicit && boxOf(to).isA(from);
  return fits ? fromDef(to) : undefined;
}

/** `def[]` and `Object[]` are one class to Java. */
function isDefArrayOf(from: Type, to: Type): boolean {
  const holdsAnything = to.element === DEF || to.element?.name === 'Object';
  return holdsAnything && from.element !== undefined && !from.element.isPrimitive;
}

function checking(to: Type): Conversion {
  return (value) => {
    if (value === null || isInstance(value as Value, to)) return value;
    throw classCast(`Cannot cast ${typeOf(value as NonNullable<Value>).javaName} to ${to.javaName}`);
  };
}

export function isInstance(value: Value, type: Type): boolean {
  if (value === null) return false;
  const actual = typeOf(value);
  return type === DEF || actual.isA(type) || isDefArrayOf(actual, type);
}

function characterOf(text: Value): number {
  if (typeof text === 'string' && text.length === 1) return text.charCodeAt(0);
  if (text === null) throw classCast('cannot cast null java.lang.String to char');
  throw classCast('cannot cast java.lang.String with length not equal to one to char');
}

function failCast(value: Value, to: Type, explicit: boolean): never {
  if (value === null) throw nullPointer(`cannot cast a null def reference to ${to.javaName}`);
  const actual = typeOf(value);
  const manner = explicit ? 'explicitly' : 'implicitly';
  throw classCast(`cannot ${manner} cast def [${(primitiveOf(actual) ?? actual).javaName}] to ${to.javaName}`);
}
