// The panel's line to the extension.
import type { FromPanel } from './protocol';

export interface Preferences {
  /** Whoever picks the JSON tab gets it for later responses too. */
  readonly prefersJson?: boolean;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromPanel): void;
  getState(): Preferences | undefined;
  setState(state: Preferences): void;
};

const api = acquireVsCodeApi();

export function send(message: FromPanel): void {
  api.postMessage(message);
}

export function preferences(): Preferences {
  return api.getState() ?? {};
}

export function prefer(changes: Preferences): void {
  api.setState({ ...preferences(), ...changes });
}
