// What the embedded target and the engine's thread say to each other.
import type { EngineRequest, EngineResponse } from '../../engine';

export interface EngineSetup {
  /** Without it, the data lives in memory. */
  readonly storeFile?: string;
  /** Refuses a file that was cut off, where a store would drop the torn end. For imports. */
  readonly requireWholeFile?: boolean;
  /** Documents are refused as it nears, and the thread ends if its heap alone passes it. */
  readonly memoryLimitMegabytes: number;
  readonly seed?: number;
  /** Stops the clock at these epoch milliseconds. */
  readonly fixedTime?: number;
}

export type Task =
  { readonly kind: 'request'; readonly request: EngineRequest } | { readonly kind: 'export'; readonly file: string };

export type ToEngine = (Task | { readonly kind: 'cancel' }) & { readonly id: number };

export type FromEngine =
  | { readonly kind: 'ready' }
  | { readonly kind: 'refused'; readonly message: string }
  | { readonly kind: 'done'; readonly id: number; readonly response?: EngineResponse }
  | { readonly kind: 'failed'; readonly id: number; readonly message: string };
