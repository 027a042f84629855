// Loading and searching, timed at the client.
import { INDEX_DEFINITION, Random } from './data';
import type { SearchMaker } from './searches';
import type { Server } from './servers';

const SEARCH_PATH = '/articles/_search?request_cache=false';
/** The servers take turns this often, so that whatever else the machine is doing weighs on them alike. */
const TURN_LENGTH = 25;

export interface Rounds {
  readonly warmUp: number;
  readonly timed: number;
}

/** In milliseconds, until every document is on disk and can be found. */
export async function timeLoad(server: Server, index: string, bodies: Buffer[], count: number) {
  await server.send('PUT', `/${index}`, JSON.stringify(INDEX_DEFINITION));
  const started = performance.now();
  for (const body of bodies) await server.send('POST', `/${index}/_bulk`, body);
  await server.send('POST', `/${index}/_refresh`);
  const elapsed = performance.now() - started;
  await requireCount(server, index, count);
  return elapsed;
}

export async function requireCount(server: Server, index: string, expected: number) {
  const { count } = JSON.parse(await server.send('GET', `/${index}/_count`));
  if (count !== expected) throw new Error(`${index} holds ${count} documents instead of ${expected}.`);
}

/** Gives every server the same searches, and returns their median times in milliseconds. */
export async function timeSearches(
  servers: Server[],
  make: SearchMaker,
  rounds: Rounds,
  check?: (request: string, ...answers: string[]) => void,
) {
  const random = new Random(-1);
  const times = servers.map((): number[] => []);
  for (let done = 0; done < rounds.warmUp + rounds.timed; done += TURN_LENGTH) {
    const requests = Array.from({ length: TURN_LENGTH }, () => JSON.stringify(make(random)));
    const answers = requests.map((): string[] => []);
    for (const [place, server] of servers.entries()) {
      for (const [at, request] of requests.entries()) {
        const started = performance.now();
        answers[at].push(await server.send('POST', SEARCH_PATH, request));
        times[place].push(performance.now() - started);
      }
    }
    if (done >= rounds.warmUp) requests.forEach((request, at) => check?.(request, ...answers[at]));
  }
  return times.map((all) => median(all.slice(-rounds.timed)));
}

export function median(values: number[]) {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}
