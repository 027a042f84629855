// What the language server and the extension say to each other, beyond the standard protocol.

/** Request, server to client: `TargetQuestion` in, `TargetDescription` or null out. Null means there is no target. */
export const DESCRIBE_TARGET = 'eslab/describeTarget';

/** Request, server to client: `ReadTargetParams` in, `ReadTargetResult` out. The client only sends a GET. */
export const READ_TARGET = 'eslab/readTarget';

/** Notification, client to server, without parameters: another target was chosen, or a write went to one. */
export const TARGET_CHANGED = 'eslab/targetChanged';

/** The section of the editor's settings that the server reads, as `Settings`. */
export const SETTINGS_SECTION = 'eslab';

/** A client that answers the two requests says so with these initialization options. */
export interface InitializationOptions {
  readonly providesTargets?: boolean;
  /** The address of the diagnostics page; each diagnostic links to its own heading there. */
  readonly diagnosticsPage?: string;
}

export interface TargetQuestion {
  readonly uri: string;
  /** The argument of a `# @connection` directive. Without one, the active target is meant. */
  readonly connection?: string;
}

export interface TargetDescription {
  /** The same for all documents that share the target, so that it is read once. */
  readonly id: string;
  /** The names of the variables that come from outside the file. Their values stay with the client. */
  readonly variables?: readonly string[];
}

export interface ReadTargetParams extends TargetQuestion {
  /** Starts with a slash, is percent-encoded, and includes the query string. */
  readonly path: string;
}

/** Null when the target cannot be reached. */
export type ReadTargetResult = { readonly status: number; readonly body: string } | null;

export interface Settings {
  readonly diagnostics?: {
    /** Codes that are not reported. */
    readonly disabled?: readonly string[];
  };
}
