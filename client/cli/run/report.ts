// One result, for people and for programs.
import { STATUS_CODES } from 'node:http';
import { LineIndex, printExactJson, type RequestFile, tryParseExactJson, type WireResponse } from '../../../syntax';
import type { MatchExplanation } from '../../insight';
import type { RunResult } from '../../running';

/** In the layout of Kibana Console's output. */
export function describeResult(path: string, file: RequestFile, result: RunResult, why?: MatchExplanation): string {
  const { step, response, warnings, problem, errorOffset } = result;
  const place = errorOffset === undefined ? undefined : new LineIndex(file.text).positionAt(errorOffset);
  const at = place ? `${path}:${place.line}:${place.column}: ` : '';
  return [
    `# ${path}:${step.line}: ${step.title} [${outcomeOf(result)}]`,
    ...warnings.map((warning) => `#! ${warning}`),
    ...(response?.body ? [indented(response)] : []),
    ...(problem || at ? [`# ${at}${problem ?? 'The error points here.'}`] : []),
    ...result.expectations.map(
      ({ passed, text, message }) => `# ${passed ? 'ok' : 'FAILED'}: @expect ${text}${message && `. ${message}`}`,
    ),
    ...(why ? explanationLines(why) : []),
  ].join('\n');
}

function explanationLines({ summary, findings }: MatchExplanation): string[] {
  const lines = findings.flatMap(({ path, message, suggestion }) => [
    `${path}: ${message}`,
    ...(suggestion ? [`  ${suggestion}`] : []),
  ]);
  return [summary, ...lines].map((line) => `# ${line}`);
}

export function outcomeOf({ response, state }: RunResult): string {
  if (response) return `${response.status} ${STATUS_CODES[response.status] ?? ''}`.trim();
  return { passed: 'done', failed: 'no response', skipped: 'cancelled' }[state];
}

function indented({ body }: WireResponse): string {
  const json = /^\s*[{[]/.test(body) ? tryParseExactJson(body) : undefined;
  return json === undefined ? body.replace(/\n$/, '') : printExactJson(json, 2);
}

/** A JSON body goes in as JSON, with its digits and key order; any other as a string; an empty one as null. */
export function jsonLine(path: string, file: RequestFile, result: RunResult, why?: MatchExplanation): string {
  const { step, request, response, problem, errorOffset, expectations, warnings } = result;
  const before = {
    file: path,
    line: step.line,
    method: request?.method ?? step.node?.method ?? null,
    path: request?.path ?? step.node?.url.replace(/^\/*/, '/') ?? null,
    status: response?.status ?? null,
  };
  const after = {
    warnings,
    passed: result.state === 'passed',
    ...(problem && { [response ? 'problem' : 'error']: problem }),
    ...(errorOffset !== undefined && { errorAt: new LineIndex(file.text).positionAt(errorOffset) }),
    ...(expectations.length > 0 && { expectations }),
    why,
  };
  return `${JSON.stringify(before).slice(0, -1)},"body":${bodyAsJson(response)},${JSON.stringify(after).slice(1)}`;
}

function bodyAsJson(response: WireResponse | undefined): string {
  if (!response) return 'null';
  const json = response.contentType.includes('json') ? tryParseExactJson(response.body) : undefined;
  if (json !== undefined) return printExactJson(json);
  return response.body === '' && !response.contentType.startsWith('text/') ? 'null' : JSON.stringify(response.body);
}
