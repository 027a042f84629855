import { unsupported } from '../common';
import type { Parameters } from '../rest/request';
import type { ParseContext, Query } from './query';

export { bindQuery } from './bind';
export { counted, describeExplanation, explained, noMatch } from './explanations';
export { createParseContext } from './parse';
export * from './query';
export { QUERY_PARSERS } from './registry';
export { BooleanQuery } from './scoring/boolean';
export { combine } from './scoring/boolean';
export { MATCH_ALL, MatchNone } from './scoring/constant';

/** The URL parameters that `queryFromParameters` reads. */
export const QUERY_PARAMETERS = ['q', 'df', 'analyzer', 'analyze_wildcard', 'default_operator', 'lenient'];

/** The query in `?q=`, if there is one. */
export function queryFromParameters(parameters: Parameters, _context: ParseContext): Query | undefined {
  if (parameters.has('q')) throw unsupported('[q]');
  return undefined;
}
export { editDistanceOf } from './term-level/fuzziness';
