// Runs a search again in plain form, once as it was asked and once for all its matches. So a template, an async
// search, a count and URL parameters are all judged alike, and a fault beyond the first page shows.

import { ExactNumber, type ExactObject, printExactJson, tryParseExactJson, type WireRequest } from '../../syntax';
import { asList, asObject, at, type JsonObject } from '../json';
import { type Exchange, failureOf, type Send } from '../replay/exchange';
import { parametersOf, routeOf } from '../replay/routes';

export const MOST_HITS = 10_000;

/** They change how a response is delivered, not what the search finds. */
const DELIVERY_PARAMETERS = [
  ...['filter_path', 'pretty', 'human', 'format', 'typed_keys', 'rest_total_hits_as_int', 'scroll'],
  ...['wait_for_completion_timeout', 'keep_on_completion', 'keep_alive'],
];
const PAGING = ['from', 'size', 'search_after'];

export interface Hit extends JsonObject {
  readonly _index: string;
  readonly _id: string;
}

export interface CapturedSearch {
  readonly response: unknown;
  readonly page: readonly Hit[];
  readonly all: readonly Hit[];
  readonly scriptFields: readonly string[];
}

export type SearchCapture = CapturedSearch | { readonly failure: string };

interface PlainSearch {
  readonly path: string;
  readonly parameters: URLSearchParams;
  readonly body: ExactObject;
}

export async function captureSearch(exchange: Exchange, send: Send): Promise<SearchCapture> {
  const failure = failureOf(exchange);
  if (failure) return { failure };
  const search = await toPlainSearch(exchange.request, send);
  const asked = await send(toRequest(search));
  const widened = await send(toRequest(widen(search)));
  const laterFailure = failureOf(asked) ?? failureOf(widened);
  if (laterFailure) return { failure: laterFailure };
  const scriptFields = search.body.get('script_fields');
  return {
    response: asked.body,
    page: hitsOf(asked.body),
    all: hitsOf(widened.body),
    scriptFields: scriptFields instanceof Map ? [...scriptFields.keys()] : [],
  };
}

export function hitsOf(response: unknown): Hit[] {
  return asList(at(response, 'hits', 'hits')).map(asObject) as Hit[];
}

async function toPlainSearch(request: WireRequest, send: Send): Promise<PlainSearch> {
  const route = routeOf(request);
  const parameters = parametersOf(request);
  for (const name of DELIVERY_PARAMETERS) parameters.delete(name);
  const body = route.endsWith('/template') ? await render(request, send) : readBody(request.body);
  if (route.endsWith('_count')) body.set('size', new ExactNumber('0')).set('track_total_hits', true);
  const path = request.path.split('?')[0].replace(/_(search\/template|async_search|count|search)\/*$/, '_search');
  return { path, parameters, body };
}

async function render({ body }: WireRequest, send: Send): Promise<ExactObject> {
  const rendered = await send({ method: 'POST', path: '/_render/template', body });
  return readBody(JSON.stringify(at(rendered.body, 'template_output')));
}

function readBody(text: string | undefined): ExactObject {
  const body = tryParseExactJson(text ?? '');
  return body instanceof Map ? body : new Map();
}

function widen(search: PlainSearch): PlainSearch {
  const parameters = new URLSearchParams(search.parameters);
  const body = new Map(search.body);
  for (const name of [...PAGING, 'aggs', 'aggregations']) {
    parameters.delete(name);
    body.delete(name);
  }
  return { ...search, parameters, body: body.set('size', new ExactNumber(String(MOST_HITS))) };
}

function toRequest({ path, parameters, body }: PlainSearch): WireRequest {
  const query = parameters.toString().replaceAll('+', '%20');
  return { method: 'POST', path: query ? `${path}?${query}` : path, body: printExactJson(body) };
}
