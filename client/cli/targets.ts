// The targets of one command, each opened when a request first needs it.
import { EMBEDDED } from '../connections';
import type { NamedTarget } from '../running';
import { embeddedCluster, EmbeddedTarget, isEmbeddedName } from '../targets';
import type { ConnectionOptions } from './connection-options';
import { printProblem } from './output';
import { namedRemote, remoteFromOptions } from './remote';

export class Targets {
  private readonly engine: EmbeddedTarget;
  private readonly opened = new Map<string, NamedTarget>();
  private readonly defaultName: string = EMBEDDED;

  constructor(
    private readonly options: ConnectionOptions & { readonly data?: string },
    holder: string,
  ) {
    this.engine = new EmbeddedTarget({ dataFolder: options.data, holder, onCrash: printProblem });
    if (options.connection !== undefined && isEmbeddedName(options.connection)) {
      this.defaultName = options.connection;
      return;
    }
    const remote = remoteFromOptions(options, options.data ? { ...process.env, ESLAB_URL: undefined } : process.env);
    if (!remote) return;
    this.defaultName = remote.name;
    this.opened.set(remote.name, remote);
  }

  /** A data folder that is locked or damaged is reported once, before anything runs. */
  async start(): Promise<void> {
    if (this.options.data !== undefined) await this.engine.start();
  }

  async resolve(name: string = this.defaultName): Promise<NamedTarget> {
    const named = this.opened.get(name) ?? (await this.open(name));
    this.opened.set(name, named);
    return named;
  }

  async close(): Promise<void> {
    await Promise.all(
      [this.engine, ...Array.from(this.opened.values(), ({ target }) => target)].map((one) => one.close()),
    );
  }

  private async open(name: string): Promise<NamedTarget> {
    if (isEmbeddedName(name)) return { name, remote: false, target: await embeddedCluster(this.engine, name) };
    return namedRemote(name, { readOnly: this.options.readOnly, timeout: this.options.timeout });
  }
}
