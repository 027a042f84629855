// `eslab serve` beside the real servers, and beside itself at ten times the size.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireSameAnswer } from './answers';
import { bulkBodies } from './data';
import { median, requireCount, timeLoad, timeSearches } from './measures';
import { printHeading, printRow } from './report';
import { scriptSearch, SEARCHES } from './searches';
import { type Server, startEslab, startPeer } from './servers';

const COUNT = 100_000;
/** Elasticsearch needs some 3,000 searches of a kind to reach its full speed. */
const SEARCH_ROUNDS = { warmUp: 3000, timed: 1000 };
const SCRIPT_ROUNDS = { warmUp: 500, timed: 200 };
const SCALING_ROUNDS = { warmUp: 300, timed: 300 };
const START_COUNT = 9;

export async function compareWithElasticsearch() {
  const bodies = bulkBodies(COUNT);
  const start = await timeStart();
  const folder = dataFolder();
  const servers = [await startEslab(folder), await startPeer('elasticsearch')];
  const memory = () => servers.map((server) => server.residentMegabytes());
  printHeading('Against Elasticsearch', 'ES Lab', 'Elasticsearch');
  printRow('start to first answer', 'ms', [start, servers[1].startMilliseconds], { atLeast: 50 });
  printRow('resident memory, empty', 'MB', memory(), { atLeast: 10 });
  // ES Lab gets no load to warm up on, so that its memory and its reopening are those of one set of documents.
  const loads = [await timeLoad(servers[0], 'articles', bodies, COUNT), await timeWarmLoad(servers[1], bodies)];
  printRow('bulk load of 100,000 documents', 'ms', loads, { atLeast: 1 });
  await compareSearches(servers);
  printRow('resident memory, 100,000 documents', 'MB', memory(), { atLeast: 4 });
  for (const server of servers) await server.stop();
  printHeading('Against its own load', 'reopening', 'loading');
  printRow('100,000 documents', 'ms', [await timeReopening(folder, COUNT), loads[0]], { atLeast: 1 });
}

export async function compareWithOpenSearch() {
  const bodies = bulkBodies(COUNT);
  const servers = [await startEslab(dataFolder()), await startPeer('opensearch')];
  for (const server of servers) await timeLoad(server, 'articles', bodies, COUNT);
  printHeading('Against OpenSearch', 'ES Lab', 'OpenSearch');
  const times = await timeSearches(servers, scriptSearch, SCRIPT_ROUNDS, requireSameAnswer);
  printRow('a script over every document', 'ms', times, { atLeast: 0.5 });
  for (const server of servers) await server.stop();
}

export async function compareSizes() {
  const counts = [COUNT, 10 * COUNT];
  const folders = counts.map(dataFolder);
  const servers = [await startEslab(folders[0]), await startEslab(folders[1])];
  const goal = { atMost: 12 };
  const forBoth = async (measure: (at: number) => Promise<number>) => [await measure(0), await measure(1)];
  printHeading('Against itself, by number of documents', '100,000', '1,000,000');
  const loads = await forBoth((at) => timeLoad(servers[at], 'articles', bulkBodies(counts[at]), counts[at]));
  printRow('bulk load', 'ms', loads, goal);
  for (const [name, make] of Object.entries({ ...SEARCHES, script: scriptSearch })) {
    printRow(name, 'ms', await timeSearches(servers, make, SCALING_ROUNDS), goal);
  }
  printRow('resident memory', 'MB', await forBoth(async (at) => servers[at].residentMegabytes()), goal);
  for (const server of servers) await server.stop();
  printRow('reopening', 'ms', await forBoth((at) => timeReopening(folders[at], counts[at])), goal);
}

async function compareSearches(servers: Server[]) {
  const medians: number[][] = [];
  for (const [name, make] of Object.entries(SEARCHES)) {
    const times = await timeSearches(servers, make, SEARCH_ROUNDS, requireSameAnswer);
    printRow(name, 'ms', times, { atLeast: 1 });
    medians.push(times);
  }
  const means = servers.map((_, at) => medians.reduce((all, times) => all * times[at], 1) ** (1 / medians.length));
  printRow('geometric mean of the searches', 'ms', means, { atLeast: 2 });
}

async function timeStart() {
  const times: number[] = [];
  while (times.length < START_COUNT) {
    const server = await startEslab(dataFolder());
    times.push(server.startMilliseconds);
    await server.stop();
  }
  return median(times);
}

async function timeWarmLoad(server: Server, bodies: Buffer[]) {
  await timeLoad(server, 'warm-up', bodies, COUNT);
  await server.send('DELETE', '/warm-up');
  return timeLoad(server, 'articles', bodies, COUNT);
}

/** From the start of the process to the answer to a full-text search. */
async function timeReopening(folder: string, count: number) {
  const started = performance.now();
  const server = await startEslab(folder);
  await server.send('GET', '/articles/_search?q=body:ban');
  const elapsed = performance.now() - started;
  await requireCount(server, 'articles', count);
  await server.stop();
  return elapsed;
}

function dataFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'eslab-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
