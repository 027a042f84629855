import type { EngineResponse } from '../../engine';

/** A request that never reaches the engine. It is answered in the shape of Elasticsearch's errors. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    reason: string,
  ) {
    super(reason);
  }

  toResponse(): EngineResponse {
    const { status, type, message: reason } = this;
    const body = JSON.stringify({ error: { root_cause: [{ type, reason }], type, reason }, status });
    return { status, contentType: 'application/json', body, warnings: [] };
  }
}
