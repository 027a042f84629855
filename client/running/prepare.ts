// From a request in a file to what is sent: variables, captured values and a body from a file.
import { matchRoute } from '../../schemas';
import {
  directiveProblem,
  type RequestFile,
  type RequestNode,
  substituteVariables,
  toWireRequest,
  UnsendableRequestError,
  type ValueNode,
  variableReferences,
  type WireRequest,
} from '../../syntax';
import { messageOf } from '../targets';
import { Scope } from './scope';
import type { PrepareOptions } from './types';

export interface PreparedRequest {
  readonly request: WireRequest;
  readonly warnings: readonly string[];
  /** From `@connection`; without one, the active target is meant. */
  readonly connectionName?: string;
}

/** Throws an `UnsendableRequestError` that gives the cause and its place. */
export function prepareRequest(
  file: RequestFile,
  node: RequestNode,
  options: PrepareOptions = {},
): Promise<PreparedRequest> {
  return prepareInScope(file, node, new Scope(file, { line: node.line, title: '', node }, options), options);
}

export async function prepareInScope(
  file: RequestFile,
  node: RequestNode,
  scope: Scope,
  options: PrepareOptions,
): Promise<PreparedRequest> {
  for (const { name, start } of variableReferences(file, node)) scope.requireCaptured(name, start, node.line);
  const bodyFileText = await readBodyFile(node, options);
  const { request, warnings } = toWireRequest(withCapturesAsData(node, scope), {
    variables: scope.values,
    bodyFileText,
  });
  const doubts = node.directives.flatMap((directive) => directiveProblem(directive)?.message ?? []);
  return {
    request: withoutIdleBody(request),
    warnings: [...warnings, ...doubts],
    connectionName: scope.connectionName(),
  };
}

async function readBodyFile({ bodyFile }: RequestNode, options: PrepareOptions): Promise<string | undefined> {
  if (!bodyFile) return undefined;
  try {
    return await options.readBodyFile?.(bodyFile.path);
  } catch (error) {
    throw new UnsendableRequestError(messageOf(error), 'body-file', bodyFile.start, bodyFile.line);
  }
}

/** A captured value is data: an id such as `a/b` stays one segment of the path, and `"007"` or `"1.0"` stays text. */
function withCapturesAsData(node: RequestNode, { captured }: Scope): RequestNode {
  const texts = new Map([...captured].flatMap(([name, value]) => (typeof value === 'string' ? [[name, value]] : [])));
  if (texts.size === 0) return node;
  const encoded = new Map([...texts].map(([name, text]) => [name, text.replace(/[%/?#&+"<>$]/g, encodeURIComponent)]));
  const keepText = (value: ValueNode): ValueNode => {
    if (value.kind === 'array') return { ...value, items: value.items.map(keepText) };
    if (value.kind === 'string') return texts.has(value.value.slice(2, -1)) ? { ...value, quotes: 'triple' } : value;
    if (value.kind !== 'object') return value;
    return {
      ...value,
      properties: value.properties.map((one) => ({ ...one, value: one.value && keepText(one.value) })),
    };
  };
  return { ...node, url: substituteVariables(node.url, encoded), bodies: node.bodies.map(keepText) };
}

/** Older tools needed a lone `{}` under requests that take no body, and Elasticsearch refuses it there. */
function withoutIdleBody(request: WireRequest): WireRequest {
  if (request.body !== '{}\n') return request;
  const match = matchRoute(request.method, request.path.split('?')[0]);
  return match.kind === 'found' && match.route.body === 'none'
    ? { method: request.method, path: request.path }
    : request;
}
