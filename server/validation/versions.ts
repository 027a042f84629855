// What is deprecated, and what the connected cluster does not have yet.
import type { Documented } from '../../schemas';
import type { Span } from '../../syntax';
import { type Finding, warning } from '../common/finding';
import { textAt } from '../common/nodes';
import { quote } from '../common/wording';
import type { Context } from '../context/context';
import type { Reading } from '../reading/reading';
import type { Place } from '../typing/place';
import { enumValueOf } from '../typing/scalars';
import { queryParameterOf } from './parameters';

/** These were released together, with the same features, and the specification often names only the second. */
const TWINS = new Map([
  ['8.18', '9.0'],
  ['8.19', '9.1'],
]);

export function checkVersions({ endpoint, url, places }: Reading, context: Context): Finding[] {
  if (!endpoint) return [];
  const version = context.target?.version;
  const findings = judge(endpoint, url.path, undefined, version);
  for (const { name } of url.parameters)
    findings.push(...judge(queryParameterOf(endpoint, name.text), name, name.text, version));
  for (const place of places) {
    if (place.key && place.member) findings.push(...judge(place.member, place.key, place.key.value, version));
    if (place.node?.kind === 'string')
      findings.push(...judge(meaningOfValue(place), place.node, place.node.value, version));
  }
  return findings;
}

function meaningOfValue({ shape, node, parent, key }: Place): Documented | undefined {
  if (shape?.kind === 'enum') return enumValueOf(shape, textAt(node) ?? '');
  return parent?.tagged && parent.tagged.tag === key?.value && parent.shape?.kind === 'object'
    ? parent.shape
    : undefined;
}

function judge(
  used: Documented | undefined,
  span: Span,
  name: string | undefined,
  version: string | undefined,
): Finding[] {
  if (!used?.deprecation && !(version && used?.since)) return [];
  const { since, deprecation } = used;
  const subject = name === undefined ? 'This endpoint' : quote(name);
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
  return minorOf(first).localeCompare(minorOf(second), 'en', { numeric: true }) < 0;
}
