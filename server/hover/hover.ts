// What the thing under the cursor means.
import { definitionOf, type Member } from '../../schemas';
import { type Span, variableReferences } from '../../syntax';
import { textAt, touches } from '../common/nodes';
import { ALL_DIRECTIVES } from '../completion/directives';
import type { AnalysedFile } from '../file/analysed-file';
import { type Focus, focusAt } from '../file/focus';
import { type Cursor, cursorAt, placeOfKey } from '../reading/cursor';
import { referencesOf } from '../references/references';
import { enumValueOf } from '../typing/scalars';
import { holderOf, type Place } from '../typing/place';
import { queryParameterOf } from '../validation/parameters';
import { dateMathText } from './date-math';
import { code, documentationText, memberText, paragraphs } from './markdown';
import { referenceText, variableText } from './names';

export interface Hover extends Span {
  readonly markdown: string;
}

/** `now` is the time that date math counts from. */
export function hover(analysed: AnalysedFile, offset: number, now: number = Date.now()): Hover | undefined {
  const directive = analysed.file.directives.find((each) => touches(each, offset));
  if (directive) return hoverOf(directive, ALL_DIRECTIVES.find(({ name }) => name === directive.name)?.summary);
  const focus = focusAt(analysed, offset);
  if (!focus) return undefined;
  const cursor = cursorAt(focus.reading, offset);
  return hoverOnName(focus, now) ?? (cursor ? hoverInBody(focus, cursor, now) : hoverOnRequestLine(focus));
}

function hoverOnName(focus: Focus, now: number): Hover | undefined {
  const { reading, offset } = focus;
  const variable = variableReferences(focus, reading.request).find((each) => touches(each, offset));
  if (variable) return hoverOf(variable, variableText(focus, variable.name));
  const reference = referencesOf(reading).find((each) => touches(each, offset));
  return reference && hoverOf(reference, referenceText(focus, reference, now));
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

function hoverInBody(focus: Focus, cursor: Cursor, now: number): Hover | undefined {
  if (cursor.untypedPath) return undefined;
  if (cursor.kind === 'value')
    return cursor.node && hoverOf(cursor.node, dateMathText(focus, cursor.place, now) ?? valueText(cursor.place));
  const place = cursor.property && placeOfKey(cursor.place, cursor.property.key, focus.offset);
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
