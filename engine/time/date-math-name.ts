// Date math in the names of indices and aliases: `<logs-{now/d{yyyy.MM.dd|+01:00}}>`.
import type { EngineError } from '../common/errors';
import { dateFormat } from './date-format';
import { mathError, parseDateMath } from './date-math';
import { parseZone, UTC } from './zone';

const RESERVED =
  '`{` and `}` are reserved characters and should be escaped ' +
  'when used as part of the index name using `\\` (e.g. `\\{text\\}`)';
const DEFAULT_PATTERN = 'uuuu.MM.dd';

/** Any other name is given back as it is. */
export function resolveDateMathName(name: string, now: number): string {
  if (!name.startsWith('<') || !name.endsWith('>')) return name;
  const body = name.slice(1, -1);
  let resolved = '';
  let placeholder = '';
  let depth = 0;
  for (const { 0: token, index } of body.matchAll(/\\[^]?|[^]/g)) {
    if (token === '{' && depth === 2)
      throw invalid(name.slice(1), `invalid character in placeholder at position [${index + 1}]`);
    if (token === '}' && depth === 0) {
      throw invalid(name.slice(1), `invalid character at position [${index + 1}]. ${RESERVED}`);
    }
    if (token === '{') depth++;
    if (depth === 0) resolved += token.replace(/^\\/, '');
    else placeholder += token.replace(/^\\/, '');
    if (token === '}' && --depth === 0) {
      resolved += evaluate(placeholder.slice(1, -1), now);
      placeholder = '';
    }
  }
  if (depth > 0) throw invalid(name.slice(1), 'date math placeholder is open ended');
  if (resolved === '') throw mathError('nothing captured');
  return resolved;
}

function evaluate(placeholder: string, now: number): string {
  const brace = placeholder.indexOf('{');
  if (brace >= 0 && !placeholder.endsWith('}')) throw invalid(placeholder, 'missing closing `}` for date math format');
  if (placeholder.endsWith('{}')) throw invalid(placeholder, 'missing date format');
  const [pattern, zoneId] = brace < 0 ? [DEFAULT_PATTERN] : placeholder.slice(brace + 1, -1).split(/\|(.*)/);
  const format = dateFormat(pattern);
  const zone = zoneId === undefined ? UTC : parseZone(zoneId);
  const math = brace < 0 ? placeholder : placeholder.slice(0, brace);
  return format.format(parseDateMath(math, { format, now, zone }), zone);
}

function invalid(expression: string, problem: string): EngineError {
  return mathError(`invalid dynamic name expression [${expression}]. ${problem}`);
}
