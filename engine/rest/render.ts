import type { EngineResponse } from '../api';
import { EngineError, splitCommas } from '../common';
import { JsonSyntaxError, prettyJson, stringifyJson, toJsonValue } from '../json';
import { asUserError } from '../common';
import { Reply } from './endpoint';
import { applyFilterPath } from './filter-path';

export function render(reply: Reply, query: ReadonlyMap<string, string>, warnings: readonly string[]): EngineResponse {
  const { status, body } = reply;
  if (reply.isText) return { status, contentType: 'text/plain; charset=UTF-8', body: String(body), warnings };
  return {
    status,
    contentType: 'application/json',
    body: body === undefined ? '' : renderJson(reply, query),
    warnings,
  };
}

/** The one place where a thrown error becomes an answer. */
export function replyToError(error: unknown): Reply {
  const known = toEngineError(error);
  return new Reply(known.status, known.toResponse());
}

export function toEngineError(error: unknown): EngineError {
  if (error instanceof EngineError) return error;
  if (error instanceof JsonSyntaxError) return asUserError(error);
  const cause = error instanceof Error ? error.message : String(error);
  const reason = `The embedded engine failed on this request, which is a fault in ES Lab: ${cause}`;
  const details = { stack_trace: error instanceof Error ? error.stack : undefined };
  return new EngineError(500, 'embedded_engine_exception', reason, { details });
}

function renderJson({ body }: Reply, query: ReadonlyMap<string, string>): string {
  const isError = typeof body === 'object' && body !== null && 'error' in body;
  const filters = isError ? [] : splitCommas(query.get('filter_path'));
  const value = filters.length > 0 ? applyFilterPath(toJsonValue(body), filters) : body;
  const pretty = query.has('pretty') && query.get('pretty') !== 'false';
  return pretty ? `${prettyJson(toJsonValue(value))}\n` : stringifyJson(value);
}
