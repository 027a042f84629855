import { printExactJson, tryParseExactJson } from '../../../syntax';
import { DRAWN_BODY_LIMIT } from '../../webview/protocol';

/** A body for copying, saving or opening: JSON indented with its digits intact, unless that would stall the editor. */
export function readableBody(body: string): { text: string; extension: 'json' | 'txt' } {
  if (!/^\s*[{[]/.test(body)) return { text: body, extension: 'txt' };
  if (body.length > DRAWN_BODY_LIMIT) return { text: body, extension: 'json' };
  const json = tryParseExactJson(body);
  return json === undefined
    ? { text: body, extension: 'txt' }
    : { text: `${printExactJson(json, 2)}\n`, extension: 'json' };
}
