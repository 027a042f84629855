// One request, checked against the facts above it, and then added to them.
import type { RequestNode } from '../../syntax';
import type { Finding } from '../common/finding';
import type { Context, Trace } from '../context/context';
import { applyDirectives, ignoredCodes } from '../context/directives';
import { learnFrom } from '../learning/learn';
import { type Reading, readRequest } from '../reading/reading';
import { checkInContext } from './checks';

export interface RequestAnalysis {
  readonly reading: Reading;
  /** With offsets into the reading's text. */
  readonly findings: readonly Finding[];
  readonly trace: Trace;
}

/** `earlier` is of the same request, under other facts. */
export function analyseRequest(
  text: string,
  request: RequestNode,
  context: Context,
  earlier?: RequestAnalysis,
): RequestAnalysis {
  const trace = context.startTrace();
  applyDirectives(request.origin ?? request, context);
  const isReusable = earlier && !request.url.includes('${');
  const reading = isReusable ? earlier.reading : readRequest(text, request, (url) => context.substitute(url));
  const findings = [...reading.request.problems, ...reading.findings, ...checkInContext(reading, context)];
  learnFrom(reading, context);
  const ignored = ignoredCodes(reading.request);
  return { reading, findings: findings.filter(({ code }) => !ignored.includes(code)), trace };
}
