// A run as a JUnit report: a suite for each file, a case for each request.
import type { Problem } from '../../../syntax';
import type { RunResult } from '../../running';
import { outcomeOf } from './report';

export interface FileOutcome {
  readonly path: string;
  readonly results: readonly RunResult[];
  /** Errors that belong to no request, such as a misspelt method. */
  readonly errors: readonly Problem[];
}

export interface Case {
  readonly name: string;
  readonly seconds: number;
  readonly verdict?: 'failure' | 'error' | 'skipped';
  readonly message?: string;
  readonly detail?: string;
}

const DETAIL_CHARACTERS = 4000;

export function junitReport(outcomes: readonly FileOutcome[]): string {
  const suites = outcomes.map(({ path, results, errors }) => ({
    path,
    cases: [...errors.map(caseOfError), ...results.map(caseOfResult)],
  }));
  return junitDocument(suites);
}

export function junitDocument(suites: readonly { path: string; cases: readonly Case[] }[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="eslab" ${totals(suites.flatMap(({ cases }) => cases))}>`,
    ...suites.flatMap(({ path, cases }) => [
      `  <testsuite name="${escape(path)}" ${totals(cases)}>`,
      ...cases.map((one) => `    ${caseElement(path, one)}`),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}

function caseOfError({ line, message }: Problem): Case {
  return { name: `line ${line}`, seconds: 0, verdict: 'error', message };
}

function caseOfResult(result: RunResult): Case {
  const { step, state, response, problem, milliseconds = 0 } = result;
  const base = { name: `line ${step.line}: ${step.title}`, seconds: milliseconds / 1000 };
  if (state !== 'failed') return state === 'passed' ? base : { ...base, verdict: 'skipped' };
  const unmet = result.expectations.filter(({ passed }) => !passed);
  const reasons = [...unmet.map(({ text, message }) => `@expect ${text}. ${message}`), ...(problem ? [problem] : [])];
  const message = reasons.join(' ') || outcomeOf(result);
  return {
    ...base,
    verdict: response ? 'failure' : 'error',
    message,
    detail: response?.body.slice(0, DETAIL_CHARACTERS),
  };
}

function totals(cases: readonly Case[]): string {
  const count = (verdict: Case['verdict']): number => cases.filter((one) => one.verdict === verdict).length;
  const time = cases.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  const outcomes = `failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
  return `tests="${cases.length}" ${outcomes} time="${time}"`;
}

function caseElement(path: string, { name, seconds, verdict, message = '', detail = '' }: Case): string {
  const opening = `<testcase classname="${escape(path)}" name="${escape(name)}" time="${seconds.toFixed(3)}"`;
  if (!verdict) return `${opening}/>`;
  return `${opening}><${verdict} message="${escape(message)}">${escape(detail)}</${verdict}></testcase>`;
}

/** XML has no way at all to write most control characters, or half of a surrogate pair. */
function escape(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n\r]|[\p{Surrogate}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[<>&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
