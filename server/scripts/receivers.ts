// The class of what stands before a dot. The compiler knows the declared types; the mapping knows the fields'.
import { painlessClassBefore, painlessClassNames, painlessMembers } from '../../engine';
import { findField, type Scope } from '../context/scope';
import type { EmbeddedScript } from './embedded';

export interface Receiver {
  readonly className: string;
  readonly isStatic: boolean;
}

const STEP = String.raw`\??\.(\w+)(?:\([^()]*\))?`;
/** A field's values or a variable, then any calls without nested brackets, then the dot. */
const CHAIN = new RegExp(String.raw`(?<![\w.])(?:doc\[['"]([^'"]+)['"]\]|(\w+))((?:${STEP})*)\??\.$`);
const LONGEST_CHAIN = 300;

const DOC_VALUES: readonly (readonly [RegExp, string])[] = [
  [/^date/, 'Dates'],
  [/long|integer|short|byte/, 'Longs'],
  [/float|double/, 'Doubles'],
  [/boolean/, 'Booleans'],
  [/geo_point/, 'GeoPoints'],
  [/keyword|text|wildcard|ip|version/, 'Strings'],
];

/** `index` is just after the dot. */
export function receiverBefore({ node, context }: EmbeddedScript, index: number, scope: Scope): Receiver | undefined {
  const before = node.value.slice(0, index);
  const [, field, name, steps = ''] = CHAIN.exec(before.slice(-LONGEST_CHAIN)) ?? [];
  const isClass = painlessClassNames().includes(name);
  if (isClass && steps === '') return { className: name, isStatic: true };
  // A half-typed script seldom compiles, so what can be read from the text is.
  const first = field ? docValuesClass(scope, field) : isClass ? name : name && declaredClass(before, name);
  const followed = [...steps.matchAll(new RegExp(STEP, 'g'))].reduce((owner, step) => resultOf(owner, step[1]), first);
  const className = followed && followed !== 'def' ? followed : painlessClassBefore(node.value, index, context);
  return className ? { className, isStatic: false } : undefined;
}

function docValuesClass(scope: Scope, field: string): string {
  const type = findField(scope, field).at(0)?.field.type ?? '';
  // Whatever the type, they have the members of a list and `value`, as these do.
  return `ScriptDocValues.${DOC_VALUES.find(([types]) => types.test(type))?.[1] ?? 'Longs'}`;
}

function declaredClass(before: string, name: string): string | undefined {
  return [...before.matchAll(new RegExp(String.raw`\b([A-Z]\w*)\s+${name}\b`, 'g'))].at(-1)?.[1];
}

function resultOf(className: string | undefined, step: string): string | undefined {
  const getter = `get${step[0].toUpperCase()}${step.slice(1)}`;
  return painlessMembers(className ?? '').find(({ name }) => name === step || name === getter)?.type;
}
