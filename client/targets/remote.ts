// A real cluster as a Target.
import type { Target, WireRequest, WireResponse } from '../../syntax';
import type { Connection } from '../connections';
import { effectOf } from './effects';
import { messageOf, TargetError } from './errors';
import type * as RemoteClient from './remote-client';
import { openSocket } from './socket';

export const DEFAULT_TIMEOUT_SECONDS = 120;

export interface RemoteOptions {
  /** The password, API key or token, as `connection.authentication` says. */
  readonly secret?: string;
  /** From `proxyFor`. */
  readonly proxy?: string;
}

export function createRemoteTarget(connection: Connection, options: RemoteOptions = {}): Target {
  return new RemoteTarget(connection, options);
}

function loadClient(): typeof RemoteClient {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Unlike import(), it also works unbundled.
  return require('./remote-client') as typeof RemoteClient;
}

class RemoteTarget implements Target {
  private readonly running = new Set<AbortController>();

  constructor(
    private readonly connection: Connection,
    private readonly options: RemoteOptions,
  ) {}

  async send(request: WireRequest, signal?: AbortSignal): Promise<WireResponse> {
    this.checkAllowed(request);
    const { exchange } = loadClient();
    const controller = new AbortController();
    const cancel = (): void => controller.abort('cancelled');
    const timer = setTimeout(() => controller.abort('timeout'), this.timeoutSeconds * 1000);
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted) cancel();
    this.running.add(controller);
    let connected = false;
    try {
      const proxy = this.options.proxy ? new URL(this.options.proxy) : undefined;
      // Each request has a socket of its own: a reused one may have been closed, and a write must not be tried again.
      const socket = await openSocket(this.connection, proxy, controller.signal);
      connected = true;
      const { connection, options } = this;
      return await exchange(socket, request, { connection, secret: options.secret, proxy, signal: controller.signal });
    } catch (error) {
      const stopped = controller.signal.reason as unknown;
      throw connected ? this.failureAfterSending(request, stopped, error) : this.failureBeforeSending(stopped, error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      this.running.delete(controller);
      controller.abort();
    }
  }

  async close(): Promise<void> {
    for (const controller of this.running) controller.abort('cancelled');
  }

  private get timeoutSeconds(): number {
    return this.connection.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS;
  }

  private checkAllowed(request: WireRequest): void {
    const { name, readOnly, authentication = 'none' } = this.connection;
    if (readOnly && effectOf(request) !== 'read') {
      throw new TargetError(
        'read-only',
        `The connection "${name}" is read-only, so this ${request.method} was not sent.`,
      );
    }
    if (authentication !== 'none' && !this.options.secret) {
      const secret = { password: 'password', apiKey: 'API key', bearer: 'token' }[authentication];
      throw new TargetError(
        'authentication',
        `The connection "${name}" has no ${secret} for its address. Enter it again.`,
      );
    }
  }

  private failureBeforeSending(stopped: unknown, error: unknown): unknown {
    if (stopped === 'cancelled') return new TargetError('cancelled', 'Cancelled before the request was sent.');
    if (stopped !== 'timeout') return error;
    const advice = 'Check the address, and your network, VPN or proxy.';
    return new TargetError(
      'unreachable',
      `Cannot reach ${this.connection.url} within ${this.timeoutSeconds} s. ${advice}`,
    );
  }

  private failureAfterSending(request: WireRequest, stopped: unknown, error: unknown): TargetError {
    const { url } = this.connection;
    const doubt =
      effectOf(request) === 'read' ? '' : ' The cluster may still have carried it out: check before you repeat it.';
    if (stopped === 'cancelled') return new TargetError('cancelled', `Cancelled.${doubt}`);
    if (stopped === 'timeout') {
      const advice = "Raise the connection's timeout if it needs longer.";
      return new TargetError('timeout', `${url} did not answer within ${this.timeoutSeconds} s. ${advice}${doubt}`);
    }
    const cause = messageOf(error).replace(/ - Local: .*/, '');
    const advice = url.startsWith('http:') ? ' If the cluster uses TLS, use https:// in the address.' : '';
    return new TargetError(
      'interrupted',
      `The connection to ${url} broke before a full answer (${cause}).${advice}${doubt}`,
    );
  }
}
