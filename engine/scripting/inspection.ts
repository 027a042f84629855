// What an editor asks about scripts and templates while someone types. Nothing here throws.
import { EngineError } from '../common';
import { parseTemplate, TemplateError } from '../mustache/parser';
import { painlessClasses } from '../painless/api';
import { compileProgram } from '../painless/compiler/program';
import { CompileError } from '../painless/errors';
import { membersOf, typeNamed } from '../painless/registry';
import { parse } from '../painless/syntax/parser';
import type { Member } from '../painless/types';
import { type ContextName, isContextName, shapeOf } from './contexts';
import { EMITTED_TYPES } from './emitters';

export interface ScriptProblem {
  readonly start: number;
  readonly end: number;
  readonly message: string;
}

export interface ScriptName {
  readonly name: string;
  readonly kind: 'variable' | Member['kind'];
  /** Of a variable or a constant, or what a method gives. */
  readonly type: string;
  /** Set for what can be called. */
  readonly parameters?: readonly string[];
}

/** Looser names for contexts. A script is right if it is right in any context that its name stands for. */
const USES = new Map<string, readonly ContextName[]>(
  Object.entries({
    condition: ['processor_conditional'],
    runtime: EMITTED_TYPES.map((type) => `${type}_field` as const),
    sort: ['number_sort', 'string_sort'],
    aggregation: ['aggs'],
    bucket_script: ['bucket_aggregation'],
    bucket_selector: ['aggregation_selector'],
    moving_fn: ['moving-function'],
    init_script: ['aggs_init'],
    map_script: ['aggs_map'],
    combine_script: ['aggs_combine'],
    reduce_script: ['aggs_reduce'],
  } satisfies Record<string, ContextName[]>),
);
const CURSOR = 'cursorStandsHere';

/** At most one problem, the one that Elasticsearch reports. In an unknown context only the syntax is checked. */
export function checkPainless(source: string, context: string): ScriptProblem[] {
  const errors = compileErrors(source, context);
  if (!errors.every((error) => error !== undefined)) return [];
  const { offset, message } = errors.reduce((furthest, error) => (error.offset > furthest.offset ? error : furthest));
  const start = Math.max(0, Math.min(offset, source.trimEnd().length - 1));
  const length = /^(?:\??\.)?\w+|^[^]/.exec(source.slice(start))?.[0].length ?? 0;
  return [{ start, end: start + length, message }];
}

export function checkMustache(source: string): ScriptProblem[] {
  try {
    parseTemplate(source);
    return [];
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return [{ start: error.start, end: error.end, message: error.message.replace(/ @\[.*/, '') }];
  }
}

/** The variables and functions of a context. */
export function painlessContextNames(context: string): ScriptName[] {
  const shapes = contextsOf(context).map(shapeOf);
  const variables = Object.entries(shapes[0]?.variables ?? { params: 'Map' });
  const functions = new Map(shapes.flatMap((shape) => [...shape.functions]));
  return [
    ...variables.map(([name, type]) => ({ name, type, kind: 'variable' as const })),
    ...[...functions.values()].map(describe),
  ];
}

export function painlessClassNames(): string[] {
  return [...painlessClasses().keys()];
}

/** Those it inherits too. `doc['x']` is one of the `ScriptDocValues.*` classes. */
export function painlessMembers(className: string): ScriptName[] {
  if (!painlessClasses().has(className)) return [];
  const type = typeNamed(className);
  const inherited = [...type.lineage]
    .reverse()
    .flatMap((owner) => [...membersOf(owner)].filter(([, { kind }]) => owner === type || kind === 'method'));
  return [...new Map(inherited).values()].map(describe);
}

/** The class of what stands before the dot that ends at `offset`; nothing for `def`, or after a mistake. */
export function painlessClassBefore(source: string, offset: number, context: string): string | undefined {
  const marked = source.slice(0, offset) + CURSOR + source.slice(offset).replace(/^\w*/, '');
  const pattern = new RegExp(`\\[(?:[a-z]\\w*\\.)*([\\w.]+), ${CURSOR}`);
  const errors = compileErrors(marked, contextsOf(context).length > 0 ? context : 'painless_test');
  return errors.map((error) => pattern.exec(error?.message ?? '')?.[1]).find(Boolean);
}

function contextsOf(context: string): readonly ContextName[] {
  return USES.get(context) ?? (isContextName(context) ? [context] : []);
}

function compileErrors(source: string, context: string): (CompileError | undefined)[] {
  const contexts = contextsOf(context);
  if (contexts.length === 0) return [errorOf(() => parse(source))];
  return contexts.map((name) => errorOf(() => compileProgram(source, shapeOf(name))));
}

/** What this engine refuses, or has no stack for, may be right on a real cluster. */
function errorOf(work: () => unknown): CompileError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof EngineError || error instanceof RangeError) return undefined;
    if (error instanceof CompileError) return error;
    throw error;
  }
}

function describe({ name, kind, returns, parameters }: Member): ScriptName {
  return {
    name,
    kind,
    type: returns.name,
    parameters: kind === 'constant' ? undefined : parameters.map((type) => type.name),
  };
}
