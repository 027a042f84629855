// Kills `eslab serve` again and again while it is being written to, and checks every document after each restart.
import assert from 'node:assert/strict';
import { existsSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { STORE_FILE } from '../../client/targets';
import { folderWith, serve } from '../client/support';

const WRITERS = 3;
const IDS_PER_WRITER = 150;
const REWRITE_FILE = `${STORE_FILE}.partial`;

/** By id, the stamps that a document may have: the acknowledged one, and one that was on its way. Null is absent. */
type Model = Map<string, (number | null)[]>;

export async function killRepeatedly(kills: number, seed: number, onVerified?: (kills: number) => void) {
  const folder = folderWith();
  const model: Model = new Map();
  const random = randomNumbers(seed);
  const tally = { acknowledged: 0, duringRewrite: 0, stamp: 0 };
  for (let round = 0; round <= kills; round++) {
    const server = await serve('--data', folder);
    try {
      await verify(server.url, model, `after kill ${round} with seed ${seed}`);
      onVerified?.(round);
      if (round === kills) break;
      let killed = false;
      const writing = Array.from({ length: WRITERS }, async (_, writer) => {
        while (!killed)
          await write(server.url, writer, model, random, tally).catch((error) => (killed ? 0 : Promise.reject(error)));
      });
      // Rewriting the file takes a small share of the time, so every other kill waits for it.
      const moment = round % 2 === 0 ? sleep(random(400)) : rewriteStarts(folder).then(() => sleep(random(6)));
      await Promise.race([moment, ...writing]).finally(() => (killed = true));
      await Promise.all([server.stop('SIGKILL'), ...writing]);
      if (existsSync(join(folder, REWRITE_FILE))) tally.duringRewrite++;
    } finally {
      await server.stop('SIGKILL');
    }
  }
  return tally;
}

function randomNumbers(seed: number) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_007 });
  let position = 0;
  return (below: number) => numbers[position++ % numbers.length] % below;
}

function rewriteStarts(folder: string) {
  return new Promise<void>((resolve) => {
    const watcher = watch(folder, (_, name) => name === REWRITE_FILE && (watcher.close(), resolve())).unref();
  });
}

/** Each writer has ids of its own, so at most one change to a document is ever on its way. */
async function write(url: string, writer: number, model: Model, random: (below: number) => number, tally) {
  const first = random(IDS_PER_WRITER);
  const changes = Array.from({ length: random(3) === 0 ? 1 : 1 + random(IDS_PER_WRITER) }, (_, offset) => ({
    id: `${writer}-${(first + offset) % IDS_PER_WRITER}`,
    action: ['delete', 'update', 'index', 'index', 'index'][random(5)],
    stamp: ++tally.stamp,
  }));
  const outcomeOf = ({ action, stamp }) => (action === 'delete' ? null : stamp);
  for (const change of changes) model.set(change.id, [...(model.get(change.id) ?? [null]), outcomeOf(change)]);
  const answer = await send(url, ...requestFor(changes));
  assert.ok(answer.errors === false || answer.result, JSON.stringify(answer).slice(0, 500));
  for (const change of changes) model.set(change.id, [outcomeOf(change)]);
  tally.acknowledged += changes.length;
}

function requestFor(changes: { id: string; action: string; stamp: number }[]): [string, string, unknown[]] {
  const bodyOf = ({ action, stamp }) =>
    action === 'delete' ? [] : [action === 'update' ? { doc: sourceOf(stamp), doc_as_upsert: true } : sourceOf(stamp)];
  if (changes.length > 1)
    return ['POST', '/kills/_bulk', changes.flatMap((one) => [{ [one.action]: { _id: one.id } }, ...bodyOf(one)])];
  const [{ id, action }] = changes;
  return [
    action === 'delete' ? 'DELETE' : 'POST',
    `/kills/${action === 'update' ? '_update' : '_doc'}/${id}`,
    bodyOf(changes[0]),
  ];
}

function sourceOf(stamp: number) {
  return { stamp, text: `stamp${stamp} ${'é😀 '.repeat(stamp % 40)}` };
}

/** Through a search, so that the rebuilt index is checked and not just the stored sources. */
async function verify(url: string, model: Model, when: string) {
  if (model.size === 0) await send(url, 'PUT', '/kills', []);
  const { hits } = await send(url, 'POST', '/kills/_search', [
    { size: 10_000, query: { range: { stamp: { gt: 0 } } } },
  ]);
  const found = new Map<string, any>(hits.hits.map(({ _id, _source }) => [_id, _source]));
  assert.equal(found.size, hits.total.value, `a document is there twice ${when}`);
  for (const id of new Set([...model.keys(), ...found.keys()])) {
    const stamp = found.get(id)?.stamp ?? null;
    assert.ok(
      model.get(id)?.includes(stamp),
      `${id} has ${stamp}, not one of ${JSON.stringify(model.get(id))}, ${when}`,
    );
    if (stamp !== null) assert.deepEqual(found.get(id), sourceOf(stamp));
    model.set(id, [stamp]);
  }
}

async function send(url: string, method: string, path: string, lines: unknown[]): Promise<any> {
  const body = lines.map((line) => `${JSON.stringify(line)}\n`).join('') || undefined;
  return (await fetch(url + path, { method, body, headers: { 'content-type': 'application/json' } })).json();
}
