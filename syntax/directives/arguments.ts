// Reads what follows a directive's name. Each reader throws a `DirectiveError` that shows the right form.

import { tryParseExactJson } from '../exact-json/parse';
import { type ExactJson, ExactNumber } from '../exact-json/values';
import { DirectiveError } from './catalog';
import { readPath, type ResponsePath } from './paths';

export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'contains' | 'exists' | 'missing';

export type Expectation =
  /** Each is three digits, or one digit and `xx`. */
  | { readonly kind: 'status'; readonly statuses: readonly string[] }
  | {
      readonly kind: 'comparison';
      /** The response's status, or a place in its body. */
      readonly subject: 'status' | ResponsePath;
      readonly operator: Operator;
      /** As written, since it may hold variables. */
      readonly operand: string;
    };

export interface Capture {
  readonly name: string;
  readonly path: ResponsePath;
}

const STATUSES = /^(?:status\s*(?:==?|:)?\s*)?([1-5](?:\d\d|xx)(?:\s*(?:,|\||or)\s*[1-5](?:\d\d|xx))*)$/i;
const COMPARISON = /^(==|!=|<=|>=|=|<|>|contains\b)\s*(\S.*)$|^(exists|missing)$/s;
const EXPECT_FORM =
  'Write a status, as in "@expect 200", or a path, an operator and a value, as in "@expect hits.total.value == 3". ' +
  'The operators are ==, !=, <, <=, >, >=, contains, exists and missing.';

export function readExpectation(argument: string): Expectation {
  const statuses = STATUSES.exec(argument)?.[1].toLowerCase().match(/\d../g);
  if (statuses) return { kind: 'status', statuses };
  if (argument === '') throw new DirectiveError(EXPECT_FORM);
  const { path, rest } = readPath(argument);
  const [, binary, operand = '', unary] = COMPARISON.exec(rest) ?? [];
  const operator = (binary === '=' ? '==' : (binary ?? unary)) as Operator | undefined;
  if (!operator) throw new DirectiveError(EXPECT_FORM);
  if (binary && !operand.includes('${')) readOperand(operand, operator);
  // Cluster health has a `status` of its own, which is never a number.
  const isStatus = /^status\s*[=!<>]+\s*\d+$/.test(argument);
  return { kind: 'comparison', subject: isStatus ? 'status' : path, operator, operand };
}

/** JSON, or one bare word, which is text. Anything looser would let a typing mistake pass a `!=`. */
export function readOperand(operand: string, operator: Operator): ExactJson {
  const json = tryParseExactJson(operand);
  if (/^[<>]/.test(operator) && !(json instanceof ExactNumber)) {
    throw new DirectiveError(`The operator ${operator} needs a number, and ${operand} is not one.`);
  }
  if (json !== undefined) return json;
  if (/^[\p{L}\p{N}_.][\p{L}\p{N}_.:@/+-]*$/u.test(operand)) return operand;
  throw new DirectiveError(`${operand} is not JSON. Put text in straight double quotes, with nothing after it.`);
}

export function readCapture(argument: string): Capture {
  const [, name, written] = /^(\w+)\s*=\s*(\S.*)$/s.exec(argument) ?? [];
  const { path, rest } = name ? readPath(written) : { path: undefined, rest: '' };
  if (path && rest === '') return { name, path };
  throw new DirectiveError('Write a name and a path into the response, as in "@capture id = hits.hits[0]._id".');
}

export function readDuration(argument: string): string {
  if (/^\d+(ms|s|m|h|d)$/.test(argument)) return argument;
  throw new DirectiveError('Write a whole number and one of the units d, h, m, s and ms, as in "@advance 30d".');
}

export function readName(argument: string): string {
  if (argument !== '') return argument;
  throw new DirectiveError('A name must follow the directive.');
}
