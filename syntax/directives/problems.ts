// What is wrong with a file's directives. The editor shows it, and a run refuses or warns with the same words.

import { distance } from 'fastest-levenshtein';
import type { Directive, Problem, RequestFile } from '../tree';
import { variableDefinition } from '../variables';
import { readCapture, readDuration, readExpectation, readName } from './arguments';
import { DirectiveError, DIRECTIVES } from './catalog';
import { isAboutResponse } from './scope';

const READERS = new Map<string, (argument: string) => unknown>([
  ['expect', readExpectation],
  ['capture', readCapture],
  ['advance', (argument) => argument.includes('${') || readDuration(argument)],
  ['connection', readName],
  ['load', readName],
]);

/** These are read by the labs and by the diagnostics. */
const READ_ELSEWHERE = ['lab', 'exam', 'fails', 'ignore'];

export function directiveProblems(file: RequestFile): Problem[] {
  return file.directives.flatMap((directive) => {
    if (file.requests.length > 0 || !isAboutResponse(directive)) return directiveProblem(directive) ?? [];
    return problem(directive, 'error', 'invalid-directive', 'There is no request for it to apply to.');
  });
}

export function directiveProblem(directive: Directive): Problem | undefined {
  if (directive.name === 'var' && !variableDefinition(directive)) {
    const message = 'Write a name of letters, digits and _, and a value, as in "@var index = books".';
    return problem(directive, 'error', 'invalid-directive', message);
  }
  try {
    READERS.get(directive.name)?.(directive.argument);
    return misspelling(directive);
  } catch (error) {
    if (!(error instanceof DirectiveError)) throw error;
    return problem(directive, 'error', 'invalid-directive', error.message);
  }
}

/** Any comment may start with `@`, so only a near miss is reported. */
function misspelling(directive: Directive): Problem | undefined {
  const names = DIRECTIVES.map(({ name }) => name);
  if ([...names, ...READ_ELSEWHERE].includes(directive.name)) return undefined;
  const meant = names.find((name) => distance(name, directive.name.toLowerCase()) <= (name.length > 4 ? 2 : 1));
  if (!meant) return undefined;
  return problem(directive, 'warning', 'unknown-directive', `This is no directive. Did you mean @${meant}?`);
}

function problem(directive: Directive, severity: Problem['severity'], code: string, message: string): Problem {
  const { start, end, line, name } = directive;
  return { start, end, line, severity, code, message: `@${name}: ${message}` };
}
