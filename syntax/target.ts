// The one seam between everything that sends requests and any cluster, embedded or remote.

export interface WireRequest {
  readonly method: string;
  /** Starts with a slash, is already percent-encoded, and includes the query string. */
  readonly path: string;
  /** JSON, or one JSON value a line, exactly as it is sent. */
  readonly body?: string;
}

export interface WireResponse {
  readonly status: number;
  readonly contentType: string;
  /** Left as text: `JSON.parse` would round long numbers and reorder numeric keys. */
  readonly body: string;
  /** The text of each `Warning` header. */
  readonly warnings: readonly string[];
}

export interface Target {
  /**
   * Resolves for every HTTP status. Rejects only when no response came (unreachable, untrusted, cancelled), with a
   * message that says which it was and what to do. Never sends a request twice.
   */
  send(request: WireRequest, signal?: AbortSignal): Promise<WireResponse>;
  close(): Promise<void>;
}
