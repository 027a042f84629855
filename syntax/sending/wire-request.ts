// From a parsed request to what a target is given.

import { firstError } from '../lookup';
import { Source } from '../parser/source';
import { parseValue } from '../parser/values';
import type { WireRequest } from '../target';
import type { Problem, RequestNode, ValueNode } from '../tree';
import { substituteVariables } from '../variables';
import { writeBodies } from './body';
import { encodeUrl } from './url';

export interface WireOptions {
  /** See `variablesAt`. */
  readonly variables?: ReadonlyMap<string, string>;
  /** The text of the request's `!file`. It is data, so variables are not replaced in it. */
  readonly bodyFileText?: string;
  /** False drops a lone `{}`, which older tools needed under requests that take no body. */
  readonly takesBody?: boolean;
}

export class UnsendableRequestError extends Error {
  override readonly name = 'UnsendableRequestError';

  /** `offset` and `line` are those of the cause, which may be below the request's first line. */
  constructor(
    message: string,
    readonly code: string,
    readonly offset: number,
    readonly line: number,
  ) {
    super(message);
  }
}

export function toWireRequest(
  request: RequestNode,
  options: WireOptions = {},
): { request: WireRequest; warnings: string[] } {
  const problem = firstError(request);
  if (problem) throw new UnsendableRequestError(problem.message, problem.code, problem.start, problem.line);
  const { variables = new Map<string, string>() } = options;
  const unknown = new Set<string>();
  const onUnknownVariable = (name: string): void => void unknown.add(name);
  const url = substituteVariables(request.url, variables, onUnknownVariable);
  if (url.startsWith('kbn:')) {
    const message = 'A kbn: request goes to Kibana, and no Kibana address is configured. Run it in Kibana Console.';
    throw new UnsendableRequestError(message, 'kibana-request', request.urlSpan.start, request.line);
  }
  const body = request.bodyFile
    ? bodyFromFile(request.bodyFile, options.bodyFileText)
    : writeBodies(request.bodies, { variables, onUnknownVariable });
  const hasBody = body !== '' && !(body === '{}\n' && options.takesBody === false);
  const warnings = [
    ...request.problems.map(({ message }) => message),
    ...Array.from(unknown, (name) => `The variable \${${name}} is not defined, so it is sent as written.`),
  ];
  return { request: { method: request.method, path: encodeUrl(url), ...(hasBody && { body }) }, warnings };
}

function bodyFromFile({ path, start, line }: NonNullable<RequestNode['bodyFile']>, text: string | undefined): string {
  const refuse = (message: string): Error => new UnsendableRequestError(message, 'body-file', start, line);
  if (text === undefined) throw refuse(`The body is in the file ${path}, and files cannot be read here.`);
  const source = new Source(text);
  let body = '';
  for (let offset = source.skipTrivia(0); offset < text.length;) {
    const value = readFileValue(source, offset);
    if (!('kind' in value)) throw refuse(`${path}, line ${value.line}: ${value.message}`);
    body += writeBodies([value]);
    offset = source.skipTrivia(value.end);
  }
  if (body === '') throw refuse(`The file ${path} holds no JSON.`);
  return body;
}

function readFileValue(source: Source, start: number): ValueNode | Problem {
  if (!'{['.includes(source.text[start])) {
    return source.error({ start, end: start + 1 }, 'body-file', 'Expected a JSON object, or one object a line.');
  }
  const problems: Problem[] = [];
  const value = parseValue(source, start, problems);
  return problems[0] ?? value;
}
