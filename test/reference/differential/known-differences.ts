// The differences that docs/compatibility.md lists and that generated requests run into.
import type { Answer } from './comparison';
import type { GeneratedRequest } from './requests';

interface Case {
  request: GeneratedRequest;
  ours: Answer;
  theirs: Answer;
  difference: string;
}

const KNOWN: Record<string, (found: Case) => boolean> = {
  'refused with status 501': ({ ours }) => ours.status === 501,
  'max_score when every shard is skipped': ({ theirs, difference }) =>
    difference.startsWith('.hits.max_score') && theirs.body._shards.skipped > 0,
  'sort values when collapsing by ascending score': ({ request, difference }) =>
    'collapse' in request.body && /hits\.\d+\.sort: .*theirs undefined/.test(difference),
};

export function knownDifference(found: Case): string | undefined {
  return Object.keys(KNOWN).find((name) => KNOWN[name](found));
}
