// Which templates could both match one name.
import { isPattern, matchesPattern } from '../../common';
import { stringsIn, type Templates } from './store';

/** The other templates with a pattern that shares a name with one of `patterns`, each with its own patterns. */
export function overlappingTemplates(
  templates: Templates,
  name: string,
  patterns: readonly string[],
): Map<string, string[]> {
  const others = [...templates].map(([other, body]) => [other, stringsIn(body, 'index_patterns')] as const);
  return new Map(
    others.filter(
      ([other, own]) => other !== name && own.some((left) => patterns.some((right) => patternsOverlap(left, right))),
    ),
  );
}

/** "existing templates [a,b] with patterns (a => [x*],b => [y*])", without the first two words. */
export function describeOverlaps(overlaps: ReadonlyMap<string, string[]>): string {
  const patterns = [...overlaps].map(([name, own]) => `${name} => [${own.join(', ')}]`);
  return `[${[...overlaps.keys()]}] with patterns (${patterns})`;
}

/** Where both have a star, whatever lies between their outer stars can be made to fit, so only the ends count. */
export function patternsOverlap(left: string, right: string): boolean {
  if (!isPattern(left) || !isPattern(right)) return matchesPattern(left, right) || matchesPattern(right, left);
  const [leftParts, rightParts] = [left.split('*'), right.split('*')];
  const [leftEnd, rightEnd] = [leftParts[leftParts.length - 1], rightParts[rightParts.length - 1]];
  return (
    (leftParts[0].startsWith(rightParts[0]) || rightParts[0].startsWith(leftParts[0])) &&
    (leftEnd.endsWith(rightEnd) || rightEnd.endsWith(leftEnd))
  );
}
