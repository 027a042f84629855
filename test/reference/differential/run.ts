// Sends generated requests to the embedded engine and to a real server, and collects where they differ.
import { Engine } from '../../../engine';
import { type Answer, findDifference } from './comparison';
import { type Scenario, scenario } from './data';
import { Dice } from './dice';
import { knownDifference } from './known-differences';
import { type GeneratedRequest, searchRequest } from './requests';
import { shrink } from './shrinking';

type Send = (method: string, path: string, body?: string) => Promise<Answer>;

export interface Finding {
  seed: number;
  request: GeneratedRequest;
  difference: string;
}

export interface Outcome {
  requests: number;
  /** Those that the real server answered with hits, buckets, suggestions or tokens, and not with an error or nothing. */
  substantial: number;
  known: Map<string, number>;
  findings: Finding[];
}

export const REQUESTS_PER_SEED = 100;

export class Pair {
  private readonly sides: Send[];

  constructor(
    url: string,
    readonly index: string,
  ) {
    const engine = new Engine();
    const embedded: Send = async (method, path, body) => {
      const response = await engine.handle({ method, path, body });
      return { status: response.status, body: JSON.parse(response.body) };
    };
    const remote: Send = async (method, path, body) => {
      const response = await fetch(url + path, { method, body, headers: { 'content-type': 'application/json' } });
      return { status: response.status, body: await response.json() };
    };
    this.sides = [embedded, remote];
  }

  send(method: string, path: string, body?: string) {
    return Promise.all(this.sides.map((send) => send(method, `/${this.index}${path}`, body)));
  }

  async load({ definition, documents }: Scenario) {
    await this.send('DELETE', '');
    const lines = documents.flatMap((document, at) => [{ index: { _id: String(at + 1) } }, document]);
    const created = await this.send('PUT', '', JSON.stringify(definition));
    const filled = await this.send(
      'POST',
      '/_bulk?refresh=true',
      lines.map((line) => `${JSON.stringify(line)}\n`).join(''),
    );
    const failed = [...created, ...filled].find(({ status, body }) => status !== 200 || body.errors);
    if (failed) throw new Error(`The generated index could not be made: ${JSON.stringify(failed.body).slice(0, 2000)}`);
  }

  async compare(request: GeneratedRequest) {
    const [ours, theirs] = await this.send('POST', request.path, JSON.stringify(request.body));
    const difference = findDifference(ours, theirs);
    const known = difference && knownDifference({ request, ours, theirs, difference });
    return { theirs, known, difference: known ? undefined : difference };
  }
}

export async function runSeeds(url: string, seeds: readonly number[], onFinding?: (finding: Finding) => void) {
  const outcome: Outcome = { requests: 0, substantial: 0, known: new Map(), findings: [] };
  const pair = new Pair(url, `differential-${process.pid}`);
  for (const seed of seeds) {
    const dice = new Dice(seed);
    await pair.load(scenario(dice));
    for (let count = 0; count < REQUESTS_PER_SEED; count++) {
      const finding = await check(pair, searchRequest(dice), outcome);
      if (!finding) continue;
      outcome.findings.push({ seed, ...finding });
      onFinding?.({ seed, ...finding });
    }
  }
  await pair.send('DELETE', '');
  return outcome;
}

export async function check(pair: Pair, request: GeneratedRequest, outcome: Outcome) {
  const { theirs, known, difference } = await pair.compare(request);
  const { hits, aggregations, suggest, tokens } = theirs.body;
  outcome.requests++;
  if (hits?.hits.length || aggregations || suggest || tokens?.length) outcome.substantial++;
  if (known) outcome.known.set(known, (outcome.known.get(known) ?? 0) + 1);
  if (!difference) return undefined;
  const body = await shrink(request.body, async (smaller) => {
    const result = await pair.compare({ ...request, body: smaller });
    return result.difference !== undefined && result.theirs.status === theirs.status;
  });
  const shrunk = { ...request, body };
  return { request: shrunk, difference: (await pair.compare(shrunk)).difference ?? difference };
}
