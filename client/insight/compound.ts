// Walks down a query that does not match a document, to the clauses that are to blame.
import { exactJsonAt, printExactJson } from '../../syntax';
import { childrenAt, optionalChildren, type Placed, requiredChildren, splitByField, typeOf } from './clauses';
import { textAt } from './json';
import { explainLeaf } from './leaf';
import { unlessRefused } from './search';
import type { Subject } from './subject';
import type { Finding } from './types';
import { code } from './wording';

/** Nothing if the clause matches. Every verdict is the cluster's own. */
export async function blame(subject: Subject, placed: Placed): Promise<Finding[]> {
  if (await subject.matches(placed.clause)) return [];
  const type = typeOf(placed.clause);
  if (type === 'nested') return blameNested(subject, placed);
  if (type === 'multi_match' || type === 'query_string') return blameByField(subject, placed);
  if (type !== 'bool' && type !== 'dis_max' && requiredChildren(placed).length === 0) {
    return [{ ...finding(placed, ''), ...(await explainLeaf(subject, placed.clause)) }];
  }
  const findings = [
    ...(await blameEach(subject, requiredChildren(placed))),
    ...(await blameExclusions(subject, placed)),
    ...(await blameAlternatives(subject, placed)),
  ];
  return findings.length > 0 ? findings : [finding(placed, whyPartsDoNotSuffice(subject, type))];
}

async function blameEach(subject: Subject, children: readonly Placed[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const child of children) findings.push(...(await blame(subject, child)));
  return findings;
}

async function blameExclusions(subject: Subject, placed: Placed): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const child of childrenAt(placed, 'must_not')) {
    if (await subject.matches({ bool: { must_not: [child.clause] } })) continue;
    findings.push(finding(child, 'The document matches this clause, and `must_not` excludes whatever does.'));
  }
  return findings;
}

async function blameAlternatives(subject: Subject, placed: Placed): Promise<Finding[]> {
  const alternatives = optionalChildren(placed);
  const minimum = exactJsonAt(placed.clause, 'bool', 'minimum_should_match');
  // Beside a `must` or `filter`, `should` only adds to the score, unless a minimum is set.
  const filter = requiredChildren(placed).length > 0 ? [{ match_all: {} }] : [];
  const should = alternatives.map(({ clause }) => clause);
  if (await subject.matches({ bool: { filter, should, minimum_should_match: minimum } })) return [];
  const failures: Finding[][] = [];
  for (const alternative of alternatives) failures.push(await blame(subject, alternative));
  const matched = failures.filter((found) => found.length === 0).length;
  const demand =
    minimum === undefined ? 'it needs one' : `\`minimum_should_match\` is ${code(printExactJson(minimum))}`;
  return [
    finding(placed, `The document matches ${matched} of the ${should.length} alternatives, and ${demand}.`),
    ...failures.flat(),
  ];
}

async function blameNested(subject: Subject, placed: Placed): Promise<Finding[]> {
  const path = textAt(placed.clause, 'nested', 'path') ?? '';
  if (subject.fields && subject.fields.find(path)?.type !== 'nested') {
    return [finding(placed, `${code(path)} is not a nested field of ${code(subject.hit.index)}.`)];
  }
  if (await subject.inside(path).matches({ match_all: {} }))
    return blameEach(subject.inside(path), childrenAt(placed, 'query'));
  return [finding(placed, `The document has no object under ${code(path)}.`)];
}

async function blameByField(subject: Subject, placed: Placed): Promise<Finding[]> {
  const parts = splitByField(placed.clause).map((clause) => ({ clause, path: placed.path }));
  const findings = (await blameEach(subject, parts).catch(unlessRefused)) ?? [];
  return [finding(placed, 'The document does not match this clause in the fields that it searches.'), ...findings];
}

function whyPartsDoNotSuffice(subject: Subject, type: string): string {
  const nestedPath = subject.nestedPaths.at(-1);
  if (type.endsWith('_score')) return 'The inner query matches, but the score is below `min_score`.';
  if (!nestedPath) return 'The document does not match this clause.';
  return `Each part matches some object under ${code(nestedPath)}, but no single object matches them all.`;
}

function finding({ path, clause }: Placed, message: string): Finding {
  return { path, clause: printExactJson(clause), message };
}
