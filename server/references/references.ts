// The names that a request mentions.
import { alternativesOf } from '../../schemas';
import type { Span, StringNode } from '../../syntax';
import { contentOf } from '../common/nodes';
import type { Reading } from '../reading/reading';
import { remembered } from '../reading/remembered';
import { splitPart, type UrlPart } from '../reading/url';
import type { Place } from '../typing/place';
import { kindInPath, kindInQuery, kindOfType, kindOfValue, type NameKind } from './kinds';

/** Its span is that of the name alone, without quotes or a boost. */
export interface Reference extends Span {
  readonly kind: NameKind;
  readonly name: string;
  /** Missing in the URL. For a key, the place of its value. */
  readonly place?: Place;
  readonly isKey?: boolean;
  /** The URL parameter whose value it is. */
  readonly parameter?: string;
}

export const referencesOf = remembered((reading): readonly Reference[] => [
  ...inUrl(reading),
  ...reading.places.flatMap(atPlace),
]);

/** It holds a variable, a template's placeholder or a wildcard. */
export function isOpenName(name: string): boolean {
  return /[{*]/.test(name) || name === '';
}

function inUrl({ route, pathParameters, url }: Reading): Reference[] {
  const from = (kind: NameKind | undefined, part: UrlPart | undefined, parameter?: string): Reference[] =>
    kind && part ? splitPart(part).map((item) => ({ ...trimmed(kind, item.text, item), parameter })) : [];
  if (!route) return [];
  return [
    ...[...pathParameters].flatMap(([name, part]) => from(kindInPath(route.name, name), part)),
    ...url.parameters.flatMap(({ name, value }) => from(kindInQuery(name.text), value, name.text)),
  ];
}

function atPlace(place: Place): Reference[] {
  const { key, keyType, node, children, names } = place;
  const references: Reference[] = [];
  const keyKind = keyType && kindOfType(alternativesOf(keyType).flatMap((alternative) => alternative.names));
  if (key && keyKind) references.push(Object.assign(fromString(keyKind, key), { place, isKey: true }));
  const valueKind = node?.kind === 'string' && children.length === 0 && place.shape && kindOfValue(place, names);
  if (valueKind) references.push(Object.assign(fromString(valueKind, node), { place }));
  return references;
}

function fromString(kind: NameKind, node: StringNode): Reference {
  return trimmed(kind, node.value, contentOf(node));
}

/** A field may have a boost after it, or in a URL a sort order. */
function trimmed(kind: NameKind, text: string, { start, end }: Span): Reference {
  const name = kind === 'field' ? text.replace(/\^[\d.]*$|:(?:asc|desc)$/, '') : text;
  return { kind, name, start, end: end - (text.length - name.length) };
}
