// `npm run test:differential -- [FIRST_SEED]`
import { startReferenceServer } from '../launcher';
import { describeFinding, runSeeds, seedsBetween } from './run';
import { ANALYSES, SEARCHES, type Suite, WRITES } from './suites';

const SEED_COUNTS = new Map<Suite, number>([
  [SEARCHES, 100],
  [WRITES, 20],
  [ANALYSES, 50],
]);

async function runSuite(suite: Suite, seeds: number[]) {
  const server = await startReferenceServer(suite.server);
  try {
    const { requests, substantial, known, findings } = await runSeeds(suite, server.url, seeds, (finding) =>
      console.log(describeFinding(finding)),
    );
    console.log(`${requests} ${suite.name}, ${substantial} with a result; ${findings.length} unlisted differences`);
    for (const [name, count] of known) console.log(`  ${count} listed: ${name}`);
    if (findings.length > 0) process.exitCode = 1;
  } finally {
    await server.stop();
  }
}

async function main() {
  const first = Number(process.argv[2] ?? 1);
  for (const [suite, count] of SEED_COUNTS) await runSuite(suite, seedsBetween(first, first + count - 1));
}

void main();
