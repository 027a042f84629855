import {
  directiveProblem,
  printExactJson,
  readCapture,
  type RequestFile,
  type RequestNode,
  responseDirectivesOf,
  tryParseExactJson,
  valueAtPath,
} from '../../syntax';

/** The variables that a request's `@capture` lines take from its response. */
export function capturesOf(file: RequestFile, request: RequestNode, response: string): [string, string][] {
  return responseDirectivesOf(file, request)
    .filter((directive) => directive.name === 'capture' && !directiveProblem(directive))
    .flatMap((directive): [string, string][] => {
      const { name, path } = readCapture(directive.argument);
      const value = valueAtPath(tryParseExactJson(response), path);
      return value === undefined ? [] : [[name, typeof value === 'string' ? value : printExactJson(value)]];
    });
}
