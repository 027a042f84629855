export { curlToRequest } from './curl/convert';
export {
  type Capture,
  type Expectation,
  type Operator,
  readCapture,
  readDuration,
  readExpectation,
  readOperand,
} from './directives/arguments';
export { type DirectiveDescription, DirectiveError, DIRECTIVES } from './directives/catalog';
export { type ResponsePath, valueAtPath } from './directives/paths';
export { directiveProblem, directiveProblems } from './directives/problems';
export { connectionDirectiveAt, connectionNameAt, endWithDirectives, responseDirectivesOf } from './directives/scope';
export { parseExactJson, tryParseExactJson } from './exact-json/parse';
export { printExactJson } from './exact-json/print';
export { type ExactJson, exactJsonAt, ExactNumber, type ExactObject } from './exact-json/values';
export { type FormatOptions, formatRequestFile, formattingEdits, type TextEdit } from './formatting/format';
export { allProblems, firstError, requestAt, requestAtOrBefore, requestsIn, stringsIn } from './lookup';
export { METHODS } from './methods';
export { parseRequestFile } from './parser/file';
export { reparseRequestFile } from './parser/reparse';
export { takesJsonLines } from './parser/request-line';
export { offsetInString } from './parser/strings';
export { offsetOfSentPosition } from './sending/positions';
export { encodeUrl, splitUrl } from './sending/url';
export { toWireRequest, UnsendableRequestError, type WireOptions } from './sending/wire-request';
export type * from './target';
export { decodeText, TextDecodingError } from './text/decode';
export { countAtOrBefore, lineEnd, LineIndex, lineStart, type Position } from './text/lines';
export type * from './tree';
export {
  substituteVariables,
  variableDefinition,
  type VariableDefinition,
  variableDefinitions,
  type VariableReference,
  variableReferences,
  variablesAt,
} from './variables';
