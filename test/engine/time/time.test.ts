import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  createRounding,
  dateFormat,
  DEFAULT_DATE_PATTERN,
  HOUR,
  parseDateMath,
  parseZone,
  resolveDateMathName,
} from '../../../engine/time';

const iso = (millis: number) => new Date(millis).toISOString();
const ZONES = ['UTC', '+05:45', 'America/New_York', 'America/Sao_Paulo', 'Australia/Lord_Howe'].map(parseZone);
const instants = fc.integer({ min: Date.parse('1990-01-01'), max: Date.parse('2040-01-01') });

describe('date formats', () => {
  const readable: [pattern: string, text: string, instant: string][] = [
    [DEFAULT_DATE_PATTERN, '2024', '2024-01-01T00:00:00.000Z'],
    [DEFAULT_DATE_PATTERN, '2024-02-29T10:15+02:00', '2024-02-29T08:15:00.000Z'],
    [DEFAULT_DATE_PATTERN, '86400000', '1970-01-02T00:00:00.000Z'],
    ['epoch_second', '1.5', '1970-01-01T00:00:01.500Z'],
    ['basic_date', '20240229', '2024-02-29T00:00:00.000Z'],
    ['week_date', '2025-W01-1', '2024-12-30T00:00:00.000Z'],
    ['dd/MMM/yyyy:HH:mm:ss Z', '05/Mar/2024:01:02:03 -0700', '2024-03-05T08:02:03.000Z'],
    ['yyyy-MM-dd||M/d/yy h:mm a', '3/5/24 1:02 PM', '2024-03-05T13:02:00.000Z'],
  ];
  for (const [pattern, text, instant] of readable) {
    it(`reads ${text} as ${pattern}`, () => assert.equal(iso(dateFormat(pattern).parse(text).millis), instant));
  }

  for (const text of ['2023-02-29', '2024-1-5', '2024-01-05 10:00:00', '2024-01-05T24:30:00']) {
    it(`refuses ${text} by default`, () => assert.equal(dateFormat(DEFAULT_DATE_PATTERN).tryParse(text), undefined));
  }

  it('prints the default format as the pattern that it stands for, and reads it back', () => {
    const [usual, spelledOut] = [dateFormat(DEFAULT_DATE_PATTERN), dateFormat("uuuu-MM-dd'T'HH:mm:ss.SSSXXX")];
    fc.assert(
      fc.property(instants, fc.constantFrom(...ZONES), (millis, zone) => {
        const text = usual.format({ millis, nanos: 0 }, zone);
        assert.equal(text, spelledOut.format({ millis, nanos: 0 }, zone));
        assert.deepEqual([usual.parse(text).millis, Date.parse(text)], [millis, millis]);
      }),
      { seed: 1 },
    );
  });
});

describe('date math', () => {
  const now = Date.parse('2024-03-10T15:30:00Z');
  const evaluate = (text: string, options = {}) =>
    iso(parseDateMath(text, { now, format: dateFormat(DEFAULT_DATE_PATTERN), ...options }).millis);
  const zone = parseZone('America/New_York');

  it('stops at the end of a shorter month', () =>
    assert.equal(evaluate('2024-01-31||+1M'), '2024-02-29T00:00:00.000Z'));
  it('starts weeks on Monday', () => assert.equal(evaluate('now/w'), '2024-03-04T00:00:00.000Z'));
  it('rounds up to the last millisecond', () =>
    assert.equal(evaluate('now-1M/M', { roundUp: true }), '2024-02-29T23:59:59.999Z'));

  it('tells a day from 24 hours when the clocks change', () => {
    assert.equal(evaluate('now-1d', { zone }), '2024-03-09T16:30:00.000Z');
    assert.equal(evaluate('now-24h', { zone }), '2024-03-09T15:30:00.000Z');
  });

  it('names an unknown unit', () => assert.throws(() => evaluate('now-1q'), /unit \[q\] not supported/));

  it('fills in the names of indices', () => {
    assert.equal(resolveDateMathName('<logs-{now/d}>', now), 'logs-2024.03.10');
    assert.equal(resolveDateMathName('<logs-{now/d{yyyy-MM-dd|+12:00}}>', now), 'logs-2024-03-11');
  });
});

describe('rounding', () => {
  const lengthInHours = (unit: 'day' | 'hour', zone: string, instant: string) => {
    const { round, next } = createRounding(unit, parseZone(zone));
    const start = round(Date.parse(instant));
    return (next(start) - start) / HOUR;
  };

  it('makes days longer and shorter with the clocks, and keeps a repeated hour apart', () => {
    assert.equal(lengthInHours('day', 'Europe/Berlin', '2024-03-31T12:00Z'), 23);
    assert.equal(lengthInHours('day', 'Europe/Berlin', '2024-10-27T12:00Z'), 25);
    assert.equal(lengthInHours('hour', 'Europe/Berlin', '2024-10-27T00:30Z'), 1);
  });

  it('cuts time into buckets that meet', () => {
    const intervals = fc.constantFrom(
      ...(['year', 'quarter', 'month', 'week', 'day', 'hour', 1.5 * HOUR, 36 * HOUR] as const),
    );
    fc.assert(
      fc.property(instants, intervals, fc.constantFrom(...ZONES), (millis, interval, zone) => {
        const { round, next } = createRounding(interval, zone);
        const [start, end] = [round(millis), next(round(millis))];
        assert.ok(start <= millis && millis < end);
        assert.deepEqual([round(start), round(end - 1), round(end)], [start, start, end]);
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});
