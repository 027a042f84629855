// Decides whether a request that was answered has passed, and keeps what its `@capture` lines ask for.
import {
  type Capture,
  type Directive,
  DirectiveError,
  type ExactJson,
  exactJsonAt,
  type Expectation,
  printExactJson,
  readCapture,
  readExpectation,
  readOperand,
  tryParseExactJson,
  UnsendableRequestError,
  valueAtPath,
  type WireResponse,
} from '../../syntax';
import { AUTHENTICATION_ADVICE } from '../targets';
import { unmetExpectation } from './expectations';
import { requireValid, type Scope } from './scope';
import type { Captures, RunResult } from './types';

export interface Demands {
  readonly expectations: readonly { readonly directive: Directive; readonly expectation: Expectation }[];
  readonly captures: readonly (Capture & { readonly directive: Directive })[];
}

/** Read before the request is sent, so that a write does not go out with a test that cannot be judged. */
export function readDemands(directives: readonly Directive[], scope: Scope): Demands {
  directives.forEach(requireValid);
  const named = (name: string): Directive[] => directives.filter((directive) => directive.name === name);
  return {
    expectations: named('expect').map((directive) => ({ directive, expectation: resolve(directive, scope) })),
    captures: named('capture').map((directive) => ({ directive, ...readCapture(directive.argument) })),
  };
}

/** Variables work as in a body: inside quotes they are text, and alone they are JSON if they can be. */
function resolve(directive: Directive, scope: Scope): Expectation {
  const expectation = readExpectation(directive.argument);
  if (expectation.kind === 'status' || !expectation.operand.includes('${')) return expectation;
  const [, name] = /^\$\{(\w+)\}$/.exec(expectation.operand) ?? [];
  const operand = name
    ? printExactJson(scope.captured.get(name) ?? asJson(scope.substitute(expectation.operand, directive)))
    : expectation.operand.replace(/\$\{\w+\}/g, (one) => JSON.stringify(scope.substitute(one, directive)).slice(1, -1));
  try {
    readOperand(operand, expectation.operator);
    const isStatus = /^status\s*[=!<>]/.test(directive.argument) && /^\d+$/.test(operand);
    return { ...expectation, operand, subject: isStatus ? 'status' : expectation.subject };
  } catch (error) {
    if (!(error instanceof DirectiveError)) throw error;
    throw new UnsendableRequestError(`@expect: ${error.message}`, 'invalid-directive', directive.start, directive.line);
  }
}

function asJson(text: string): ExactJson {
  const json = tryParseExactJson(text);
  return json === undefined ? text : json;
}

type Verdict = Pick<RunResult, 'state' | 'problem' | 'expectations'>;

export function judge(response: WireResponse, demands: Demands, captures: Captures): Verdict {
  const { status } = response;
  const mayHideFailures = /"errors"\s*:\s*true|"failures"\s*:\s*\[\s*\{|"error"\s*:\s*\{/.test(response.body);
  const needsBody = mayHideFailures || demands.expectations.length + demands.captures.length > 0;
  const body = needsBody ? asJson(response.body) : '';
  const expectations = demands.expectations.map(({ directive, expectation }) => {
    const message = unmetExpectation(expectation, status, body);
    return { line: directive.line, text: directive.argument, passed: message === undefined, message: message ?? '' };
  });
  const refused = status >= 400 && !demands.expectations.some(({ expectation }) => foreseesRefusal(expectation));
  const foreseesFailures = demands.expectations.some(({ expectation }) => isAbout(expectation, PARTS));
  const missing = capture(demands, body, captures);
  const partial = status < 400 && !foreseesFailures ? partialFailure(body) : undefined;
  const problem = refused ? (status === 401 ? AUTHENTICATION_ADVICE : undefined) : (partial ?? missing);
  const passed = !refused && !problem && expectations.every((expectation) => expectation.passed);
  return { state: passed ? 'passed' : 'failed', problem, expectations };
}

const PARTS = ['errors', 'items', 'failures', 'responses', '_shards'];

function foreseesRefusal(expectation: Expectation): boolean {
  return expectation.kind === 'status' || expectation.subject === 'status' || isAbout(expectation, ['error', 'found']);
}

function isAbout(expectation: Expectation, members: readonly string[]): boolean {
  return (
    expectation.kind === 'comparison' && expectation.subject !== 'status' && members.includes(expectation.subject[0])
  );
}

/** Bulk requests, multi-searches and searches over several shards answer 200 even when some of their parts fail. */
function partialFailure(body: ExactJson): string | undefined {
  const listAt = (...path: string[]): ExactJson[] => [valueAtPath(body, path) ?? []].flat(2);
  const causes = [
    ...listAt('items', '*', '*', 'error'),
    ...listAt('responses', '*', 'error'),
    ...listAt('failures', '*', 'cause'),
    ...listAt('_shards', 'failures', '*', 'reason'),
  ];
  const reason = exactJsonAt(causes[0], 'reason') ?? exactJsonAt(causes[0], 'type');
  // `filter_path` may have removed the items and left the flag.
  if (typeof reason !== 'string') return exactJsonAt(body, 'errors') === true ? 'Some items failed.' : undefined;
  const opening = causes.length === 1 ? 'One part of the request failed' : `${causes.length} parts failed. The first`;
  return `${opening}: ${reason}`;
}

/** Returns what could not be captured. */
function capture(demands: Demands, body: ExactJson, captures: Captures): string | undefined {
  const missing = demands.captures.filter(({ name, path }) => {
    const value = valueAtPath(body, path);
    if (value !== undefined) captures.set(name, value);
    return value === undefined;
  });
  return missing[0] && `@capture ${missing[0].directive.argument}: the response has nothing at that path.`;
}
