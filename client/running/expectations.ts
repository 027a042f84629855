// Judges a response by an `@expect` line.
import {
  type ExactJson,
  ExactNumber,
  type Expectation,
  type Operator,
  printExactJson,
  readOperand,
  tryParseExactJson,
  valueAtPath,
} from '../../syntax';

const SHOWN_CHARACTERS = 200;

/** Nothing when the expectation holds, and otherwise what was seen. Its operand has no variables left in it. */
export function unmetExpectation(expectation: Expectation, status: number, body: ExactJson): string | undefined {
  if (expectation.kind === 'status') {
    const met = expectation.statuses.some((wanted) => String(status).startsWith(wanted.replace('xx', '')));
    return met ? undefined : `The status is ${status}.`;
  }
  const { subject, operator, operand } = expectation;
  const actual = subject === 'status' ? new ExactNumber(String(status)) : valueAtPath(body, subject);
  // A misspelt path must not satisfy `!=`.
  if (actual === undefined) return operator === 'missing' ? undefined : 'The response has nothing at that path.';
  if (operator === 'exists') return undefined;
  if (operator !== 'missing' && holds(actual, operator, readOperand(operand, operator))) return undefined;
  const shown = printExactJson(actual);
  return `It is ${shown.length > SHOWN_CHARACTERS ? `${shown.slice(0, SHOWN_CHARACTERS)}…` : shown}.`;
}

function holds(actual: ExactJson, operator: Operator, wanted: ExactJson): boolean {
  if (operator === '==') return areEqual(actual, wanted);
  if (operator === '!=') return !areEqual(actual, wanted);
  if (operator === 'contains') return contains(actual, wanted);
  const order = compareNumbers(actual, wanted);
  if (order === 0) return operator.endsWith('=');
  return operator.startsWith('<') ? order < 0 : order > 0;
}

function contains(actual: ExactJson, wanted: ExactJson): boolean {
  if (Array.isArray(actual)) return actual.some((item) => includes(item, wanted));
  if (wanted instanceof Map) return includes(actual, wanted);
  return textOf(actual).includes(textOf(wanted));
}

/** Like equality, except that an object may have more members than are asked for. */
function includes(actual: ExactJson | undefined, wanted: ExactJson): boolean {
  if (!(actual instanceof Map && wanted instanceof Map)) return areEqual(actual, wanted);
  return [...wanted].every(([key, member]) => includes(actual.get(key), member));
}

function areEqual(actual: ExactJson | undefined, wanted: ExactJson): boolean {
  if (wanted instanceof ExactNumber) return compareNumbers(actual, wanted) === 0;
  if (Array.isArray(actual) && Array.isArray(wanted)) {
    return actual.length === wanted.length && wanted.every((item, index) => areEqual(actual[index], item));
  }
  if (actual instanceof Map && wanted instanceof Map) {
    return actual.size === wanted.size && [...wanted].every(([key, member]) => areEqual(actual.get(key), member));
  }
  return actual === wanted;
}

/** `_cat` and settings give their numbers as strings. NaN when either is no number. */
function compareNumbers(actual: ExactJson | undefined, wanted: ExactJson): number {
  const number = typeof actual === 'string' ? tryParseExactJson(actual) : actual;
  if (!(number instanceof ExactNumber && wanted instanceof ExactNumber)) return NaN;
  const areWhole = [number, wanted].every(({ text }) => /^-?\d+$/.test(text));
  return areWhole ? Number(BigInt(number.text) - BigInt(wanted.text)) : number.value - wanted.value;
}

function textOf(value: ExactJson): string {
  return typeof value === 'string' ? value : printExactJson(value);
}
