// Lays a value beside its type. Of the forms that a union allows, the one with the least wrong wins.
import { type Alternative, alternativesOf, definitionOf, memberOf, type ObjectDefinition } from '../../schemas';
import type { ObjectNode, ValueNode } from '../../syntax';
import { type Finding, finding, insertion } from '../common/finding';
import { hasVariable, headOf, renaming, textAt } from '../common/nodes';
import { quote } from '../common/wording';
import { mapSlots, memberSlots } from './keys';
import { holderOf, type Mode, newPlace, type Place, type Slot } from './place';
import { checkSyntax, describeKinds, describeMismatch, type ScalarProblem, takesScalar } from './scalars';
import { variantOf } from './tags';

const SETTINGS_TYPES = ['indices.IndexSettings', 'cluster.Settings'];
/** An object in place of these is a Mustache template. */
const TEMPLATE_TYPES = ['ScriptSource', 'QueryTemplate'];
/** A key with a near neighbour says less against a form than a key that has nothing to do with it. */
const COST_WITH_FIX = 1;
const COST_WITHOUT_FIX = 3;

/** Adds what is wrong to `findings`. */
export function typeValue(slot: Slot, findings: Finding[]): Place {
  const { node } = slot;
  const alternatives = alternativesOf(slot.type);
  if (!node || isUnknowable(node, slot.mode)) return placeAt(slot);
  const fitting = fittingAlternatives(alternatives, node);
  if (fitting.length === 0) {
    findings.push(mismatch(slot, node, alternatives));
    return placeAt(slot);
  }
  if (fitting.length === 1) return fit(slot, node, fitting[0], findings);
  const attempts = fitting.map((alternative) => {
    const found: Finding[] = [];
    return { place: fit(slot, node, alternative, found), found };
  });
  const best = attempts.reduce((leader, attempt) => (costOf(attempt.found) < costOf(leader.found) ? attempt : leader));
  findings.push(...best.found);
  return best.place;
}

/** The forms that a value of this kind could have. Elasticsearch takes one item for most lists. */
export function fittingAlternatives(alternatives: readonly Alternative[], node: ValueNode): readonly Alternative[] {
  const direct = alternatives.filter((alternative) => fitsKind(alternative, node));
  if (direct.length > 0) return direct;
  const shorthands = alternatives.filter(({ shape }) => shape.kind === 'object' && shape.shorthand);
  if (shorthands.length > 0) return shorthands;
  const items = itemAlternatives(alternatives);
  return items.length > 0 ? fittingAlternatives(items, node) : [];
}

export function itemAlternatives(alternatives: readonly Alternative[]): Alternative[] {
  return alternatives.flatMap(({ shape, names }) =>
    shape.kind === 'array' && !shape.listOnly
      ? alternativesOf(shape.item).map((item) => ({ shape: item.shape, names: [...names, ...item.names] }))
      : [],
  );
}

/** A variable or a placeholder may turn into anything, a bare word is the parser's to report, and null resets. */
function isUnknowable(node: ValueNode, mode: Mode): boolean {
  if (node.kind !== 'string') return node.kind === 'null';
  return node.quotes === 'none' || /^\$\{\w+\}$/.test(node.value) || (!!mode.isTemplate && node.value.includes('{{'));
}

function fitsKind({ shape }: Alternative, node: ValueNode): boolean {
  if (shape.kind === 'any') return true;
  if (node.kind === 'object') return shape.kind === 'object' || shape.kind === 'map' || shape.kind === 'tagged';
  if (node.kind === 'array') return shape.kind === 'array';
  const text = textAt(node) ?? '';
  return takesScalar(shape, text) || (hasVariable(text) && ['number', 'boolean', 'enum'].includes(shape.kind));
}

