// What the thing under the cursor means.
import { definitionOf, type Member } from '../../schemas';
import type { Span } from '../../syntax';
import { textAt, touches } from '../common/nodes';
import type { AnalysedFile } from '../file/analysed-file';
import { type Focus, focusAt } from '../file/focus';
import { type Cursor, cursorAt, placeOfKey } from '../reading/cursor';
import { enumValueOf } from '../typing/scalars';
import { holderOf, type Place } from '../typing/place';
import { queryParameterOf } from '../validation/parameters';
import { code, documentationText, memberText, paragraphs } from './markdown';

export interface Hover extends Span {
  readonly markdown: string;
}

export function hover(analysed: AnalysedFile, offset: number): Hover | undefined {
  const focus = focusAt(analysed, offset);
  if (!focus) return undefined;
  const cursor = cursorAt(focus.reading, offset);
  return cursor ? hoverInBody(cursor, offset) : hoverOnRequestLine(focus);
}

function hoverOnRequestLine({ reading, offset }: Focus): Hover | undefined {
  const { endpoint, url, request } = reading;
  if (!endpoint) return undefined;
  const parameter = url.parameters.find(({ name, value }) => touches(name, offset) || touches(value, offset));
  const member = parameter && queryParameterOf(endpoint, parameter.name.text);
  if (parameter)
    return (
      member &&
      hoverOf({ start: parameter.name.start, end: (parameter.value ?? parameter.name).end }, memberText(member))
    );
  const span = { start: request.start, end: url.path.end };
  return touches(span, offset)
    ? hoverOf(span, paragraphs(code(endpoint.name), documentationText(endpoint)))
    : undefined;
}

function hoverInBody(cursor: Cursor, offset: number): Hover | undefined {
  if (cursor.untypedPath) return undefined;
  if (cursor.kind === 'value') return cursor.node && hoverOf(cursor.node, valueText(cursor.place));
  const place = cursor.property && placeOfKey(cursor.place, cursor.property.key, offset);
  return place?.key && place.member ? hoverOf(place.key, memberText(withDescription(place.member, place))) : undefined;
}

function valueText(place: Place): string | undefined {
  const { parent, shape, key } = place;
  const text = textAt(place.node) ?? '';
  if (parent?.tagged && parent.tagged.tag === key?.value && parent.shape?.kind === 'object') {
    return paragraphs(code(text), documentationText(parent.shape));
  }
  const value = shape?.kind === 'enum' ? enumValueOf(shape, text) : undefined;
  if (value?.description) return paragraphs(code(value.name), documentationText(value));
  const { member } = holderOf(place);
  return member && memberText(member);
}

/** The specification describes some keys only through their type. */
function withDescription(member: Member, { names }: Place): Member {
  const described = names.map(definitionOf).find(({ description }) => description);
  return { ...member, description: member.description ?? described?.description, link: member.link ?? described?.link };
}

function hoverOf({ start, end }: Span, markdown: string | undefined): Hover | undefined {
  return markdown ? { start, end, markdown } : undefined;
}
