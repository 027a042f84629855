// Objects that are told apart by one key, such as a field's `type`.
import type { TaggedDefinition } from '../../schemas';
import type { ObjectNode, PropertyNode } from '../../syntax';
import { type Finding, finding } from '../common/finding';
import { isOneSlipApart, nearestName } from '../common/nearest';
import { hasVariable, headOf, propertyOf, renaming, textAt } from '../common/nodes';
import { didYouMean, quote } from '../common/wording';
import { isPartOfDottedKey } from './dotted-keys';
import { memberIdAt, type Slot } from './place';

/** In a dynamic template, the type that Elasticsearch detects. */
const DETECTED_TYPE = '{dynamic_type}';

/** The id of the object that the tag names; nothing when that cannot be told. */
export function variantOf(
  tagged: TaggedDefinition,
  node: ObjectNode,
  slot: Slot,
  findings: Finding[],
): string | undefined {
  const variants = new Map(tagged.variants);
  const property = propertyOf(node, tagged.tag) ?? misspeltTag(tagged, node);
  if (!property) return untaggedVariant(tagged, node, slot, findings);
  const text = textAt(property.value);
  if (text === undefined || property.value?.kind !== 'string') return undefined;
  if (variants.has(text) || hasVariable(text) || text.includes('{{')) return variants.get(text);
  const suggestion = text === 'string' && variants.has('text') ? 'text' : nearestName(text, tagValuesOf(tagged));
  const message = `${quote(text)} is not a known ${tagged.tag}.${didYouMean(suggestion)}`;
  // Plugins add types of their own, so only a near miss is surely wrong.
  const severity = suggestion ? slot.mode.severity : 'warning';
  const fix = suggestion === undefined ? undefined : renaming(property.value, suggestion);
  findings.push(finding(severity, 'invalid-value', property.value, message, fix));
  return undefined;
}

export function tagValuesOf({ variants }: TaggedDefinition): string[] {
  return variants.map(([value]) => value).filter((value) => value !== DETECTED_TYPE);
}

/** It still says which object is meant, so that the slip is reported once and the other keys are not. */
function misspeltTag({ tag, variants }: TaggedDefinition, node: ObjectNode): PropertyNode | undefined {
  return node.properties.find(
    ({ key, value }) => isOneSlipApart(key.value, tag) && variants.some(([name]) => name === textAt(value)),
  );
}

function untaggedVariant(
  tagged: TaggedDefinition,
  node: ObjectNode,
  slot: Slot,
  findings: Finding[],
): string | undefined {
  const variants = new Map(tagged.variants);
  if (isPartOfDottedKey(node)) return undefined;
  if (memberIdAt({ ...slot, names: [], children: [] }) === 'mapping.DynamicTemplate.mapping') {
    return variants.get(DETECTED_TYPE);
  }
  if (tagged.defaultTag) return variants.get(tagged.defaultTag);
  const message = `This needs a ${quote(tagged.tag)}.`;
  findings.push(finding(slot.mode.severity, 'missing-required', slot.key ?? headOf(node), message));
  return undefined;
}
