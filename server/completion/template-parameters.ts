// The parameters of the search template that a request calls.
import { textAt, valueAt } from '../common/nodes';
import type { Focus } from '../file/focus';
import { pathText } from '../learning/declarations';
import { TEMPLATE_CALLS } from '../scripts/embedded';
import { idAt, type Place } from '../typing/place';
import type { KeyCandidate } from './keys';
import { RANK } from './suggestion';

/** A function's section holds a parameter's name; any other tag is one. */
const TAG = /\{\{#(?:toJson|join[^}]*)\}\}\s*([^{}\s]+)\s*\{\{\/|\{\{[{#^&]?\s*([\w@][\w@.-]*)\s*\}\}/g;

/** `place` is that of an object. */
export function templateParameters({ context, text, reading }: Focus, place: Place): KeyCandidate[] {
  const call = place.parent;
  if (place.member?.name !== 'params' || !TEMPLATE_CALLS.includes(idAt(call))) return [];
  const inline = valueAt(call?.node, 'source');
  const id = textAt(call?.node, 'id');
  const stored = context.get('script', context.substitute(id ?? pathText(reading, 'id')))?.source;
  const source = inline ? text.slice(inline.start, inline.end) : (stored ?? '');
  const names = [...source.matchAll(TAG)].map((match) => (match[1] ?? match[2]).split('.', 1)[0]);
  return names
    .filter((name) => name !== 'url')
    .map((label) => ({ label, kind: 'variable', type: 'any', rank: RANK.best }));
}
