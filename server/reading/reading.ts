// All that can be said about one request without knowing the cluster or the requests above it.
import { type Endpoint, endpointOf, matchRoute, placeholderName, type Route, type RouteMatch } from '../../schemas';
import type { RequestNode } from '../../syntax';
import type { Finding } from '../common/finding';
import { hasVariable } from '../common/nodes';
import { flatten, type Place } from '../typing/place';
import { checkBodyPresence } from '../validation/body-presence';
import { checkParameters } from '../validation/parameters';
import { checkIndexName, describeUnmatchedPath, misplacedEndpointName } from '../validation/path';
import { typeBodies } from './bodies';
import { readUrl, type Url, type UrlPart } from './url';

export interface Reading {
  readonly request: RequestNode;
  /** The text that the request's offsets refer to. */
  readonly text: string;
  readonly url: Url;
  readonly route?: Route;
  readonly endpoint?: Endpoint;
  readonly pathParameters: ReadonlyMap<string, UrlPart>;
  /** One for each of the request's bodies. */
  readonly roots: readonly Place[];
  /** The roots and all inside them. */
  readonly places: readonly Place[];
  readonly findings: readonly Finding[];
  /** False after a missing bracket or quote: the tree is then a guess, and what is said about it would mislead. */
  readonly isSound: boolean;
  /** Belongs to `remembered`. */
  readonly memory: object[];
}

/** A request whose endpoint has been found. */
export type Located = Pick<Reading, 'request' | 'url' | 'route' | 'endpoint' | 'pathParameters'>;

/** Kibana's API, a whole address, and the embedded engine's own routes. */
const OUTSIDE_THE_MODEL = /^(?:kbn:|https?:\/\/|\/*_eslab(?:\/|$))/i;

export function readRequest(text: string, request: RequestNode, substitute: (text: string) => string): Reading {
  const url = readUrl(request, substitute);
  const isSound = request.problems.every(({ code, severity }) => severity !== 'error' || LOCAL_PROBLEMS.has(code));
  const unread: Reading = {
    request,
    text,
    url,
    isSound,
    pathParameters: new Map(),
    roots: [],
    places: [],
    findings: [],
    memory: [],
  };
  if (request.url === '' || OUTSIDE_THE_MODEL.test(substitute(request.url))) return unread;
  const match = matchRoute(request.method, url.encodedPath);
  const isOpen = url.segments.some((segment) => hasVariable(segment.text));
  if (match.kind !== 'found' || misplacedEndpointName(match.template, url)) {
    return isOpen ? unread : { ...unread, findings: [describeUnmatchedPath(request, url)] };
  }
  // A variable with no known value may hold the rest of the path.
  if (isOpen && match.template.segments.every(placeholderName) && request.method !== 'PUT') return unread;
  return readMatched(unread, match);
}

function readMatched(unread: Reading, { route, template }: RouteMatch & { kind: 'found' }): Reading {
  const { request, text, url, isSound } = unread;
  const pathParameters = new Map<string, UrlPart>();
  template.segments.forEach((segment, index) => {
    const name = placeholderName(segment);
    if (name && url.segments[index]) pathParameters.set(name, url.segments[index]);
  });
  const endpoint = endpointOf(route.name);
  const located = { request, url, route, endpoint, pathParameters };
  const inBody: Finding[] = [];
  const roots = typeBodies(located, inBody);
  const findings = [
    ...checkIndexName(located),
    ...checkParameters(url, endpoint),
    ...(isSound ? [...checkBodyPresence(located), ...inBody] : []),
  ];
  const places: Place[] = [];
  for (const root of roots) flatten(root, places);
  return { request, text, url, route, endpoint, pathParameters, roots, places, findings, isSound, memory: [] };
}

const LOCAL_PROBLEMS = new Set(['trailing-comma', 'duplicate-key', 'invalid-escape', 'missing-comma', 'missing-value']);
