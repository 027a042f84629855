// The variables and the connection in force at a step.
import {
  type Directive,
  directiveProblem,
  endWithDirectives,
  type ExactJson,
  printExactJson,
  readCapture,
  type RequestFile,
  responseDirectivesOf,
  substituteVariables,
  UnsendableRequestError,
  variableDefinition,
} from '../../syntax';
import type { PrepareOptions, RunStep } from './types';

const ENVIRONMENT_PREFIX = 'ESLAB_VAR_';

export function environmentVariables(environment: Readonly<Record<string, string | undefined>>): Map<string, string> {
  const entries = Object.entries(environment).filter(([name]) => name.startsWith(ENVIRONMENT_PREFIX));
  return new Map(entries.map(([name, value = '']) => [name.slice(ENVIRONMENT_PREFIX.length), value]));
}

/** Directives apply in the order of the file, so the nearest `@var` or `@capture` above a step gives the value. */
export class Scope {
  readonly values: Map<string, string>;
  /** Those of `values` that came from a response, with their JSON types. */
  readonly captured = new Map<string, ExactJson>();
  /** Variables that wait for a response, each with the `@capture` that would supply it. */
  private readonly pending = new Map<string, Directive>();
  private connection: Directive | undefined;

  constructor(file: RequestFile, step: RunStep, options: PrepareOptions) {
    this.values = new Map(options.variables);
    const limit = step.node ? endWithDirectives(step.node) : step.directive.end;
    const own = new Set(step.node ? responseDirectivesOf(file, step.node).map(({ start }) => start) : []);
    for (const directive of file.directives) {
      if (directive.end > limit) break;
      if (directive.name === 'connection') this.connection = directive;
      else if (directive.name === 'var') this.define(directive);
      else if (directive.name === 'capture') this.capture(directive, options, own.has(directive.start));
    }
  }

  connectionName(): string | undefined {
    if (!this.connection) return undefined;
    requireValid(this.connection);
    return this.substitute(this.connection.argument, this.connection);
  }

  /** For a directive's argument, where an unknown variable can only be a mistake. */
  substitute(text: string, { start, line }: Directive): string {
    return substituteVariables(text, this.values, (name) => {
      this.requireCaptured(name, start, line);
      throw new UnsendableRequestError(`The variable \${${name}} is not defined.`, 'unknown-variable', start, line);
    });
  }

  requireCaptured(name: string, offset: number, line: number): void {
    const capture = this.pending.get(name);
    if (!capture) return;
    const message = `\${${name}} has no value yet. Run the request with the @capture on line ${capture.line} first.`;
    throw new UnsendableRequestError(message, 'not-captured', offset, line);
  }

  private define(directive: Directive): void {
    const definition = variableDefinition(directive);
    if (!definition) return;
    let awaited: Directive | undefined;
    const value = substituteVariables(definition.value, this.values, (name) => (awaited ??= this.pending.get(name)));
    this.forget(definition.name);
    if (awaited) this.pending.set(definition.name, awaited);
    else this.values.set(definition.name, value);
  }

  /** A request's own capture counts once it has run, so that running it again fetches the next page. */
  private capture(directive: Directive, { captures }: PrepareOptions, isOwn: boolean): void {
    if (directiveProblem(directive)) return;
    const { name } = readCapture(directive.argument);
    const value = captures?.get(name);
    if (value === undefined && isOwn && this.values.has(name)) return;
    this.forget(name);
    if (value === undefined) return void this.pending.set(name, directive);
    this.values.set(name, typeof value === 'string' ? value : printExactJson(value));
    this.captured.set(name, value);
  }

  private forget(name: string): void {
    for (const map of [this.values, this.captured, this.pending]) map.delete(name);
  }
}

export function requireValid(directive: Directive): void {
  const problem = directiveProblem(directive);
  if (problem?.severity !== 'error') return;
  throw new UnsendableRequestError(problem.message, problem.code, problem.start, problem.line);
}
