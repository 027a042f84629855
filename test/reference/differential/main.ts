// `npm run test:differential -- [FIRST_SEED [LAST_SEED]]`
import { startReferenceServer } from '../launcher';
import { runSeeds } from './run';

async function main() {
  const [first = 1, last = first + 119] = process.argv.slice(2).map(Number);
  const seeds = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const server = await startReferenceServer('elasticsearch');
  try {
    const { requests, substantial, known, findings } = await runSeeds(
      server.url,
      seeds,
      ({ seed, request, difference }) =>
        console.log(`seed ${seed}: ${request.path} ${JSON.stringify(request.body)}\n  ${difference}`),
    );
    console.log(
      `${requests} requests, ${substantial} with hits, buckets or suggestions; ${findings.length} unlisted differences`,
    );
    for (const [name, count] of known) console.log(`  ${count} listed: ${name}`);
    process.exitCode = findings.length > 0 ? 1 : 0;
  } finally {
    await server.stop();
  }
}

void main();
