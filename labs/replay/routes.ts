// What a request's method and path say about it.

import type { WireRequest } from '../../syntax';

const POSTED_READS = [
  ...['_search', '_msearch', '_async_search', '_count', '_pit', '_render', '_validate', '_explain'],
  ...['_mget', '_field_caps', '_analyze', '_terms_enum', '_termvectors'],
];

/** The decoded segments of the path. */
export function segmentsOf({ path }: WireRequest): string[] {
  return path.split('?')[0].split('/').filter(Boolean).map(decodeLeniently);
}

export function routeOf(request: WireRequest): string {
  return segmentsOf(request).join('/');
}

export function parametersOf({ path }: WireRequest): URLSearchParams {
  return new URLSearchParams(path.includes('?') ? path.slice(path.indexOf('?')) : '');
}

/** Whether the request leaves indices and stored objects as they are. An unknown one counts as a write. */
export function isRead(request: WireRequest): boolean {
  if (request.method === 'GET' || request.method === 'HEAD') return true;
  // Only the first names in a path choose the endpoint; a later one may be the id of a document.
  const [first = '', second = ''] = segmentsOf(request);
  if (request.method === 'DELETE') return ['_async_search', '_pit', '_search'].includes(first);
  const isStoredObject = ['_ingest', '_index_template', '_scripts'].includes(first);
  if (request.method !== 'POST') return false;
  if (isStoredObject) return /\/_(simulate|simulate_index|execute)(\/|$)/.test(routeOf(request));
  return POSTED_READS.includes(first.startsWith('_') && first !== '_all' ? first : second);
}

export function isSearch(request: WireRequest): boolean {
  const searches = /^([^/]+\/)?(_search(\/template)?|_async_search|_count)$/;
  return ['GET', 'POST'].includes(request.method) && searches.test(routeOf(request));
}

export function wildcardToRegExp(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '.*')}$`);
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
