// The date that an expression such as `now-1d/d` stands for.
import { evaluateDateMath } from '../../engine';
import { textIn } from '../common/json';
import { textAt } from '../common/nodes';
import { findField } from '../context/scope';
import type { Focus } from '../file/focus';
import { scopeFinder } from '../references/request-scope';
import { ancestorOf, idAt, type Place } from '../typing/place';
import { code } from './markdown';

const DATE_MATH = /^now(?:$|[-+/])|\|\|/;
const TAKES_DATES = /^(?:query_dsl\.\w*(?:Range|Decay|DistanceFeature|Term)|aggregations\.)/;
const LATEST_DATE = 8.64e15;

export function dateMathText({ reading, context }: Focus, place: Place, now: number): string | undefined {
  const text = textAt(place.node) ?? '';
  if (!DATE_MATH.test(text) || !TAKES_DATES.test(idAt(place.parent))) return undefined;
  const option = (name: string): string | undefined =>
    textAt(ancestorOf(place, (outer) => /Query$|Aggregation$/.test(idAt(outer)))?.node, name);
  const field = findField(scopeFinder(reading, context)(place), option('field') ?? place.parent?.key?.value ?? '').at(
    0,
  )?.field;
  if (field && !field.type.startsWith('date') && field.type !== '') return undefined;
  // A range query rounds so that `gt` leaves out, and `lte` takes in, the whole of the unit.
  const roundUp = idAt(place.parent).includes('RangeQuery') && ['gt', 'lte', 'to'].includes(place.key?.value ?? '');
  const format = option('format') ?? textIn(field?.parameters, 'format');
  const millis = evaluateDateMath(text, { now, roundUp, format, timeZone: option('time_zone') });
  if (millis === undefined || Math.abs(millis) > LATEST_DATE) return undefined;
  const clock = text.startsWith('now') ? ", by this computer's clock" : '';
  const rounding = roundUp && /\/[a-zA-Z]/.test(text) ? ` ${code(place.key?.value ?? '')} rounds up.` : '';
  return `${code(text)} is ${code(new Date(millis).toISOString())}${clock}.${rounding}`;
}
