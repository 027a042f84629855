export { bindQuery, bindSideQuery } from './bind';
export { counted, describeExplanation, explained, noMatch } from './explanations';
export { createParseContext } from './parse';
export * from './query';
export { QUERY_PARSERS } from './registry';
export { BooleanQuery, combine } from './scoring/boolean';
export { MATCH_ALL, MatchNone } from './scoring/constant';
export { QUERY_PARAMETERS, queryFromParameters } from './strings/query-string';
export { editDistanceOf } from './term-level/edit-distance';
