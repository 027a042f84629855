// Which strings, numbers and booleans a type takes. Elasticsearch reads "5" as a number and 5 as a string.
import { type Alternative, type EnumDefinition, type EnumValue, type Shape, spellingsOf } from '../../schemas';
import { nearestName } from '../common/nearest';
import { didYouMean, listOf, quote } from '../common/wording';

export interface ScalarProblem {
  readonly code: 'wrong-type' | 'invalid-value';
  readonly message: string;
  readonly suggestion?: string;
  /** False where the model is known to be looser or tighter than Elasticsearch. */
  readonly isCertain: boolean;
}

const NUMBER = /^\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[df]?|Infinity|NaN)\s*$/i;
const DURATION = /^\s*(?:-1|0+|[-+]?[\d.]+\s*(?:nanos|micros|ms|s|m|h|d))\s*$/i;
const MOST_VALUES_LISTED = 12;

export function takesScalar(shape: Shape, text: string): boolean {
  switch (shape.kind) {
    case 'any':
    case 'string':
      return true;
    case 'number':
      return NUMBER.test(text);
    case 'boolean':
      return text === 'true' || text === 'false';
    case 'literal':
      return String(shape.value).toLowerCase() === text.toLowerCase();
    case 'enum':
      return shape.open === true || enumValueOf(shape, text) !== undefined;
    default:
      return false;
  }
}

export function enumValueOf(definition: EnumDefinition, text: string): EnumValue | undefined {
  const named = (test: (name: string) => boolean): EnumValue | undefined =>
    definition.values.find((value) => spellingsOf(value).some(test));
  return named((name) => name === text) ?? named((name) => name.toLowerCase() === text.toLowerCase());
}

/** The values to choose from, for a type that has a fixed set. */
export function choicesOf({ shape }: Alternative): readonly EnumValue[] {
  if (shape.kind === 'enum') return shape.values.filter(({ hidden }) => !hidden);
  if (shape.kind === 'boolean') return [{ name: 'true' }, { name: 'false' }];
  return shape.kind === 'literal' && typeof shape.value === 'string' ? [{ name: shape.value }] : [];
}

/** For a text that none of the alternatives takes. */
export function describeMismatch(text: string, subject: string, alternatives: readonly Alternative[]): ScalarProblem {
  const choices = [...new Set(alternatives.flatMap(choicesOf).map(({ name }) => name))];
  const suggestion = nearestName(text, choices);
  const fixed = alternatives.find(({ shape }) => shape.kind === 'enum' || shape.kind === 'literal')?.shape;
  if (!fixed || choices.length === 0) {
    const message = `${subject} takes ${describeKinds(alternatives)}, not ${quote(text)}.`;
    // Many parsers read an empty string as false.
    return { code: 'wrong-type', message, suggestion, isCertain: text !== '' };
  }
  const listing = choices.length <= MOST_VALUES_LISTED ? ` It takes ${listOf(choices)}.` : '';
  const message = `${quote(text)} is not a value of ${subject}.${didYouMean(suggestion) || listing}`;
  return {
    code: 'invalid-value',
    message,
    suggestion,
    isCertain: fixed.kind !== 'enum' || fixed.strictness === 'strict',
  };
}

/** For a text that fits its type in the model, whose strings have a syntax of their own. */
export function checkSyntax(text: string, { names }: Alternative): ScalarProblem | undefined {
  if (!names.includes('Duration') || DURATION.test(text)) return undefined;
  const message = `${quote(text)} is not a duration. Write a number and one of d, h, m, s, ms, micros or nanos.`;
  return { code: 'invalid-value', message, isCertain: false };
}

export function describeKinds(alternatives: readonly Alternative[]): string {
  return listOf([...new Set(alternatives.flatMap(({ shape }) => describeKind(shape)))]);
}

function describeKind(shape: Shape): string[] {
  switch (shape.kind) {
    case 'object':
    case 'map':
    case 'tagged':
      return ['an object'];
    case 'array':
      return ['a list'];
    case 'boolean':
      return ['true', 'false'];
    case 'number':
      return ['a number'];
    case 'string':
    case 'enum':
      return ['a string'];
    default:
      return [];
  }
}