function fit(slot: Slot, node: ValueNode, alternative: Alternative, findings: Finding[]): Place {
  const { shape } = alternative;
  if (node.kind === 'object' && shape.kind !== 'any') return fitObject(slot, node, alternative, findings);
  const place = placeAt(slot, alternative);
  const { mode } = slot;
  if (shape.kind === 'array' && node.kind === 'array') {
    for (const item of node.items)
      place.children.push(typeValue({ type: shape.item, node: item, mode, parent: place }, findings));
  } else if (shape.kind === 'object') {
    const member = memberOf(shape, shape.shorthand ?? '');
    if (member) place.children.push(typeValue({ type: member.type, node, mode, parent: place, member }, findings));
  } else if (node.kind !== 'array' && node.kind !== 'object') {
    const text = textAt(node) ?? '';
    const problem = hasVariable(text) ? undefined : checkSyntax(text, alternative);
    if (problem) findings.push(scalarFinding(problem, node, slot.mode));
  }
  return place;
}

function fitObject(slot: Slot, node: ObjectNode, { shape, names }: Alternative, findings: Finding[]): Place {
  const mode = modeInside(slot.mode, { shape, names });
  const tagged = shape.kind === 'tagged' ? shape : undefined;
  const variantId = tagged && variantOf(tagged, node, { ...slot, mode }, findings);
  const chosen = tagged ? variantId && (definitionOf(variantId) as ObjectDefinition) : shape;
  const place = newPlace(slot, { shape: chosen || undefined, tagged, names, mode });
  let slots: Slot[] = [];
  if (place.shape?.kind === 'object') slots = memberSlots(place, place.shape, node, findings);
  else if (place.shape?.kind === 'map') slots = mapSlots(place, place.shape, node, findings);
  for (const child of slots) place.children.push(typeValue(child, findings));
  return place;
}

function modeInside(outer: Mode, { shape, names }: Alternative): Mode {
  if (names.some((name) => TEMPLATE_TYPES.includes(name))) return { severity: 'warning', isTemplate: true };
  if (names.some((name) => SETTINGS_TYPES.includes(name))) return { ...outer, severity: 'warning', isSettings: true };
  const isLoose = 'strictness' in shape && shape.strictness !== 'strict';
  return isLoose && outer.severity === 'error' ? { ...outer, severity: 'warning' } : outer;
}

function placeAt(slot: Slot, alternative?: Alternative): Place {
  return newPlace(slot, { shape: alternative?.shape, names: alternative?.names ?? [], mode: slot.mode });
}

function costOf(findings: readonly Finding[]): number {
  return findings.reduce((sum, { fix }) => sum + (fix ? COST_WITH_FIX : COST_WITHOUT_FIX), 0);
}

function mismatch(slot: Slot, node: ValueNode, alternatives: readonly Alternative[]): Finding {
  const subject = subjectOf(slot);
  const all = [...alternatives, ...itemAlternatives(alternatives)];
  const list = alternatives.find(({ shape }) => shape.kind === 'array' && shape.listOnly)?.shape;
  const edits = [insertion(node.start, '['), insertion(node.end, ']')];
  const fitsInList = list?.kind === 'array' && fittingAlternatives(alternativesOf(list.item), node).length > 0;
  if (fitsInList) {
    const message = `${subject} takes a list, even for one item.`;
    return finding(slot.mode.severity, 'wrong-type', headOf(node), message, { title: 'Put it in a list', edits });
  }
  const text = textAt(node);
  if (text !== undefined) return scalarFinding(describeMismatch(text, subject, all), node, slot.mode);
  const written = node.kind === 'array' ? 'a list' : 'an object';
  const message = `${subject} takes ${describeKinds(alternatives)}, not ${written}.`;
  // Mappings take [] for an empty object, since PHP cannot tell the two apart.
  const isEmptyList = node.kind === 'array' && node.items.length === 0;
  return finding(isEmptyList ? 'warning' : slot.mode.severity, 'wrong-type', headOf(node), message);
}

function subjectOf(slot: Slot): string {
  const key = slot.key ?? (slot.parent && holderOf(slot.parent).key);
  if (!key) return 'This place';
  return slot.key || slot.member ? quote(key.value) : `Each item of ${quote(key.value)}`;
}

function scalarFinding({ code, message, suggestion, isCertain }: ScalarProblem, node: ValueNode, mode: Mode): Finding {
  const fix = suggestion && node.kind === 'string' ? renaming(node, suggestion) : undefined;
  return finding(isCertain ? mode.severity : 'warning', code, node, message, fix);
}
