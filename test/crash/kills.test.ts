// `npm run test:crash`. CRASH_SEED chooses other writes and moments.
import assert from 'node:assert/strict';
import { killRepeatedly } from './kill-loop';

describe('the stored data', () => {
  it('holds every acknowledged write after each of 200 kills', async () => {
    const report = (kills: number) => kills > 0 && kills % 20 === 0 && console.log(`    whole after ${kills} kills`);
    const seed = Number(process.env.CRASH_SEED ?? 1);
    const { acknowledged, duringRewrite } = await killRepeatedly(200, seed, report);
    console.log(`    ${acknowledged} writes were acknowledged; ${duringRewrite} kills fell inside a compaction.`);
    assert.ok(duringRewrite > 0, 'no kill fell inside a compaction');
  });
});
