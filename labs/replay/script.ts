// Turns the text of a setup, a solution, an answer or a probe into steps to replay.

import {
  type Directive,
  encodeUrl,
  parseRequestFile,
  type RequestFile,
  type RequestNode,
  variablesAt,
  type WireRequest,
} from '../../syntax';
import { type Section, splitIntoSections } from '../format/answer-file';
import { isRead, isSearch, routeOf } from './routes';

export interface RequestStep {
  readonly kind: 'request';
  readonly line: number;
  readonly file: RequestFile;
  readonly node: RequestNode;
  /** The `@var` values from earlier parts of the same text. */
  readonly inherited: ReadonlyMap<string, string>;
  /** The method and path, as far as they are known before the request is sent. */
  readonly outline: WireRequest;
}

export interface DirectiveStep {
  readonly kind: 'load' | 'advance' | 'connection';
  readonly line: number;
  readonly argument: string;
}

export type Step = RequestStep | DirectiveStep;

export interface Script {
  readonly steps: readonly Step[];
  /** About text that is no request at all, such as a misspelt method. */
  readonly problems: readonly string[];
}

export interface TaskScript extends Script {
  /** Of its `# Task N` comment. */
  readonly line: number;
}

export function parseScript(text: string): Script {
  return parseSection({ task: 0, line: 1, text }, new Map());
}

/** The script of each task that has a comment. Task 0 holds what stands above the first. */
export function parseTasks(text: string): Map<number, TaskScript> {
  const tasks = new Map<number, TaskScript>();
  const variables = new Map<string, string>();
  for (const section of splitIntoSections(text)) {
    const { steps, problems } = parseSection(section, variables);
    const earlier = tasks.get(section.task) ?? { line: section.line, steps: [], problems: [] };
    tasks.set(section.task, {
      line: earlier.line,
      steps: [...earlier.steps, ...steps],
      problems: [...earlier.problems, ...problems],
    });
  }
  return tasks;
}

export function requestsOf(script: Script): RequestStep[] {
  return script.steps.filter((step) => step.kind === 'request');
}

/** The last of these is graded. A count stands in for a search, but beside one it is only a cross-check. */
export function searchesOf(script: Script): RequestStep[] {
  const all = requestsOf(script).filter((step) => isSearch(step.outline));
  const proper = all.filter((step) => !routeOf(step.outline).endsWith('_count'));
  return proper.length > 0 ? proper : all;
}

export function changesCluster(script: Script): boolean {
  return script.steps.some((step) => step.kind !== 'request' || !isRead(step.outline));
}

/** Adds the section's own definitions to `variables`. */
function parseSection(section: Section, variables: Map<string, string>): Script {
  // The padding makes every line number that of the whole text.
  const file = parseRequestFile('\n'.repeat(section.line - 1) + section.text);
  const inherited = new Map(variables);
  const requests = file.requests.map((node): Step => {
    const outline = { method: node.method, path: encodeUrl(node.url) };
    return { kind: 'request', line: node.line, file, node, inherited, outline };
  });
  for (const [name, value] of definitionsIn(file, inherited)) variables.set(name, value);
  return {
    steps: [...file.directives.flatMap(directiveStep), ...requests].sort((first, second) => first.line - second.line),
    problems: file.problems.map(({ line, message }) => `Line ${line}: ${message}`),
  };
}

function definitionsIn(file: RequestFile, inherited: ReadonlyMap<string, string>): Map<string, string> {
  const [lastRequest] = parseRequestFile('GET /').requests;
  return variablesAt(file, { ...lastRequest, end: file.text.length }, inherited);
}

function directiveStep({ name, argument, line }: Directive): Step[] {
  return name === 'load' || name === 'advance' || name === 'connection' ? [{ kind: name, line, argument }] : [];
}
