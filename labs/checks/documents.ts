// Compares the documents of an index with those that the solution leaves there.

import type { CheckOf } from '../format/schema';
import { flatten, sameValue } from '../json';
import { type Checker, read } from './checker';
import { hitsOf, MOST_HITS } from './search-capture';
import { counted, quote, surplusAndLack } from './wording';

type Documents = Map<string, Map<string, unknown>>;

export const documentsChecker: Checker<CheckOf<'documents'>, Documents> = {
  compares: true,
  async observe({ documents: index }, scene) {
    const path = `/${encodeURIComponent(index)}`;
    await scene.send({ method: 'GET', path: `${path}/_refresh` });
    const response = await read(scene, `read \`${index}\``, {
      method: 'GET',
      path: `${path}/_search?size=${MOST_HITS}`,
    });
    return new Map(hitsOf(response).map((hit) => [hit._id, flatten(hit._source)]));
  },
  judge(check, seen, wanted) {
    if (seen.size === 0) return `\`${check.documents}\` holds no documents.`;
    return check.fields?.length
      ? compareFields(check, seen, wanted)
      : (compareIds(check, seen, wanted) ?? compareFields(check, seen, wanted));
  },
};

function compareIds(check: CheckOf<'documents'>, seen: Documents, wanted: Documents): string | undefined {
  const without = (own: Documents, other: Documents): string[] =>
    [...own].flatMap(([id, source]) => (other.has(id) ? [] : [`document ${id}, ${quote(Object.fromEntries(source))}`]));
  const fault = surplusAndLack('document', { surplus: without(seen, wanted), lacking: without(wanted, seen) }, String);
  return fault && `\`${check.documents}\` has ${fault}`;
}

function compareFields(check: CheckOf<'documents'>, seen: Documents, wanted: Documents): string | undefined {
  const isJudged = (field: string): boolean =>
    check.fields?.some((judged) => field === judged || field.startsWith(`${judged}.`)) ?? true;
  const shared = [...seen].filter(([id]) => wanted.has(id));
  if (shared.length === 0) return `\`${check.documents}\` holds none of the right documents.`;
  const faults = shared.flatMap(([id, source]) => {
    const right = wanted.get(id) ?? source;
    const fields = [...right.keys(), ...source.keys()].filter(isJudged);
    const field = fields.find((name) => !sameValue(source.get(name), right.get(name)));
    if (field === undefined) return [];
    return [
      `in document ${id}, \`${field}\` is ${quote(source.get(field))}, and should be ${quote(right.get(field))}.`,
    ];
  });
  return faults.length === 0
    ? undefined
    : `\`${check.documents}\` differs in ${counted(faults.length, 'document')}: ${faults[0]}`;
}
