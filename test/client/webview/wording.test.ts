import assert from 'node:assert/strict';
import { readSpans } from '../../../client/webview/models/prose';
import { fewerDecimals } from '../../../client/webview/wording';

describe("the panel's wording", () => {
  it('cuts long fractions visibly, and leaves every other value whole', () => {
    assert.deepEqual(['23808.679913184583', '-0.000123456'].map(fewerDecimals), ['23808.679…', '-0.000123…']);
    const whole = ['9007199254740993', '1.2345', '1.23456789E12', '2025-01-01T00:00:00.123456789Z'];
    assert.deepEqual(whole.map(fewerDecimals), whole);
  });

  it('keeps backticks inside code', () => {
    const code = readSpans('`a` and `` `b` `` and a lone `').filter(({ isCode }) => isCode);
    assert.deepEqual(
      code.map(({ text }) => text),
      ['a', '`b`'],
    );
  });
});
