// Everything that `npm run build` writes to dist/. A new bundle is one row here.

export interface Bundle {
  /** The file in dist/, without `.js`. */
  readonly name: string;
  readonly entry: string;
  readonly platform: 'node' | 'browser';
  /**
   * Other Node bundles load this file instead of holding a copy of its code. It is then shipped once, and read
   * only when the module that imports it first runs, which keeps start-up short.
   */
  readonly shared?: boolean;
  readonly executable?: boolean;
}

export const BUNDLES: readonly Bundle[] = [
  { name: 'eslab', entry: 'client/cli/main.ts', platform: 'node', executable: true },
  { name: 'engine', entry: 'engine/index.ts', platform: 'node', shared: true },
  { name: 'engine-worker', entry: 'client/targets/engine-worker.ts', platform: 'node' },
  { name: 'server', entry: 'server/index.ts', platform: 'node', shared: true },
  { name: 'remote-client', entry: 'client/targets/remote-client.ts', platform: 'node', shared: true },
];

/** Files and folders that are shipped as they are: [from, to inside dist/]. */
export const COPIES: readonly (readonly [string, string])[] = [];
