// The names that a request defines, each with its place.
import type { Span, ValueNode } from '../../syntax';
import { contentOf, itemsOf, propertiesOf } from '../common/nodes';
import type { Reading } from '../reading/reading';
import { ANALYSIS_KINDS, type NameKind } from '../references/kinds';
import { mappedFieldsOf } from '../references/mapped-fields';
import { referencesOf } from '../references/references';
import { idAt, memberIdAt } from '../typing/place';

export interface Definition extends Span {
  readonly kind: NameKind;
  readonly name: string;
}

const DEFINES_PATH_NAME = /(?:^|\.)put_(?!mapping|settings)|^indices\.create/;

export function definitionsOf(reading: Reading): Definition[] {
  const fields = mappedFieldsOf(reading).map(({ path, key }) => ({
    kind: 'field' as const,
    name: path,
    ...contentOf(key),
  }));
  return [...inPath(reading), ...fields, ...inBody(reading)];
}

/** The first key of a document that is the field, or whose multi-field it is. */
export function keyInDocument(node: ValueNode | undefined, path: string): Span | undefined {
  for (const { key, value } of itemsOf(node).flatMap(propertiesOf)) {
    if (key.value === path || (`${key.value}.keyword` === path && value?.kind !== 'object')) return contentOf(key);
    const inner = path.startsWith(`${key.value}.`) && keyInDocument(value, path.slice(key.value.length + 1));
    if (inner) return inner;
  }
  return undefined;
}

function inPath(reading: Reading): Definition[] {
  if (!DEFINES_PATH_NAME.test(reading.route?.name ?? '')) return [];
  return referencesOf(reading)
    .filter(({ place, parameter }) => !place && !parameter)
    .slice(-1);
}

function inBody({ places }: Reading): Definition[] {
  return places.flatMap((place): Definition[] => {
    const { key, node, parent } = place;
    const section = parent?.member?.name;
    const isAnalysis = idAt(parent?.parent) === 'indices.IndexSettingsAnalysis';
    const kind = isAnalysis
      ? ANALYSIS_KINDS.find((each) => each === section)
      : section === 'aliases'
        ? 'alias'
        : undefined;
    if (key && kind) return [{ kind, name: key.value, ...contentOf(key) }];
    const isAdded = node?.kind === 'string' && /AddAction\.alias/.test(memberIdAt(place));
    return isAdded ? [{ kind: 'alias', name: node.value, ...contentOf(node) }] : [];
  });
}
