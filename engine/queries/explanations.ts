import { float, type Output } from '../json';
import type { Explanation } from './query';

export function describeExplanation({ value, isCount, description, details }: Explanation): Output {
  return { value: isCount ? value : float(value), description, details: details.map(describeExplanation) };
}

export function explained(value: number, description: string, details: readonly Explanation[] = []): Explanation {
  return { matches: true, value, description, details };
}

export function counted(value: number, description: string): Explanation {
  return { ...explained(value, description), isCount: true };
}

export function noMatch(description: string, details: readonly Explanation[] = []): Explanation {
  return { matches: false, value: 0, description, details };
}
