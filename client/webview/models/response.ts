// Everything that can be shown of one response.
import { type ExactJson, tryParseExactJson, type WireRequest } from '../../../syntax';
import { type Level, readAggregations } from './aggregations';
import { type BulkOutcome, readBulk } from './bulk';
import { catTable } from './cat';
import { hiddenFailures } from './failures';
import { type HitCount, hitCount, hitsTable } from './hits';
import { searchResponseOf } from './json';
import { readSimulation, type Step } from './pipeline';
import { type ExplainedHit, readScores } from './scores';
import type { Table } from './table';
import { type Analysis, readAnalysis } from './tokens';

export interface ResponseModel {
  readonly json?: ExactJson;
  readonly notices: readonly string[];
  readonly hits?: HitCount;
  readonly table?: Table;
  readonly aggregations?: Level;
  readonly analysis?: Analysis;
  readonly simulation?: readonly Step[][];
  readonly scores?: readonly ExplainedHit[];
  readonly bulk?: BulkOutcome;
}

export function readResponse(request: WireRequest, status: number, body: string): ResponseModel {
  // A `_cat` table of one number, such as `_cat/count?h=count`, is valid JSON by accident.
  const json = /^\s*[{[]/.test(body) ? tryParseExactJson(body) : undefined;
  if (status >= 400) return { json, notices: [] };
  const sent = tryParseExactJson(request.body ?? '');
  const segments = request.path.split('?')[0].split('/');
  // A stored document can have any shape, so the endpoint decides which views apply.
  const calls = (...names: string[]): boolean => names.some((name) => segments.includes(name));
  if (calls('_source', '_doc', '_create')) return { json, notices: [] };
  const search = calls('_search', '_async_search', '_explain') ? searchResponseOf(json) : undefined;
  return {
    json,
    notices: hiddenFailures(json),
    hits: hitCount(search),
    table: hitsTable(search, sent) ?? catTable(request.path, body, json),
    aggregations: readAggregations(search, sent),
    scores: readScores(search),
    analysis: calls('_analyze') ? readAnalysis(json, sent) : undefined,
    simulation: calls('_simulate') && calls('_ingest') ? readSimulation(json, sent) : undefined,
    bulk: calls('_bulk') ? readBulk(json) : undefined,
  };
}
