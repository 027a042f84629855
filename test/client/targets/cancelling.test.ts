import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { EmbeddedTarget } from '../../../client/targets';
import { WORKER } from '../support';

describe('cancelling a request on the embedded engine', () => {
  it('leaves a scroll that an earlier request opened', async () => {
    const engine = new EmbeddedTarget({ workerFile: WORKER });
    const post = async (path: string, body: string, signal?: AbortSignal) =>
      JSON.parse((await engine.send({ method: 'POST', path, body }, signal)).body);
    try {
      await post('/pots/_bulk', '{"index":{}}\n{"size":1}\n'.repeat(3));
      const { _scroll_id: id } = await post('/pots/_search?scroll=1m&size=1', '{}');
      const throttled = '/pots/_update_by_query?scroll_size=1&requests_per_second=0.01';
      await assert.rejects(post(throttled, '{}', AbortSignal.timeout(50)), { kind: 'cancelled' });
      // The engine's thread hears of it a moment later.
      await sleep(50);
      const page = await post('/_search/scroll', JSON.stringify({ scroll_id: id }));
      assert.equal(page.hits?.hits.length, 1, JSON.stringify(page));
    } finally {
      await engine.close();
    }
  });
});
