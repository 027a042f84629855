// Java's exceptions are `EngineError`s whose type is the class name in snake case, as Elasticsearch reports them.
import { EngineError } from '../common';

/** A mistake found before the script runs. */
export class CompileError extends Error {
  constructor(
    readonly offset: number,
    readonly problem: EngineError,
  ) {
    super(problem.reason);
  }
}

export function compileError(
  at: { readonly offset: number },
  reason: string,
  className = 'IllegalArgumentException',
): CompileError {
  return new CompileError(at.offset, javaError(className, reason));
}

export function javaError(className: string, message: string | null = null): EngineError {
  const details = message === null ? { reason: null } : undefined;
  return new EngineError(400, errorTypeOf(className), message ?? '', { details });
}

export function errorTypeOf(className: string): string {
  return className.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase();
}

export function messageOf(error: EngineError): string | null {
  return error.options.details?.reason === null ? null : error.reason;
}

export function nullPointer(message: string | null = null): EngineError {
  return javaError('NullPointerException', message);
}

export function classCast(message: string): EngineError {
  return javaError('ClassCastException', message);
}

export function unsupportedOperation(message: string | null = null): EngineError {
  return javaError('UnsupportedOperationException', message);
}

export function checkIndex(index: number, length: number, className = 'IndexOutOfBoundsException'): number {
  if (index >= 0 && index < length) return index;
  throw javaError(className, `Index ${index} out of bounds for length ${length}`);
}
