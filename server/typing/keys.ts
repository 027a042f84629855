// What each key of an object stands for, and which keys are unknown, missing or at odds.
import { type MapType, type Member, memberOf, type ObjectDefinition } from '../../schemas';
import type { ObjectNode, PropertyNode, StringNode } from '../../syntax';
import { type Finding, finding } from '../common/finding';
import { hasVariable, headOf } from '../common/nodes';
import { listOf, quote } from '../common/wording';
import { isPartOfDottedKey, unfoldDottedKey } from './dotted-keys';
import type { Mode, Place, Slot } from './place';
import { intendedMember, isMisspeltMember, unknownKey } from './unknown-keys';

/** Containers that Elasticsearch refuses when empty, with what each holds. */
const CLAUSES = new Map([
  ['query_dsl.QueryContainer', { noun: 'query', advice: 'To combine queries, put each in a bool query.' }],
  ['aggregations.AggregationContainer', { noun: 'aggregation', advice: 'Give each a name, or nest one under "aggs".' }],
]);

export function memberSlots(place: Place, definition: ObjectDefinition, node: ObjectNode, findings: Finding[]): Slot[] {
  const { mode } = place;
  const { otherKeys } = definition;
  const slots: Slot[] = [];
  let hasUnknownKeys = false;
  for (const written of node.properties) {
    const property = mode.isSettings && !memberOf(definition, written.key.value) ? unfoldDottedKey(written) : written;
    const { key, value } = property;
    const member = memberOf(definition, key.value);
    if (member) slots.push({ type: member.type, node: value, mode, parent: place, key, member });
    else if (otherKeys && !isMisspeltMember(definition, node, property)) {
      slots.push({ type: otherKeys.value, node: value, mode, parent: place, key, keyType: otherKeys.key });
    } else {
      hasUnknownKeys = true;
      if (isUnknowable(key, mode)) continue;
      const intended = intendedMember(definition, node, property);
      findings.push(...unknownKey(place, definition, property, intended?.name));
    }
  }
  // An unknown key is most likely the missing one, and one report is enough.
  if (!hasUnknownKeys && node.closed) findings.push(...missingKeys(place, definition, node, slots));
  findings.push(...conflictingKeys(place, definition, slots));
  return slots;
}

export function mapSlots(place: Place, map: MapType, node: ObjectNode, findings: Finding[]): Slot[] {
  const { mode } = place;
  const [first, second] = node.properties;
  if (map.single && second) findings.push(secondKey(place, first.key, second.key));
  return node.properties.map((written) => {
    const { key, value }: PropertyNode = mode.isSettings && map.value !== 'any' ? unfoldDottedKey(written) : written;
    return { type: map.value, node: value, key, keyType: map.key, mode, parent: place };
  });
}

function isUnknowable(key: StringNode, mode: Mode): boolean {
  const isUnfinished = (key.quotes === 'none' && !isPartOfDottedKey(key)) || !key.closed;
  return isUnfinished || hasVariable(key.value) || (!!mode.isTemplate && key.value.includes('{{'));
}

function missingKeys(place: Place, definition: ObjectDefinition, node: ObjectNode, slots: readonly Slot[]): Finding[] {
  if (isPartOfDottedKey(node)) return [];
  const isMissing = (member: Member): boolean =>
    !!member.required &&
    !member.variant &&
    member.name !== place.tagged?.tag &&
    !slots.some((slot) => slot.member === member);
  const missing = definition.members.filter(isMissing).map(({ name }) => quote(name));
  const clause = CLAUSES.get(definition.id);
  if (clause && !slots.some(({ member }) => member?.variant)) missing.push(`one ${clause.noun} inside it`);
  if (missing.length === 0) return [];
  const message = `${place.key ? quote(place.key.value) : 'This object'} needs ${listOf(missing, 'and')}.`;
  return [finding(place.mode.severity, 'missing-required', place.key ?? headOf(node), message)];
}

function conflictingKeys(place: Place, definition: ObjectDefinition, slots: readonly Slot[]): Finding[] {
  if (definition.takesManyVariants) return [];
  const excludesOthers = ({ member }: Slot): boolean => (member ? !!member.variant : !!definition.otherKeys?.single);
  const [first, second] = slots.filter(excludesOthers);
  if (!first?.key || !second?.key || first.key.value === second.key.value) return [];
  const clause = CLAUSES.get(definition.id);
  if (!clause) return [secondKey(place, first.key, second.key)];
  const message = `This clause already holds the ${clause.noun} ${quote(first.key.value)}. ${clause.advice}`;
  return [finding(place.mode.severity, 'conflicting-keys', second.key, message)];
}

function secondKey(place: Place, first: StringNode, second: StringNode): Finding {
  const subject = place.key ? quote(place.key.value) : 'This object';
  const message = `${subject} takes either ${quote(first.value)} or ${quote(second.value)}, not both.`;
  return finding(place.mode.severity, 'conflicting-keys', second, message);
}
