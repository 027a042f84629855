import assert from 'node:assert/strict';
import { describeFinding, runSeeds, seedsBetween } from './differential/run';
import { ANALYSES, SEARCHES, type Suite, WRITES } from './differential/suites';
import { type ReferenceServer, startReferenceServer } from './launcher';

function beside(name: Suite['server'], seedCounts: [Suite, number][]) {
  describe(`generated requests beside ${name}`, () => {
    let server: ReferenceServer;
    before(async () => (server = await startReferenceServer(name)));
    after(() => server?.stop());

    for (const [suite, count] of seedCounts) {
      it(`answers the ${suite.name} of ${count} seeds alike`, async () => {
        const { requests, substantial, known, findings } = await runSeeds(suite, server.url, seedsBetween(1, count));
        assert.deepEqual(findings.map(describeFinding), []);
        assert.ok(substantial > requests / 3, `only ${substantial} of ${requests} had a result`);
        const listed = [...known.values()].reduce((sum, each) => sum + each, 0);
        assert.ok(listed < requests / 20, `${listed} of ${requests} differ in listed ways`);
      });
    }
  });
}

beside('elasticsearch', [
  [SEARCHES, 8],
  [WRITES, 3],
]);
beside('opensearch', [[ANALYSES, 8]]);
