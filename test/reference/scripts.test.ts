import assert from 'node:assert/strict';
import { type ReferenceServer, startReferenceServer } from './launcher';
import { compareScripts } from './scripts/compare';

describe('Painless beside OpenSearch', () => {
  let server: ReferenceServer;
  before(async () => (server = await startReferenceServer('opensearch')));
  after(() => server?.stop());

  it('gives 600 generated scripts the same result or the same exception', async () => {
    const { results, errors, differences } = await compareScripts(server.url, [...Array(600).keys()]);
    assert.deepEqual(differences.slice(0, 5), []);
    assert.ok(results > 400 && errors > 40, `${results} results and ${errors} errors`);
  });
});
