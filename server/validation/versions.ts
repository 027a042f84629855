// What is deprecated, and what the connected cluster does not have yet.
import type { Documented } from '../../schemas';
import type { Span } from '../../syntax';
import { type Finding, warning } from '../common/finding';
import { textAt } from '../common/nodes';
import { quote } from '../common/wording';
import type { Context } from '../context/context';
import type { Reading } from '../reading/reading';
import { remembered } from '../reading/remembered';
import type { Place } from '../typing/place';
import { enumValueOf } from '../typing/scalars';
import { queryParameterOf } from './parameters';

/** These were released together, with the same features, and the specification often names only the second. */
const TWINS = new Map([
  ['8.18', '9.0'],
  ['8.19', '9.1'],
]);

/** Something in a request that the model dates. */
interface Dated extends Documented {
  readonly span: Span;
  readonly subject: string;
}

export function checkVersions(reading: Reading, context: Context): Finding[] {
  return datedParts(reading).flatMap((dated) => judge(dated, context.target?.version));
}

const datedParts = remembered(({ endpoint, url, places }): Dated[] => {
  const parts: Dated[] = [];
  const add = (used: Documented | undefined, span: Span, name?: string): void => {
    const { since, deprecation } = used ?? {};
    if (since ?? deprecation)
      parts.push({ since, deprecation, span, subject: name === undefined ? 'This endpoint' : quote(name) });
  };
  add(endpoint, url.path);
  for (const { name } of url.parameters) add(endpoint && queryParameterOf(endpoint, name.text), name, name.text);
  for (const place of places) {
    if (place.key) add(place.member, place.key, place.key.value);
    if (place.node?.kind === 'string') add(meaningOfValue(place), place.node, place.node.value);
  }
  return parts;
});

function meaningOfValue({ shape, node, parent, key }: Place): Documented | undefined {
  if (shape?.kind === 'enum') return enumValueOf(shape, textAt(node) ?? '');
  return parent?.tagged && parent.tagged.tag === key?.value && parent.shape?.kind === 'object'
    ? parent.shape
    : undefined;
}

function judge({ since, deprecation, span, subject }: Dated, version: string | undefined): Finding[] {
  if (version && since && isOlder(TWINS.get(minorOf(version)) ?? version, since)) {
    return [
      warning(
        'newer-than-cluster',
        span,
        `${subject} came in Elasticsearch ${since}, and this cluster runs ${version}.`,
      ),
    ];
  }
  if (!deprecation || (version && isOlder(version, deprecation.version))) return [];
  const advice = deprecation.description.replace(/\s+/g, ' ');
  return [warning('deprecated', span, `${subject} is deprecated since ${deprecation.version}. ${advice}`.trim())];
}

function minorOf(version: string): string {
  return version.split('.', 2).join('.');
}

function isOlder(first: string, second: string): boolean {
  const [[major, minor], [otherMajor, otherMinor]] = [first, second].map((version) => version.split('.').map(Number));
  return major < otherMajor || (major === otherMajor && minor < otherMinor);
}
