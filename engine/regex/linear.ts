import type * as Library from './linear-library';

export type LinearPattern = Library.RE2JS;

/** A pattern in RE2's syntax, which matches in linear time. Throws if it is not valid there. */
export function compileLinearPattern(source: string): LinearPattern {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- large, so loaded only by those who use it
  return (require('./linear-library') as typeof Library).RE2JS.compile(source);
}
