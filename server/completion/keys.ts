// The keys that an object may still take.
import {
  alternativesOf,
  definitionOf,
  type Member,
  memberOf,
  type ObjectDefinition,
  type Shape,
  spellingsOf,
  type Type,
} from '../../schemas';
import type { PropertyNode } from '../../syntax';
import { describeType } from '../hover/describe-type';
import type { KeyCursor } from '../reading/cursor';
import { fittingAlternatives } from '../typing/type-value';
import { type Candidate, RANK } from './suggestion';

export interface KeyCandidate extends Candidate {
  /** Of the value that follows it. */
  readonly type: Type;
}

const MOST_SEGMENTS = 6;
/** Listed ahead of the dozens of keys beside them. */
const COMMON_KEYS = new Set(
  `query aggs size sort _source bool match match_phrase multi_match term terms range exists nested must filter should
   must_not field type properties settings mappings date_histogram avg sum min max`.split(/\s+/),
);

/** The forms that the object could still take, given its keys other than the one being typed. */
export function possibleShapes(cursor: KeyCursor): Shape[] {
  const { place, object } = cursor;
  const others = otherProperties(cursor);
  return fittingAlternatives(alternativesOf(place.type), object).flatMap(({ shape }): Shape[] => {
    if (shape === place.tagged || shape === place.shape) return [place.shape ?? shape];
    if (shape.kind !== 'object') return [shape];
    return others.every(({ key }) => shape.otherKeys ?? memberOf(shape, key.value)) ? [shape] : [];
  });
}

export function memberCandidates(cursor: KeyCursor, shape: Shape): KeyCandidate[] {
  const written = new Set(otherProperties(cursor).map(({ key }) => key.value));
  const { tagged, mode } = cursor.place;
  const union = shape.kind === 'tagged' ? shape : tagged;
  const tag: KeyCandidate[] =
    union && !written.has(union.tag) ? [{ label: union.tag, kind: 'key', type: 'string', rank: RANK.best }] : [];
  if (shape.kind !== 'object') return tag;
  const isWritten = (member: Member): boolean => spellingsOf(member).some((name) => written.has(name));
  const isTaken = hasVariant(shape, written);
  const open = shape.members.filter((member) => !member.hidden && !isWritten(member) && !(member.variant && isTaken));
  const dotted = mode.isSettings ? dottedSettings(shape, '').filter(({ label }) => !written.has(label)) : [];
  return [...tag, ...open.flatMap((member) => spellingsOf(member).map((name) => candidateOf(member, name))), ...dotted];
}

/** The types of the keys that the user chooses and of their values, while there is room for one more. */
export function chosenKeyTypes(cursor: KeyCursor, shape: Shape): { key: Type; value: Type } | undefined {
  const map = shape.kind === 'map' ? shape : shape.kind === 'object' ? shape.otherKeys : undefined;
  const isChosen = ({ key }: PropertyNode): boolean => shape.kind !== 'object' || !memberOf(shape, key.value);
  return map?.single && otherProperties(cursor).some(isChosen) ? undefined : map;
}

export function otherProperties({ object, property }: KeyCursor): PropertyNode[] {
  return object.properties.filter((each) => each !== property);
}

function hasVariant(definition: ObjectDefinition, written: ReadonlySet<string>): boolean {
  return !definition.takesManyVariants && [...written].some((key) => memberOf(definition, key)?.variant);
}

function candidateOf(member: Member, label: string): KeyCandidate {
  const usual = COMMON_KEYS.has(label) ? RANK.good : label === member.name ? RANK.ordinary : RANK.poor;
  const rank = member.deprecation ? RANK.last : member.required && !member.variant ? RANK.best : usual;
  return { label, kind: 'key', type: member.type, detail: describeType(member.type), documentation: member, rank };
}

function dottedSettings(definition: ObjectDefinition, prefix: string): KeyCandidate[] {
  return definition.members.flatMap((member) => {
    const label = prefix + member.name;
    const groups = alternativesOf(member.type).flatMap(({ shape }) => (shape.kind === 'object' ? [shape] : []));
    // Index settings hold themselves, under both `index` and `settings`.
    const repeats = groups[0] === definitionOf('indices.IndexSettings') && label !== 'index';
    if (member.hidden || repeats || label.split('.').length > MOST_SEGMENTS) return [];
    const own =
      prefix === '' ? [] : [{ ...candidateOf(member, label), rank: groups.length > 0 ? RANK.last : RANK.poor }];
    return [...own, ...groups.flatMap((group) => dottedSettings(group, `${label}.`))];
  });
}
