// Runs each task's solution on a real server, and judges what it gives there against what the embedded engine gives.
import assert from 'node:assert/strict';
import { embeddedNeed, type Lab, LabError, loadCatalog, planClusterGrading } from '../../labs';
import { checkerOf } from '../../labs/checks/table';
import { attempt, type Attempt } from '../../labs/grading/attempt';
import { ScratchStage, type Stage } from '../../labs/grading/stage';
import { Workbench } from '../../labs/grading/workbench';
import { ClusterStage } from '../../labs/remote/cluster-stage';
import { parseScript } from '../../labs/replay/script';
import { createEngine, SCRATCH } from '../labs/support';
import { type Product, type ReferenceServer, startReferenceServer } from './launcher';

/** What neither server has, as it shows in a task's solution or its lab's setup. */
const ON_NEITHER = new RegExp(
  [
    '_async_search|_enrich|"enrich"|"runtime(_mappings)?"|data_retention',
    // The rebuilt Mustache module of OpenSearch lacks a Java permission that a section over a string needs.
    '{{#category}}',
  ].join('|'),
);

describe('the labs on real servers', () => {
  const servers = new Map<Product, ReferenceServer>();
  const counts = { elasticsearch: 0, opensearch: 0, neither: 0 };
  before(async () => {
    for (const product of ['elasticsearch', 'opensearch'] as const)
      servers.set(product, await startReferenceServer(product));
  });
  after(async () => {
    await Promise.all([...servers.values()].map((server) => server.stop()));
    console.log(`      tasks confirmed: ${JSON.stringify(counts)}`);
  });

  for (const lab of loadCatalog().labs) {
    it(lab.id, async () => {
      const runnable = lab.tasks.filter((task) => !embeddedNeed(lab) && !ON_NEITHER.test(lab.setup + task.solution));
      counts.neither += lab.tasks.length - runnable.length;
      const open = new Map(runnable.map((task) => [task.number, [] as string[]]));
      const expected = await attempts(lab, new ScratchStage(createEngine), [...open.keys()]);
      const { creates } = await planClusterGrading(lab, '', SCRATCH);
      for (const [product, server] of servers) {
        // This Elasticsearch can create a data stream, but not delete one.
        if (product === 'elasticsearch' && /data_stream/.test(lab.setup + lab.solution)) continue;
        for (const [number, seen] of await attempts(lab, new ClusterStage(server.target, creates), [...open.keys()])) {
          const faults = faultsOf(lab, number, seen, expected.get(number) as Attempt);
          open.get(number)!.push(...faults.map((fault) => `${product}: ${fault}`));
          if (faults.length === 0 && open.delete(number)) counts[product]++;
        }
      }
      assert.deepEqual(Object.fromEntries(open), {});
    });
  }
});

async function attempts(lab: Lab, stage: Stage, numbers: number[]) {
  const workbench = new Workbench(lab, stage, { requestTimeoutMilliseconds: 60_000 });
  const scripts = lab.tasks.map((task) => parseScript(task.solution));
  const made = new Map<number, Attempt>();
  for (const number of numbers) {
    try {
      const player = await workbench.playerAfter(scripts.slice(0, number - 1), 'visible');
      made.set(number, await attempt(player, scripts[number - 1], lab.tasks[number - 1].checks));
    } catch (error) {
      if (!(error instanceof LabError)) throw error;
      made.set(number, { observations: [], mishaps: [error.message] });
    }
  }
  await workbench.clear();
  return made;
}

function faultsOf(lab: Lab, number: number, seen: Attempt, expected: Attempt): readonly string[] {
  if (seen.mishaps.length > 0) return seen.mishaps;
  return lab.tasks[number - 1].checks.flatMap((check, position) => {
    const [own, wanted] = [seen, expected].map(({ observations }) => observations[position] as any);
    const fault = own.failure ?? wanted.failure ?? checkerOf(check).judge(check, own.seen, wanted.seen);
    return fault ? [`${check.name}: ${fault}`] : [];
  });
}
