// Replays scripts on a site.

import { type Target, toWireRequest, UnsendableRequestError, variablesAt, type WireRequest } from '../../syntax';
import { loadSampleData, parseLoad, VISIBLE_SEED } from '../data/load';
import { LabError, messageOf } from '../errors';
import { at } from '../json';
import { capturesOf } from './captures';
import { call, createdIds, type Exchange, failureOf, unsent } from './exchange';
import { IssuedIds } from './issued-ids';
import { isRead, segmentsOf } from './routes';
import type { DirectiveStep, RequestStep, Script } from './script';
import { advanceClock, createCluster, type Site } from './site';

/** What `@load` writes. The unseen data is larger, so that it holds more of the rare cases. */
const DATA = { visible: { seed: VISIBLE_SEED, count: 200 }, unseen: { seed: VISIBLE_SEED + 1, count: 500 } };
const DEFAULT_TIMEOUT_MILLISECONDS = 10_000;
const BACKGROUND_WAIT = '5s';

export type DataVariant = keyof typeof DATA;

export interface PlayerOptions {
  readonly variant?: DataVariant;
  readonly signal?: AbortSignal;
  readonly requestTimeoutMilliseconds?: number;
}

export interface Played extends Exchange {
  readonly line: number;
}

export interface PlayOptions {
  /** The lab's own scripts load data and move the clock. In an answer that is the learner trying things out. */
  readonly trusted: boolean;
  /** Runs before the next step, while what the request refers to still exists. */
  afterRequest?(played: Played, step: RequestStep): Promise<void>;
}

/** A request ran out of time or brought the scratch engine down, so its cluster cannot be used again. */
export class RequestStopped extends Error {}

export class Player {
  /** Counts everything that may have changed the site. */
  changes = 0;
  clockMoved = false;
  /** The ids of the documents that answers have added, as learners do to try their work. */
  readonly trialDocuments = new Set<string>();
  private readonly otherClusters = new Map<string, Target>();
  private readonly issuedIds = new IssuedIds();
  private readonly captured = new Map<string, string>();
  private current: Target;

  constructor(
    private readonly site: Site,
    private readonly options: PlayerOptions = {},
  ) {
    this.current = site.cluster;
  }

  /** Goes on after a failed request, as running a file does. */
  async play(script: Script, options: PlayOptions): Promise<Played[]> {
    const played: Played[] = [];
    for (const step of script.steps) {
      if (step.kind !== 'request') {
        await this.follow(step, options.trusted);
        continue;
      }
      const exchange = { ...(await this.perform(step)), line: step.line };
      played.push(exchange);
      if (!options.trusted) for (const id of createdIds(exchange)) this.trialDocuments.add(id);
      await options.afterRequest?.(exchange, step);
    }
    this.current = this.site.cluster;
    return played;
  }

  /** For a script that must succeed whole. `name` says which one it is in the error. */
  async prepare(script: Script, name: string): Promise<void> {
    if (script.problems.length > 0) throw new LabError(`${name}: ${script.problems[0]}`);
    await this.play(script, {
      trusted: true,
      afterRequest: async (played) => {
        const failure = failureOf(played);
        if (failure) throw new LabError(`${name}, line ${played.line}: ${failure}`);
      },
    });
  }

  readonly send = async (request: WireRequest): Promise<Exchange> => {
    const { signal, requestTimeoutMilliseconds: limit = DEFAULT_TIMEOUT_MILLISECONDS } = this.options;
    signal?.throwIfAborted();
    if (!isRead(request)) this.changes++;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, limit);
    signal?.addEventListener('abort', abort);
    try {
      const exchange = await call(this.current, request, controller.signal);
      controller.signal.throwIfAborted();
      return exchange;
    } catch (error) {
      const title = `${request.method} ${request.path}`;
      signal?.throwIfAborted();
      if (controller.signal.aborted) throw new RequestStopped(`${title} was stopped after ${limit / 1000} seconds.`);
      throw this.site.engine ? new RequestStopped(`${title} got no response. ${messageOf(error)}`) : error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  };

  private async perform({ file, node, inherited, outline }: RequestStep): Promise<Exchange> {
    let request: WireRequest;
    try {
      request = toWireRequest(node, {
        variables: new Map([...variablesAt(file, node, inherited), ...this.captured]),
      }).request;
    } catch (error) {
      if (!(error instanceof UnsendableRequestError)) throw error;
      return unsent(outline, `it has a mistake on line ${error.line} and was not sent. ${error.message}`);
    }
    if (segmentsOf(request)[0] === '_eslab') return unsent(request, "the engine's own routes are not replayed");
    const exchange = await this.send(this.issuedIds.renew(request));
    this.issuedIds.note(exchange);
    for (const [name, value] of capturesOf(file, node, exchange.text)) this.captured.set(name, value);
    await this.awaitBackgroundWork(exchange);
    return exchange;
  }

  /** By hand, work left running in the background ends before the next request is typed. A replay has to wait. */
  private async awaitBackgroundWork({ body }: Exchange): Promise<void> {
    const task = at(body, 'task');
    if (typeof task !== 'string') return;
    const path = `/_tasks/${encodeURIComponent(task)}?wait_for_completion=true&timeout=${BACKGROUND_WAIT}`;
    await this.send({ method: 'GET', path });
  }

  private async follow({ kind, argument }: DirectiveStep, trusted: boolean): Promise<void> {
    if (kind === 'connection') return this.connect(argument, trusted);
    if (!trusted) return;
    this.changes++;
    if (kind === 'advance') {
      this.clockMoved = true;
      return advanceClock(this.requireEngine('the embedded clock'), argument);
    }
    const { variant = 'visible', signal } = this.options;
    const { name, count = DATA[variant].count, index } = parseLoad(argument);
    const { seed } = DATA[variant];
    await loadSampleData(name, this.current, { count, index, seed, signal, intoExisting: true });
  }

  /** `embedded/NAME` is another cluster of the lab. Every other connection stands for the lab's own cluster. */
  private async connect(connection: string, trusted: boolean): Promise<void> {
    const name = /^embedded\/(.+)$/.exec(connection)?.[1];
    if (name && trusted && !this.otherClusters.has(name)) {
      this.otherClusters.set(name, await createCluster(this.requireEngine('a second cluster'), name));
    }
    this.current = this.otherClusters.get(name ?? '') ?? this.site.cluster;
  }

  private requireEngine(need: string): Target {
    if (this.site.engine) return this.site.engine;
    throw new LabError(`This lab needs ${need}, so it runs only on the embedded engine.`);
  }
}
