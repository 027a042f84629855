// Ids that a cluster hands out: of an async search, a point in time, a scroll. A learner pastes the one from their
// own run, which the replay's cluster never issued, so it is swapped for the one that the replay was given.

import { type ExactObject, printExactJson, tryParseExactJson, type WireRequest } from '../../syntax';
import { at } from '../json';
import type { Exchange } from './exchange';
import { routeOf } from './routes';

export class IssuedIds {
  private asyncSearch: string | undefined;
  private pointInTime: string | undefined;
  private scroll: string | undefined;

  note({ request, body }: Exchange): void {
    const text = (key: string): string | undefined => {
      const value = at(body, key);
      return typeof value === 'string' ? value : undefined;
    };
    const route = routeOf(request);
    if (route.endsWith('_async_search')) this.asyncSearch = text('id');
    if (route.endsWith('/_pit')) this.pointInTime = text('id');
    this.pointInTime = text('pit_id') ?? this.pointInTime;
    this.scroll = text('_scroll_id') ?? this.scroll;
  }

  renew(request: WireRequest): WireRequest {
    const { asyncSearch } = this;
    const path = asyncSearch
      ? request.path.replace(/^(\/_async_search\/(?:status\/)?)[^?]+/, `$1${encodeURIComponent(asyncSearch)}`)
      : request.path;
    const body = this.pointInTime || this.scroll ? tryParseExactJson(request.body ?? '') : undefined;
    if (!(body instanceof Map)) return { ...request, path };
    this.renewBody(routeOf(request), body);
    return { ...request, path, body: printExactJson(body) };
  }

  private renewBody(route: string, body: ExactObject): void {
    const holder = route === '_pit' ? body : route.endsWith('_search') ? body.get('pit') : undefined;
    if (this.pointInTime && holder instanceof Map && holder.has('id')) holder.set('id', this.pointInTime);
    if (this.scroll && route === '_search/scroll' && body.has('scroll_id')) body.set('scroll_id', this.scroll);
  }
}
