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
};

export function knownDifference(found: Case): string | undefined {
  return Object.keys(KNOWN).find((name) => KNOWN[name](found));
}
