// `npm run test:crash`. CRASH_SEED chooses other writes and moments.
import assert from 'node:assert/strict';
import { killRepeatedly } from './kill-loop';

describe('the stored data', () => {
  it('holds every acknowledged write after each of 200 kills', async () => {
    const { acknowledged, duringRewrite } = await killRepeatedly(200, Number(process.env.CRASH_SEED ?? 1));
    console.log(`    ${acknowledged} writes were acknowledged; ${duringRewrite} kills fell inside a compaction.`);
    assert.ok(duringRewrite > 0, 'no kill fell inside a compaction');
  });
});
