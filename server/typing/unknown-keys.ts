// What to say about a key that its object does not have.
import { alternativesOf, definitionOf, type Member, memberOf, type ObjectDefinition, spellingsOf } from '../../schemas';
import type { ObjectNode, PropertyNode, ValueNode } from '../../syntax';
import { type Finding, finding } from '../common/finding';
import { isOneSlipApart, nearNames } from '../common/nearest';
import { propertyOf, renaming, textAt } from '../common/nodes';
import { didYouMean, quote } from '../common/wording';
import { ancestorOf, definitionAt, holderOf, type Place } from './place';
import { takesScalar } from './scalars';

/** Among keys that are equally near, one that takes the value as written is the likelier. */
export function intendedMember(
  definition: ObjectDefinition,
  node: ObjectNode,
  { key, value }: PropertyNode,
): { name: string; member: Member } | undefined {
  const unused = definition.members.filter((member) => !spellingsOf(member).some((name) => propertyOf(node, name)));
  const near = nearNames(key.value, unused.flatMap(spellingsOf)).map((name) => ({
    name,
    member: memberOf(definition, name) as Member,
  }));
  const slips = near.filter(({ name }) => isOneSlipApart(key.value, name));
  const fitting = (slips.length > 0 ? slips : near).filter(({ member }) => couldTake(member, value));
  return fitting.find(({ member }) => member.required) ?? fitting[0] ?? near[0];
}

/** Where the user chooses keys too, a slip shows only by its underscore, its value, or a key too many. */
export function isMisspeltMember(definition: ObjectDefinition, node: ObjectNode, property: PropertyNode): boolean {
  const { otherKeys } = definition;
  const intended = intendedMember(definition, node, property);
  if (!otherKeys || !intended || !isOneSlipApart(property.key.value, intended.name)) return false;
  if (!couldTake(intended.member, property.value)) return false;
  const chosenKeys = node.properties.filter(({ key }) => !memberOf(definition, key.value));
  const isSurplus = !!otherKeys.single && !definition.takesManyVariants && chosenKeys.length > 1;
  const fitsChosenKey = couldTake({ name: '', type: otherKeys.value }, property.value);
  return isSurplus || !fitsChosenKey || (property.key.value.startsWith('_') && intended.name.startsWith('_'));
}

export function unknownKey(
  place: Place,
  definition: ObjectDefinition,
  { key }: PropertyNode,
  intended?: string,
): Finding[] {
  if (definition.strictness === 'open' && !(intended && isOneSlipApart(key.value, intended))) return [];
  const holder = holderOf(place).key;
  const where = holder ? `of ${quote(holder.value)}` : 'of this body';
  const advice = didYouMean(intended) || whereItBelongs(place, definition, key.value);
  const message = `${quote(key.value)} is not a key ${where}.${advice}`;
  return [finding(place.mode.severity, 'unknown-key', key, message, intended ? renaming(key, intended) : undefined)];
}

/** A bracket in the wrong place puts a right key into the wrong object. */
function whereItBelongs(place: Place, definition: ObjectDefinition, key: string): string {
  if (place.tagged && !propertyOf(place.node, place.tagged.tag)) return ` Is ${quote(place.tagged.tag)} missing?`;
  const outer = definitionAt(ancestorOf(place, (ancestor) => definitionAt(ancestor) !== undefined));
  if (outer && outer !== definition && memberOf(outer, key)) return ' It belongs further out: check the brackets.';
  const inner = definition.members.find(({ type, variant, hidden }) => {
    const target = typeof type === 'string' && type.includes('.') && !variant && !hidden && definitionOf(type);
    return target && target.kind === 'object' && memberOf(target, key);
  });
  const preferred = memberOf(definition, 'query');
  const holder = preferred && takesKey(preferred, key) ? preferred : inner;
  return holder ? ` It belongs inside ${quote(holder.name)}.` : '';
}

function takesKey({ type }: Member, key: string): boolean {
  return alternativesOf(type).some(({ shape }) => shape.kind === 'object' && memberOf(shape, key));
}

/** Looks at the value's outside only. */
function couldTake({ type }: Member, value: ValueNode | undefined): boolean {
  if (!value || value.kind === 'null') return true;
  return alternativesOf(type).some(({ shape }) => {
    if (shape.kind === 'any') return true;
    if (shape.kind === 'array') return value.kind === 'array' || couldTake({ name: '', type: shape.item }, value);
    if (value.kind === 'object') return shape.kind === 'object' || shape.kind === 'map' || shape.kind === 'tagged';
    const shorthand = shape.kind === 'object' && memberOf(shape, shape.shorthand ?? '');
    if (shorthand) return couldTake(shorthand, value);
    return value.kind !== 'array' && takesScalar(shape, textAt(value) ?? '');
  });
}
