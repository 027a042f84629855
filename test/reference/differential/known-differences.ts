// The differences that docs/compatibility.md lists and that generated requests run into.
import { editDistanceOf } from '../../../engine/queries';
import type { Answer } from './comparison';
import { WORDS } from './data';
import type { GeneratedRequest } from './requests';

interface Case {
  request: GeneratedRequest;
  ours: Answer;
  theirs: Answer;
  difference: string;
}

function has({ body }: GeneratedRequest, ...keys: string[]) {
  return keys.some((key) => JSON.stringify(body ?? '').includes(`"${key}"`));
}

/** True if a fuzzy `match` has two words that are both near one word of the documents. */
function sharesFuzzyTerm(part: any): boolean {
  if (typeof part !== 'object' || part === null) return false;
  if (part.fuzziness === undefined) return Object.values(part).some(sharesFuzzyTerm);
  const edits = (word: string) =>
    part.fuzziness === 'AUTO' ? Math.min(2, Math.floor(word.length / 3)) : part.fuzziness;
  const isNear = (word: string, term: string) => editDistanceOf(word, term, edits(word), true) <= edits(word);
  return WORDS.some((term) => part.query.split(' ').filter((word: string) => isNear(word, term)).length > 1);
}

const KNOWN: Record<string, (found: Case) => boolean> = {
  'refused with status 501': ({ ours }) => ours.status === 501,
  'max_score when every shard is skipped': ({ theirs, difference }) =>
    difference.startsWith('.hits.max_score') && theirs.body._shards.skipped > 0,
  'sort values when collapsing by ascending score': ({ request, difference }) =>
    has(request, 'collapse') && /hits\.\d+\.sort: .*theirs undefined/.test(difference),
  'the plain highlighter fails on a distant fuzzy term': ({ theirs }) =>
    JSON.stringify(theirs.body).includes('boost must be a positive float'),
  'two fuzzy words that stand for one term': ({ request, ours, theirs, difference }) =>
    difference.startsWith('.hits.') &&
    ours.body.hits.total?.value === theirs.body.hits.total?.value &&
    sharesFuzzyTerm(request.body),
  'combined_fields with mixed norms, in a clause that is never run': ({ ours, theirs }) =>
    theirs.status === 200 && JSON.stringify(ours.body).includes('requires norms to be consistent'),
  'an open end of a range, written as null, in fields': ({ request, difference }) =>
    difference.includes('ignored_field_values: ours undefined') && Boolean(request.about?.includes('"gte":null')),
  'digits of a large float on Java 17': ({ request, difference }) => {
    const [, ours, theirs] = /fields\..*: ours (\d{9,}), theirs (\d{9,})$/.exec(difference) ?? [];
    return /^\{"(float|new|closed)/.test(request.about ?? '') && Math.fround(+ours) === Math.fround(+theirs);
  },
  'offsets in a later text after limit has cut the first short': ({ request, difference }) =>
    has(request, 'limit') && JSON.stringify(request.body).includes('"text":[') && difference.includes('.start_offset:'),
  'positions after unique, which OpenSearch does not move on': ({ request, difference }) =>
    has(request, 'unique') && /^\.tokens\.\d+\.position:/.test(difference),
};

export function knownDifference(found: Case): string | undefined {
  return Object.keys(KNOWN).find((name) => KNOWN[name](found));
}
