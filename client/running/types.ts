// What a run is given and what it gives back.
import type { Directive, ExactJson, RequestNode, Target, WireRequest, WireResponse } from '../../syntax';

/** One thing that a run does: it sends a request, or carries out an `@advance` or a `@load`. */
export type RunStep = {
  readonly line: number;
  /** The request line or the directive, as written. */
  readonly title: string;
} & ({ readonly node: RequestNode } | { readonly node?: undefined; readonly directive: Directive });

export interface NamedTarget {
  readonly name: string;
  readonly target: Target;
  readonly remote: boolean;
}

/** The values that `@capture` has kept. A host keeps one map for each file, so that they outlast a run. */
export type Captures = Map<string, ExactJson>;

export interface PrepareOptions {
  /** From settings, flags and the environment. The file's own `@var` lines win over them. */
  readonly variables?: ReadonlyMap<string, string>;
  readonly captures?: Captures;
  /** Gives the text of a `!file` line's path, or throws the reason why not. Without it such a request is refused. */
  readBodyFile?(path: string): Promise<string>;
}

export interface RunOptions extends PrepareOptions {
  /** Gets the name after `@connection`, or nothing for the active target. What it throws fails the step. */
  resolveTarget(connectionName: string | undefined): NamedTarget | Promise<NamedTarget>;
  /** Gets what follows `@load`. */
  loadSampleData?(argument: string, target: Target): Promise<unknown>;
  /** Asked before data on a remote cluster is deleted or changed in bulk. A no ends the run. */
  confirm?(question: { step: RunStep; request: WireRequest; connection: string }): Promise<boolean>;
  /** False leaves it to a remote cluster when the run's writes become searchable. */
  readonly refresh?: boolean;
  /** Ends the run; the remaining steps are reported as skipped. */
  readonly signal?: AbortSignal;
  onStart?(step: RunStep, index: number): void;
  /** If it returns a promise, the next step waits for it. */
  onResult?(result: RunResult, index: number): unknown;
}

export interface ExpectationResult {
  readonly line: number;
  /** What follows `@expect`. */
  readonly text: string;
  readonly passed: boolean;
  /** What was seen instead; empty when it passed. */
  readonly message: string;
}

export interface RunResult {
  readonly step: RunStep;
  readonly state: 'passed' | 'failed' | 'skipped';
  readonly connection?: string;
  /** Absent when the step was too malformed to become one. */
  readonly request?: WireRequest;
  readonly response?: WireResponse;
  readonly milliseconds?: number;
  /** Why no response came, or what is wrong with the one that did when its status does not say. */
  readonly problem?: string;
  /** What was thrown, such as a `TargetError` with a fingerprint to offer. */
  readonly error?: unknown;
  /** The place in the file that a failure points to. */
  readonly errorOffset?: number;
  /** The cluster's warnings and our own. */
  readonly warnings: readonly string[];
  readonly expectations: readonly ExpectationResult[];
}
