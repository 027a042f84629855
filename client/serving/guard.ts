// Keeps web pages out. Binding to loopback is not enough: a page can post to localhost, and can point a name of its
// own at 127.0.0.1 to read the answers too.
import type { IncomingHttpHeaders } from 'node:http';
import { isLoopback } from '../connections/proxy';
import { Refusal } from './refusal';

export function requireLocalCaller({ host, origin, 'sec-fetch-site': site }: IncomingHttpHeaders): void {
  if (host !== undefined && !isLoopback(host.replace(/:\d+$/, ''))) {
    throw forbidden(`the Host [${host}] is not this machine; use localhost or 127.0.0.1`);
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw forbidden(`requests from web pages are refused, and this one has the Origin [${origin}]`);
  }
  // Images and links carry no Origin, yet a GET can start a costly search.
  if (site === 'cross-site' || site === 'same-site') throw forbidden('requests from web pages are refused');
}

function forbidden(reason: string): Refusal {
  return new Refusal(403, 'security_exception', reason);
}
