// `eslab run --why`.
import { tryParseExactJson, valueAtPath } from '../../../syntax';
import { type MatchExplanation, whyNoMatch } from '../../insight';
import type { RunResult } from '../../running';
import { messageOf, routeOf } from '../../targets';
import type { Targets } from '../targets';

/** Nothing for a result that is not a search without a match. */
export async function explainEmptySearch(
  { request, response, connection }: RunResult,
  targets: Targets,
  signal: AbortSignal,
): Promise<MatchExplanation | undefined> {
  if (!request || response?.status !== 200 || !/(^|\/)_(search|count)$/.test(routeOf(request))) return undefined;
  const body = tryParseExactJson(response.body);
  if (String(valueAtPath(body, ['hits', 'total', 'value']) ?? valueAtPath(body, ['count'])) !== '0') return undefined;
  const { target } = await targets.resolve(connection);
  return whyNoMatch(target, request, { signal }).catch((error: unknown) => ({
    summary: messageOf(error),
    findings: [],
  }));
}
