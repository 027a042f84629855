// A compiled script, and its failures in the shape that Elasticsearch gives them.
import { asUserError, EngineError } from '../common';
import { type Input, kindOfInput } from './compiler/known-numbers';
import { compileProgram, type Program, type ProgramShape } from './compiler/program';
import { FIRST_VARIABLE_SLOT, type Frame, newFrame } from './compiler/scope';
import { CompileError, javaError } from './errors';
import { machine, MOST_STEPS } from './machine';
import type { Slot } from './types';
import type { JavaObject } from './values/value';

/** How much of the source a compile error shows on either side. */
const EXCERPT_RADIUS = 25;

/** What the functions of a context get as their first argument. */
export interface Host extends JavaObject {
  readonly clock: { now(): number };
}

export class CompiledScript {
  private readonly program: Program;
  /** By the kinds of the inputs. */
  private readonly specialised = new Map<string, Program>();

  /** `name` is what errors call it: its source, or its id if it is stored. */
  constructor(
    private readonly source: string,
    private readonly shape: ProgramShape,
    private readonly name = source,
  ) {
    try {
      this.program = compileProgram(source, shape);
    } catch (error) {
      const offset = error instanceof CompileError ? error.offset : 0;
      const cause = error instanceof CompileError ? error.problem : causeOf(error);
      const [start, end] = [Math.max(0, offset - EXCERPT_RADIUS), Math.min(source.length, offset + EXCERPT_RADIUS)];
      const marks = { before: start > 0 ? '... ' : '', after: end < source.length ? ' ...' : '' };
      throw this.failure('compile error', cause, { offset, start, end }, marks);
    }
  }

  uses(variable: string): boolean {
    return this.program.usedVariables.has(variable);
  }

  instantiate(host: Host, variables: Readonly<Record<string, Slot>>): ScriptInstance {
    // Only a script that has `doc` runs often enough to gain, and keeps its `params` from one run to the next.
    const program = variables.doc ? this.programFor(variables) : this.program;
    const frame = newFrame(program.frameSize, host);
    const names = Object.keys(this.shape.variables);
    names.forEach((name, at) => (frame[FIRST_VARIABLE_SLOT + at] = variables[name] ?? null));
    return new ScriptInstance(this, program.run, frame, host, names);
  }

  runtimeError(thrown: unknown, offset: number): EngineError {
    const cause = causeOf(thrown);
    const { boundaries } = this.program;
    const start = Math.max(0, ...boundaries.filter((boundary) => boundary <= offset));
    const end = Math.min(this.source.length, ...boundaries.filter((boundary) => boundary > offset));
    return this.failure('runtime error', cause, { offset, start, end });
  }

  private programFor(variables: Readonly<Record<string, Slot>>): Program {
    const nameOf = ({ map, name }: Input): string => `${map}.${name}`;
    const kinds = new Map(this.program.fixedInputs.map((input) => [nameOf(input), kindOfInput(input, variables)]));
    const key = [...kinds.values()].join();
    if (![...kinds.values()].some(Boolean)) return this.program;
    const program =
      this.specialised.get(key) ?? compileProgram(this.source, this.shape, (input) => kinds.get(nameOf(input)));
    this.specialised.set(key, program);
    return program;
  }

  private failure(
    reason: string,
    cause: EngineError,
    position: { offset: number; start: number; end: number },
    { before, after } = { before: '', after: '' },
  ): EngineError {
    const { offset, start, end } = position;
    const pointer = `${' '.repeat(before.length + offset - start)}^---- HERE`;
    const explained = cause.type === 'painless_explain_error';
    const details = {
      ...(explained && cause.options.details),
      reason,
      script_stack: [before + this.source.slice(start, end) + after, pointer],
      script: this.name,
      lang: 'painless',
      position,
    };
    const causedBy = explained ? javaError('PainlessExplainError') : cause;
    return new EngineError(400, 'script_exception', reason, { details, causedBy });
  }
}

/** A script with its variables, to be run once or once for each document. */
export class ScriptInstance {
  constructor(
    private readonly script: CompiledScript,
    private readonly body: Program['run'],
    private readonly frame: Frame,
    private readonly host: Host,
    private readonly names: readonly string[],
  ) {}

  setter(variable: string): (value: Slot) => void {
    const [{ frame }, slot] = [this, FIRST_VARIABLE_SLOT + this.names.indexOf(variable)];
    return (value) => {
      frame[slot] = value;
    };
  }

  /** A script may run inside another, when that one reads a runtime field. */
  run(): Slot {
    const { offset, stepsLeft } = machine;
    machine.offset = 0;
    machine.stepsLeft = MOST_STEPS;
    machine.clock = this.host.clock;
    try {
      return this.body(this.frame);
    } catch (thrown) {
      throw this.script.runtimeError(thrown, machine.offset);
    } finally {
      machine.offset = offset;
      machine.stepsLeft = stepsLeft;
    }
  }
}

function causeOf(thrown: unknown): EngineError {
  if (!(thrown instanceof RangeError)) return asUserError(thrown);
  return javaError(thrown.message.includes('call stack') ? 'StackOverflowError' : 'OutOfMemoryError');
}
