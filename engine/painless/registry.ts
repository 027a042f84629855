// Finds types and their members in the tables of `api/`. These are all that a script can reach.
import { unsupported } from '../common';
import { painlessClasses } from './api';
import { isMissingClass, isMissingMember } from './api/missing';
import { nullPointer } from './errors';
import { BOOLEAN, DEF, type Member, type Members, NUMBERS, type Signature, type Slot, Type, VOID } from './types';
import { BOX_NAMES, type NumberKind } from './values/numbers';
import { classNameOf, type Value } from './values/value';

const SIGNATURE = /^(static )?(?:(\S+) )?([\w|$]+)(?:\((.*)\))?$/;
const types = new Map([DEF, VOID, BOOLEAN, ...Object.values(NUMBERS)].map((type) => [type.name, type]));
const memberTables = new Map<Type, ReadonlyMap<string, Member>>();

/** Takes a simple or a qualified name. Refuses a class that Elasticsearch has and this engine lacks. */
export function findType(name: string): Type | undefined {
  const known = types.get(name);
  if (known) return known;
  const type = name.endsWith('[]') ? createArrayType(name) : createClassType(name);
  if (type) types.set(name, type);
  return type;
}

/** For the names in our own tables. */
export function typeNamed(name: string): Type {
  const type = findType(name);
  if (!type) throw new Error(`the Painless API names the unknown type ${name}`);
  return type;
}

export function typeOf(value: NonNullable<Value>): Type {
  return typeNamed(classNameOf(value));
}

export function boxOf(type: Type): Type {
  return type.number ? typeNamed(BOX_NAMES[type.number]) : type === BOOLEAN ? typeNamed('Boolean') : type;
}

/** The primitive in a box; undefined for any other type. */
export function primitiveOf(type: Type): Type | undefined {
  if (type.name === 'Boolean') return BOOLEAN;
  const kind = (Object.keys(BOX_NAMES) as NumberKind[]).find((each) => BOX_NAMES[each] === type.name);
  return kind && NUMBERS[kind];
}

/** Painless tells overloads apart by the number of their parameters alone. */
export function findMember(type: Type, kind: Member['kind'], name: string, arity = 0): Member | undefined {
  const key = memberKey(kind, name, arity);
  const owners = kind === 'method' ? [...type.lineage] : [type];
  for (const owner of owners) {
    const member = membersOf(owner).get(key);
    if (member) return member;
  }
  if (!owners.some((owner) => isMissingMember(owner.name, name))) return undefined;
  throw unsupported(`[${type.name}.${name}] in a script`);
}

export function membersOf(type: Type): ReadonlyMap<string, Member> {
  const table = memberTables.get(type) ?? readMembers(type.definition?.members?.() ?? {}, type);
  memberTables.set(type, table);
  return table;
}

export function memberKey(kind: Member['kind'], name: string, arity: number): string {
  return `${kind} ${name}/${arity}`;
}

export function readMembers(members: Members, owner = VOID): Map<string, Member> {
  const table = new Map<string, Member>();
  for (const [text, implementation] of Object.entries(members)) {
    const [, isStatic, , names, list] = SIGNATURE.exec(text) ?? [];
    const kind = names === 'new' ? 'constructor' : list === undefined ? 'constant' : isStatic ? 'static' : 'method';
    const signature = readSignature(text, owner);
    const run = rejectingNulls(implementation as Member['run'], list, kind === 'method' ? 1 : 0);
    for (const name of names.split('|')) {
      table.set(memberKey(kind, name, signature.parameters.length), { ...signature, name, kind, run });
    }
  }
  return table;
}

/** The one method of an interface that a lambda can stand for. */
export function functionalSignature(type: Type): Signature | undefined {
  const text = type.definition?.functional;
  return text === undefined ? undefined : readSignature(text, type);
}

function readSignature(text: string, owner: Type): Signature {
  const [, , returns, name, list] = SIGNATURE.exec(text) ?? [];
  const parameters = list ? list.split(',').map((parameter) => typeNamed(parameter.replace('?', ''))) : [];
  return { name, returns: returns ? typeNamed(returns) : owner, parameters };
}

function rejectingNulls(run: Member['run'], list: string | undefined, first: number): Member['run'] {
  const needsValue = (name: string): boolean => /^(?!Object$)[A-Z].*[^?]$|\]$/.test(name);
  const places = (list?.split(',') ?? []).flatMap((name, at) => (needsValue(name) ? [first + at] : []));
  if (places.length === 0) return run;
  return (...values: Slot[]) => {
    for (const place of places) if (values[place] === null) throw nullPointer();
    return run(...values);
  };
}

function createArrayType(name: string): Type | undefined {
  const element = findType(name.slice(0, -2));
  if (!element || element === VOID) return undefined;
  if (`${element.name}[]` !== name) return findType(`${element.name}[]`);
  const type = Object.assign(new Type(name, `${element.javaName}[]`), { element });
  const depth = name.split('[').length - 1;
  for (const parent of element.lineage) {
    // Only shallow arrays get every relative, as their number multiplies with each dimension.
    if (parent !== element && depth <= 3) type.lineage.add(typeNamed(`${parent.name}[]`));
  }
  type.lineage.add(typeNamed('Object'));
  return type;
}

function createClassType(written: string): Type | undefined {
  const [, qualifier, name] = /^((?:[a-z]\w*\.)*)(.*)$/s.exec(written) ?? [];
  const definition = painlessClasses().get(name);
  if (!definition && isMissingClass(name)) throw unsupported(`the class [${name}] in a script`);
  if (!definition) return undefined;
  if (qualifier) return qualifier === `${definition.package}.` ? findType(name) : undefined;
  const type = new Type(name, `${definition.package}.${name}`, definition);
  for (const parent of definition.parents ?? []) for (const each of typeNamed(parent).lineage) type.lineage.add(each);
  if (name === 'Object') return type;
  // Object goes last, so that its members lose to all others.
  type.lineage.delete(typeNamed('Object'));
  type.lineage.add(typeNamed('Object'));
  return type;
}
