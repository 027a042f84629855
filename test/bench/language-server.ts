// How long the built server takes, over `eslab lsp --stdio`, from an edit to its diagnostics and to answer a
// completion. The peer is VS Code's JSON language service, checking the same bodies in this process with no schema.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { getLanguageService } from 'vscode-json-languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parseRequestFile } from '../../syntax';
import { ProtocolClient } from '../server/protocol-client';

const SIZES = [500, 5000];
const ROUNDS = 400;
const WARM_UP_ROUNDS = 100;
const REQUESTS_PER_INDEX = 50;

/** Each index is created, written to and searched; one search in each stretch has a trap in it. */
function requestFile(count: number) {
  const request = (number: number) => {
    const index = `orders-${Math.floor(number / REQUESTS_PER_INDEX)}`;
    const step = number % REQUESTS_PER_INDEX;
    const properties = {
      note: { type: 'text' },
      status: { type: 'keyword' },
      total: { type: 'float' },
      day: { type: 'date' },
    };
    if (step === 0) return [`PUT ${index}`, { mappings: { properties } }];
    if (step % 5 === 1)
      return [`POST ${index}/_doc`, { note: `Parcel ${number}`, total: number, [`extra${step}`]: true }];
    const query = {
      bool: { must: [{ match: { note: `parcel ${number}` } }], filter: [{ range: { total: { gte: number } } }] },
    };
    return [
      `GET ${index}/_search`,
      { size: 5, query, aggs: { states: { terms: { field: step === 2 ? 'note' : 'status' } } } },
    ];
  };
  const requests = Array.from({ length: count }, (_, number) => request(number));
  return requests.map(([line, body]) => `${line}\n${JSON.stringify(body, null, 2)}\n\n`).join('');
}

async function startServer(text: string) {
  const server = spawn(process.execPath, [join(__dirname, '../../dist/eslab.js'), 'lsp', '--stdio']);
  const client = new ProtocolClient(server.stdout, server.stdin);
  await client.initialize({ textDocument: { completion: { completionItem: { snippetSupport: true } } } });
  const opening = await timed(() => client.open(text).then(() => client.diagnostics()));
  return { server, client, opening, times: { search: [], mapping: [], completion: [] } as Record<string, number[]> };
}

/** Types a letter into a key and takes it out again, at a place that moves through the file. */
async function playRound(client: ProtocolClient, round: number) {
  const find = (key: string) => {
    const text = client.document.getText();
    return text.indexOf(key, Math.floor(((round * 0.618) % 1) * text.length * 0.85)) + 2;
  };
  const edit = (start: number, end: number, text: string) => {
    const send = client.prepareEdit(start, end, text);
    return timed(() => send().then(() => client.diagnostics()));
  };
  const inSearch = find('"match"');
  const search = await edit(inSearch, inSearch, 'x');
  const completion = await timed(() => client.askAt('completion', inSearch));
  await edit(inSearch, inSearch + 1, '');
  const inMapping = find('"total": {\n        "type"');
  const mapping = await edit(inMapping, inMapping, 'x');
  await edit(inMapping, inMapping + 1, '');
  return { search, mapping, completion };
}

async function peerTime(text: string) {
  const bodies = parseRequestFile(text).requests.map(({ bodies: [body] }) => text.slice(body.start, body.end));
  const document = TextDocument.create('file:///bodies.json', 'json', 1, `[${bodies.join(',\n')}]`);
  const service = getLanguageService({});
  const times = [];
  for (let round = 0; round < 20; round++) {
    times.push(await timed(async () => service.doValidation(document, service.parseJSONDocument(document))));
  }
  return percentile(times.slice(5), 0.95);
}

async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function percentile(times: number[], share: number) {
  return times.toSorted((first, second) => first - second)[Math.ceil(times.length * share) - 1];
}

export async function measureLanguageServer() {
  const texts = SIZES.map(requestFile);
  const [small, large] = [await startServer(texts[0]), await startServer(texts[1])];
  // Taking turns, so that whatever else the machine is doing weighs on both alike.
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const { client, times } of [small, large]) {
      const played = await playRound(client, round + WARM_UP_ROUNDS);
      if (round >= 0) for (const [name, time] of Object.entries(played)) times[name].push(time);
    }
  }
  for (const { server } of [small, large]) server.kill();
  const peer = await peerTime(texts[1]);
  const rounded = (value: number) => Number(value.toFixed(2));
  const row = (name: string) => {
    const [few, many] = [small, large].map(({ times }) => percentile(times[name], 0.95));
    const median = [small, large].map(({ times }) => rounded(percentile(times[name], 0.5))).join(', ');
    return {
      '500, p95': rounded(few),
      '5,000, p95': rounded(many),
      medians: median,
      '5,000 / 500': rounded(many / few),
      '5,000 / peer': rounded(many / peer),
    };
  };
  console.log('\nLanguage server, in milliseconds, by number of requests in the file');
  console.table({
    'edit in a search': row('search'),
    'edit in a mapping': row('mapping'),
    completion: row('completion'),
  });
  console.log(
    `Opening 5,000 requests: ${Math.round(large.opening)} ms. The peer checks their bodies in ${Math.round(peer)} ms.`,
  );
}
