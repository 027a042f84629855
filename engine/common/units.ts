// Durations ("30d") and sizes ("50gb") as settings and parameters write them.
import { badRequest, illegalArgument } from './errors';

const MILLISECONDS = new Map(
  Object.entries({ d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1, micros: 1e-3, nanos: 1e-6 }),
);
const SIZE_UNITS = ['b', 'kb', 'mb', 'gb', 'tb', 'pb'];

/** In milliseconds; -1 stands for "never". */
export function parseDuration(text: string, setting: string): number {
  const normalized = text.trim().toLowerCase();
  if (/^(-0*1|0+)$/.test(normalized)) return Number(normalized);
  const match = /^(.*?)\s*(nanos|micros|ms|s|m|h|d)$/.exec(normalized);
  const failure = `failed to parse setting [${setting}] with value [${text}] as a time value`;
  // "1M" would be a month in date math, so it is not taken for a minute.
  if (!match || /\dM$/.test(text)) throw illegalArgument(`${failure}: unit is missing or unrecognized`);
  const [, amount, unit] = match;
  if (/^-?\d*\.\d+$/.test(amount)) {
    throw illegalArgument(`failed to parse [${text}], fractional time values are not supported`);
  }
  if (!/^[-+]?\d+$/.test(amount)) throw illegalArgument(`failed to parse [${text}]`);
  if (Number(amount) < -1) throw illegalArgument(`${failure}: negative durations are not supported`);
  return Number(amount) * (MILLISECONDS.get(unit) ?? 1);
}

/** The largest unit that fits, with at most one decimal: `1.5h`. */
export function formatDuration(milliseconds: number): string {
  if (milliseconds < 0) return '-1';
  const [unit, size] = [...MILLISECONDS].find(([, candidate]) => milliseconds >= candidate) ?? ['s', 1000];
  return `${oneDecimal(milliseconds / size)}${unit}`;
}

export function parseByteSize(text: string, setting: string): number {
  const normalized = text.trim().toLowerCase();
  if (normalized === '-1' || normalized === '0') return Number(normalized);
  const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgtp])b?|b)$/.exec(normalized);
  if (!match) {
    const failure = `failed to parse setting [${setting}] with value [${text}] as a size in bytes`;
    throw badRequest('parse_exception', `${failure}: unit is missing or unrecognized`);
  }
  return Math.trunc(Number(match[1]) * 1024 ** SIZE_UNITS.indexOf(`${match[2] ?? ''}b`));
}

export function formatByteSize(bytes: number): string {
  const found = SIZE_UNITS.findLastIndex((_, power) => bytes >= 1024 ** power);
  const power = Math.max(0, found);
  return `${oneDecimal(bytes / 1024 ** power)}${SIZE_UNITS[power]}`;
}

function oneDecimal(value: number): number {
  return Math.floor(value * 10) / 10;
}
