// Paths into a response, such as `hits.hits[0]._source["first name"]`.

import { type ExactJson, ExactNumber } from '../exact-json/values';
import { tryParseExactJson } from '../exact-json/parse';
import { DirectiveError } from './catalog';

export type ResponsePath = readonly string[];

const STEP = /\.?([^\s.[\]"=!<>]+)|\.?\[(-?\d+|\*)\]|\.?\[("(?:[^"\\]|\\.)*")\]/y;
const EVERY = '*';

/** Reads the path at the start of a text. `body` and `$` stand for the whole body, and may be left out. */
export function readPath(text: string): { path: ResponsePath; rest: string } {
  const path: string[] = [];
  let offset = /^(?:body|\$)(?![^\s.[=!<>])/.exec(text)?.[0].length ?? 0;
  for (let match = stepAt(text, offset); match; match = stepAt(text, offset)) {
    const step = match[1] ?? match[2] ?? tryParseExactJson(match[3]);
    if (typeof step !== 'string') break;
    path.push(step);
    offset += match[0].length;
  }
  if (offset === 0 || /^[.[\]"]/.test(text.slice(offset))) {
    throw new DirectiveError('Expected a path into the response, such as hits.hits[0]._id or _source["first name"].');
  }
  return { path, rest: text.slice(offset).trim() };
}

function stepAt(text: string, offset: number): RegExpExecArray | null {
  STEP.lastIndex = offset;
  return STEP.exec(text);
}

/** Nothing when the path leads nowhere. */
export function valueAtPath(value: ExactJson | undefined, path: ResponsePath): ExactJson | undefined {
  if (value === undefined || path.length === 0) return value;
  const [step, ...rest] = path;
  const member = value instanceof Map ? memberAt(value, path) : undefined;
  if (member !== undefined) return member;
  if (Array.isArray(value) && /^-?\d+$/.test(step)) return valueAtPath(value.at(Number(step)), rest);
  const members = value instanceof Map ? [...value.values()] : Array.isArray(value) ? value : undefined;
  if (!members) return undefined;
  if (step === 'length' && rest.length === 0) return new ExactNumber(String(members.length));
  if (step !== EVERY) return undefined;
  const found = members.map((item) => valueAtPath(item, rest)).filter((item) => item !== undefined);
  return found.length === 0 && members.length > 0 ? undefined : found;
}

/** Keys may hold dots, as index names and flat settings do, so several steps may make one key. */
function memberAt(object: ReadonlyMap<string, ExactJson>, path: ResponsePath): ExactJson | undefined {
  for (let length = 1; length <= path.length; length++) {
    const found = valueAtPath(object.get(path.slice(0, length).join('.')), path.slice(length));
    if (found !== undefined) return found;
  }
  return undefined;
}
