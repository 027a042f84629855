// Sends generated requests to the embedded engine and to a real server, and collects where they differ.
import type { Answer } from './comparison';
import { Dice } from './dice';
import { Pair } from './pair';
import type { GeneratedRequest } from './requests';
import { shrink } from './shrinking';
import type { Suite } from './suites';

export interface Finding {
  seed: number;
  request: GeneratedRequest;
  difference: string;
}

export interface Outcome {
  /** Without the follow-up questions, and without those sent while shrinking. */
  requests: number;
  /** Those that the real server answered with hits, buckets, suggestions, tokens or a new document. */
  substantial: number;
  known: Map<string, number>;
  findings: Finding[];
}

const REQUESTS_PER_SEED = 100;

export function seedsBetween(first: number, last: number) {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

export function describeFinding({ seed, request, difference }: Finding) {
  const body = typeof request.body === 'string' ? request.body : JSON.stringify(request.body);
  return `seed ${seed}: ${[request.about, request.path, body].filter(Boolean).join(' ')}\n  ${difference}`;
}

export async function runSeeds(suite: Suite, url: string, seeds: number[], onFinding?: (finding: Finding) => void) {
  const outcome: Outcome = { requests: 0, substantial: 0, known: new Map(), findings: [] };
  const pair = new Pair(url, suite.scenario ? `/differential-${process.pid}` : '');
  for (const seed of seeds) {
    const dice = new Dice(seed);
    if (suite.scenario) await pair.load(suite.scenario(dice));
    for await (const finding of differences(pair, suite, dice, outcome)) {
      outcome.findings.push({ seed, ...finding });
      onFinding?.({ seed, ...finding });
    }
  }
  if (suite.scenario) await pair.send('DELETE', '');
  return outcome;
}

async function* differences(pair: Pair, suite: Suite, dice: Dice, outcome: Outcome) {
  const compare = async (request: GeneratedRequest) => {
    const result = await pair.compare(request);
    if (result.known) outcome.known.set(result.known, (outcome.known.get(result.known) ?? 0) + 1);
    return result;
  };
  const questions: GeneratedRequest[] = [];
  for (let count = 0; count < REQUESTS_PER_SEED; count++) {
    const [request, ...followUps] = suite.requests(dice, count);
    const { statuses, theirs, known, difference } = await compare(request);
    outcome.requests++;
    if (isSubstantial(theirs)) outcome.substantial++;
    if (difference) yield await shrunk(pair, request, statuses, difference);
    else if (!known && theirs.status < 400) questions.push(...followUps);
  }
  if (questions.length > 0) await pair.send('POST', '/_refresh');
  for (const request of questions) {
    const { difference } = await compare(request);
    if (difference) yield { request, difference };
  }
}

function isSubstantial({ body }: Answer) {
  return Boolean(body.hits?.hits.length || body.aggregations || body.suggest || body.tokens?.length || body.result);
}

async function shrunk(pair: Pair, original: GeneratedRequest, statuses: string, difference: string) {
  if (typeof original.body !== 'object') return { request: original, difference };
  const body = await shrink(original.body, async (smaller) => {
    const result = await pair.compare({ ...original, body: smaller });
    return result.difference !== undefined && result.statuses === statuses;
  });
  const request = { ...original, body };
  return { request, difference: (await pair.compare(request)).difference ?? difference };
}
