// What the three code generators share. Secrets are never written: the code reads them from the environment.
import { type ExactJson, parseExactJson, type WireRequest } from '../../../syntax';
import type { Connection } from '../../connections';
import { mediaTypeOf } from '../../targets';

/** Where `eslab serve` listens unless told otherwise. It stands in for the embedded engine. */
export const LOCAL_CONNECTION: Connection = { name: 'local', url: 'http://localhost:9200' };

export const SECRET_VARIABLES = { password: 'ESLAB_PASSWORD', apiKey: 'ESLAB_API_KEY', bearer: 'ESLAB_TOKEN' } as const;

export interface Body {
  readonly mediaType: string;
  /** True for a bulk or multi-search body, which is one value a line. */
  readonly isLines: boolean;
  readonly lines: readonly string[];
  readonly values: readonly ExactJson[];
}

export function bodyOf(request: WireRequest): Body | undefined {
  const lines = request.body?.split('\n').filter((line) => line !== '') ?? [];
  if (lines.length === 0) return undefined;
  const mediaType = mediaTypeOf(request);
  return {
    mediaType,
    isLines: mediaType.endsWith('ndjson') || lines.length > 1,
    lines,
    values: lines.map(parseExactJson),
  };
}

/** Valid in JSON, JavaScript and Python alike. */
export function quoted(text: string): string {
  return JSON.stringify(text);
}

export function indented(text: string, margin: string): string {
  return text.replaceAll('\n', `\n${margin}`);
}
