// Scrolls and points in time: what is kept between requests, until its keep-alive runs out.
import type { Cluster } from '../cluster';
import { EngineError, formatDuration, illegalArgument, parseDuration } from '../common';
import { searchFailed } from './failures';
import type { Scroll } from './scroll';
import type { SearchTargets } from './targets';

const MOST_OPEN = 500;

abstract class OpenSearches<State> {
  protected abstract readonly prefix: string;
  protected abstract readonly malformed: string;
  private readonly entries = new Map<string, { state: State; keepAlive: number; usedAt: number }>();

  constructor(private readonly cluster: Cluster) {}

  open(state: State, keepAlive: number): string {
    this.dropExpired();
    this.checkKeepAlive(keepAlive);
    const limit = this.cluster.settings.integer('search.max_open_scroll_context') ?? MOST_OPEN;
    if (this.prefix === 'scroll' && this.entries.size >= limit) throw searchFailed([{ error: tooManyScrolls(limit) }]);
    const id = Buffer.from(`${this.prefix}:${this.cluster.host.ids.uuid()}`).toString('base64url');
    this.entries.set(id, { state, keepAlive, usedAt: this.cluster.now() });
    return id;
  }

  /** Each use starts the keep-alive again. */
  use(id: string, keepAlive: number | undefined): State {
    this.dropExpired();
    const entry = this.entries.get(this.wellFormed(id));
    if (!entry) {
      const error = new EngineError(404, 'search_context_missing_exception', `No search context found for id [${id}]`);
      throw searchFailed([{ error }]);
    }
    if (keepAlive !== undefined) entry.keepAlive = this.checkKeepAlive(keepAlive);
    entry.usedAt = this.cluster.now();
    return entry.state;
  }

  /** Gives those that were still open. */
  close(ids: readonly string[]): State[] {
    this.dropExpired();
    const chosen = ids.includes('_all') ? [...this.entries.keys()] : ids.map((id) => this.wellFormed(id));
    return chosen.flatMap((id) => {
      const entry = this.entries.get(id);
      this.entries.delete(id);
      return entry ? [entry.state] : [];
    });
  }

  private wellFormed(id: string): string {
    if (Buffer.from(id, 'base64url').toString().startsWith(`${this.prefix}:`)) return id;
    throw illegalArgument(this.malformed);
  }

  private dropExpired(): void {
    const now = this.cluster.now();
    // A real node looks for expired searches only once a minute, and slow readers rely on that.
    for (const [id, { usedAt, keepAlive }] of this.entries)
      if (now > usedAt + keepAlive + 60_000) this.entries.delete(id);
  }

  private checkKeepAlive(keepAlive: number): number {
    const limit = parseDuration(
      this.cluster.settings.string('search.max_keep_alive') ?? '24h',
      'search.max_keep_alive',
    );
    if (keepAlive <= limit) return keepAlive;
    const error = illegalArgument(
      `Keep alive for request (${formatDuration(keepAlive)}) is too large. It must be less than (${formatDuration(limit)}). ` +
        'This limit can be set by changing the [search.max_keep_alive] cluster level setting.',
    );
    throw searchFailed([{ error }]);
  }
}

function tooManyScrolls(limit: number): EngineError {
  const reason =
    `Trying to create too many scroll contexts. Must be less than or equal to: [${limit}]. ` +
    'This limit can be set by changing the [search.max_open_scroll_context] setting.';
  return new EngineError(429, 'too_many_scroll_contexts_exception', reason);
}

export class Scrolls extends OpenSearches<Scroll> {
  protected readonly prefix = 'scroll';
  protected readonly malformed = 'Cannot parse scroll id';
}

export class PointsInTime extends OpenSearches<SearchTargets> {
  protected readonly prefix = 'pit';
  protected readonly malformed = 'Cannot parse point in time id';
}
