import { float, type Output } from '../json';
import type { Explanation } from './query';

export function describeExplanation({ value, isCount, description, details }: Explanation): Output {
  return { value: isCount ? value : float(value), description, details: details.map(describeExplanation) };
}
