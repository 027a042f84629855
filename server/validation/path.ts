// Paths that lead to no endpoint, and index names that Elasticsearch refuses.
import { endpointOf, matchRoute, placeholderName, type UrlTemplate, urlTemplates } from '../../schemas';
import { METHODS, type RequestNode } from '../../syntax';
import { type Finding, finding, replacement } from '../common/finding';
import { nearNames } from '../common/nearest';
import { hasVariable } from '../common/nodes';
import { didYouMean, listOf, quote } from '../common/wording';
import type { Located } from '../reading/reading';
import type { Url, UrlPart } from '../reading/url';

const CREATES_INDEX = new Set(['indices.create', 'index', 'create']);

/** `GET _serch` has the form of `GET /{index}`, but no index name starts with an underscore. */
export function misplacedEndpointName({ segments }: UrlTemplate, url: Pick<Url, 'segments'>): boolean {
  return segments[0] === '{index}' && /^_(?!all(?:$|,))[^:]*$/.test(url.segments[0]?.text ?? '');
}

export function describeUnmatchedPath(request: RequestNode, url: Url): Finding {
  const allowed = METHODS.filter((method) => leadsSomewhere(method, url.segments));
  if (allowed.length > 0) return wrongMethod(request, allowed);
  const path = `/${url.segments.map(({ text }) => text).join('/')}`;
  const opening = `${quote(path)} is not an endpoint.`;
  const correction = nearestPath(request.method, url.segments) ?? withoutMappingType(request.method, url.segments);
  if (correction) {
    const { segment, text, advice = didYouMean(text) } = correction;
    return finding('error', 'unknown-endpoint', segment, opening + advice, replacement(segment, text));
  }
  // Plugins add endpoints, each under a first segment of its own, and the specification leaves out internal ones.
  const mayExist = url.segments.length > 1 && url.segments[0].text.startsWith('_');
  return finding(mayExist ? 'warning' : 'error', 'unknown-endpoint', url.path, opening);
}

export function checkIndexName({ route, pathParameters }: Located): Finding[] {
  const name = pathParameters.get('index');
  if (!name || !CREATES_INDEX.has(route?.name ?? '') || hasVariable(name.text) || name.text.startsWith('<')) return [];
  const lowerCase = name.text.toLowerCase();
  const forbidden = /[\\/*?"<>| ,#:]|^[-+]/.exec(name.text)?.[0];
  if (!forbidden && lowerCase === name.text) return [];
  // An alias may have capitals, and a write may go to an alias.
  const severity = route?.name === 'indices.create' ? 'error' : 'warning';
  const message = forbidden ? `An index name cannot have ${quote(forbidden)} there.` : 'An index name is lower case.';
  return [finding(severity, 'invalid-index-name', name, message, forbidden ? undefined : replacement(name, lowerCase))];
}

function wrongMethod(request: RequestNode, allowed: readonly string[]): Finding {
  const isWrite = request.method !== 'GET' && request.method !== 'HEAD';
  // A quick fix never turns a request into a DELETE.
  const preference = isWrite || request.bodies.length > 0 ? ['POST', 'PUT', 'GET'] : ['GET', 'POST', 'PUT'];
  const nearest = preference.find((method) => allowed.includes(method));
  const message = `This path takes ${listOf(allowed)}, not ${request.method}.`;
  const fix = nearest === undefined ? undefined : replacement(request.methodSpan, nearest);
  return finding('error', 'wrong-method', request.methodSpan, message, fix);
}

interface Correction {
  readonly segment: UrlPart;
  readonly text: string;
  readonly advice?: string;
}

/** The change of one segment that gives an endpoint, for this method if there is one. */
function nearestPath(method: string, segments: readonly UrlPart[]): Correction | undefined {
  const ofSameLength = urlTemplates().filter((template) => template.segments.length === segments.length);
  const differing = (template: UrlTemplate): number[] =>
    template.segments.flatMap((name, index) => (placeholderName(name) || name === segments[index].text ? [] : [index]));
  const isCurrent = ({ route }: UrlTemplate): boolean => !endpointOf(route.name).deprecation;
  const neighbours = ofSameLength.filter((template) => differing(template).length === 1 && isCurrent(template));
  for (const templates of [neighbours.filter(({ methods }) => methods.includes(method)), neighbours]) {
    for (let index = segments.length - 1; index >= 0; index--) {
      const fitting = templates.filter(
        (template) =>
          differing(template)[0] === index && (index === 0 || !misplacedEndpointName(template, { segments })),
      );
      const [text] = nearNames(segments[index].text, new Set(fitting.map((template) => template.segments[index])));
      if (text) return { segment: segments[index], text };
    }
  }
  return undefined;
}

/** As in `PUT books/book/1`, which older tutorials teach. */
function withoutMappingType(method: string, segments: readonly UrlPart[]): Correction | undefined {
  const [index, type] = segments;
  if (!type || index.text.startsWith('_') || type.text.startsWith('_') || segments.at(-1)?.text.startsWith('_')) return;
  if (!leadsSomewhere(method, segments.with(1, { ...type, text: '_doc' }))) return undefined;
  return { segment: type, text: '_doc', advice: ' Mapping types are gone: a document is under "_doc".' };
}

function leadsSomewhere(method: string, segments: readonly UrlPart[]): boolean {
  const match = matchRoute(method, `/${segments.map(({ text }) => text.replace(/[/%]/g, '-')).join('/')}`);
  return match.kind === 'found' && !misplacedEndpointName(match.template, { segments });
}
