// Finds the endpoint that a method and a path stand for.
import routesText from './generated/routes.json';

export interface Route {
  /** The specification's name, such as `indices.create`. */
  readonly name: string;
  readonly queryParameters: readonly string[];
  readonly body: 'none' | 'optional' | 'required';
  readonly ndjson: boolean;
}

export interface StoredRoute extends Route {
  /** Each as `GET,POST /{index}/_search`. */
  readonly urls: readonly string[];
}

export type RouteTable = readonly StoredRoute[];

export interface UrlTemplate {
  readonly route: Route;
  readonly methods: readonly string[];
  /** Literal segments, and placeholders in braces. */
  readonly segments: readonly string[];
}

export type RouteMatch =
  | { kind: 'found'; route: Route; pathParameters: ReadonlyMap<string, string>; template: UrlTemplate }
  | { kind: 'wrong-method'; allowed: string[] }
  | { kind: 'unknown' };

interface RouteNode {
  readonly literals: Map<string, RouteNode>;
  placeholder?: RouteNode;
  readonly templates: UrlTemplate[];
}

const METHOD_ORDER = ['GET', 'POST', 'PUT', 'DELETE', 'HEAD', 'PATCH'];

let templates: UrlTemplate[] | undefined;
let root: RouteNode | undefined;

/** Matches a percent-encoded path without its query. Path parameters come back decoded. */
export function matchRoute(method: string, encodedPath: string): RouteMatch {
  root ??= buildTree();
  const segments = splitPath(encodedPath);
  const candidates = matchingTemplates(root, segments, 0).sort((left, right) => rank(left) - rank(right));
  const template = candidates.find(({ methods }) => methods.includes(method));
  if (template) {
    return { kind: 'found', route: template.route, pathParameters: readParameters(template, segments), template };
  }
  const allowed = METHOD_ORDER.filter((other) => candidates.some(({ methods }) => methods.includes(other)));
  return allowed.length > 0 ? { kind: 'wrong-method', allowed } : { kind: 'unknown' };
}

export function urlTemplates(): readonly UrlTemplate[] {
  templates ??= (JSON.parse(routesText) as RouteTable).flatMap(({ urls, ...route }) =>
    urls.map((url) => {
      const [methods, path] = url.split(' ');
      return { route, methods: methods.split(','), segments: splitPath(path) };
    }),
  );
  return templates;
}

/** The name in `{name}`, or undefined for a literal segment. */
export function placeholderName(segment: string): string | undefined {
  return segment.startsWith('{') ? segment.slice(1, -1) : undefined;
}

function splitPath(path: string): string[] {
  const segments = path.split('/').slice(path.startsWith('/') ? 1 : 0);
  while (segments.at(-1) === '') segments.pop();
  return segments;
}

function buildTree(): RouteNode {
  const tree = emptyNode();
  for (const template of urlTemplates()) template.segments.reduce(childFor, tree).templates.push(template);
  return tree;
}

function childFor(node: RouteNode, segment: string): RouteNode {
  if (placeholderName(segment)) return (node.placeholder ??= emptyNode());
  const child = node.literals.get(segment) ?? emptyNode();
  node.literals.set(segment, child);
  return child;
}

function emptyNode(): RouteNode {
  return { literals: new Map(), templates: [] };
}

function matchingTemplates(node: RouteNode | undefined, segments: string[], depth: number): UrlTemplate[] {
  if (!node) return [];
  if (depth === segments.length) return [...node.templates];
  return [node.literals.get(segments[depth]), node.placeholder].flatMap((child) =>
    matchingTemplates(child, segments, depth + 1),
  );
}

// Elasticsearch prefers a path without placeholders, then one that only starts with one, then one that only ends so.
function rank({ segments }: UrlTemplate): number {
  const places = segments.flatMap((segment, index) => (placeholderName(segment) ? [index] : []));
  if (places.length === 0) return 0;
  if (places.length === 1 && places[0] === 0) return 1;
  return places.length === 1 && places[0] === segments.length - 1 ? 2 : 3;
}

function readParameters(template: UrlTemplate, segments: string[]): Map<string, string> {
  const parameters = new Map<string, string>();
  template.segments.forEach((segment, index) => {
    const name = placeholderName(segment);
    if (name) parameters.set(name, decode(segments[index]));
  });
  return parameters;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // A stray percent sign does not change which endpoint is meant.
    return segment;
  }
}
