// What the generators have in common.

import type { Random } from '../random';

export interface DataSet {
  readonly name: string;
  readonly description: string;
  /** How many documents "Load Sample Data" writes. */
  readonly sampleCount: number;
  readonly properties: Record<string, object>;
  /** Depends on nothing but its arguments, so a small load is the start of a larger one. Numbers count from 1. */
  generate(seed: number, number: number): Record<string, unknown>;
}

export const KEYWORD = { type: 'keyword' };
export const TEXT = { type: 'text' };
export const TEXT_WITH_KEYWORD = { type: 'text', fields: { keyword: KEYWORD } };
export const DATE = { type: 'date' };
export const INTEGER = { type: 'integer' };
export const DOUBLE = { type: 'double' };
export const BOOLEAN = { type: 'boolean' };

const DAY = 86_400_000;

/** A moment in the given days from `start`. Some fall exactly on midnight, where ranges go wrong. */
export function momentInDays(random: Random, start: string, days: number): string {
  const midnight = Date.parse(start) + random.integer(0, days - 1) * DAY;
  return formatMoment(midnight + (random.chance(0.1) ? 0 : random.integer(0, 86_399) * 1000));
}

/** A moment in 2025. Some are the first instant of a month, and some are late on its last day. */
export function momentInYear(random: Random): string {
  if (random.chance(0.15)) {
    return formatMoment(Date.UTC(2025, random.integer(0, 11), 1));
  }
  if (random.chance(0.12)) {
    return formatMoment(Date.UTC(2025, random.integer(1, 12), 1) - random.integer(1, 3000) * 1000);
  }
  return momentInDays(random, '2025-01-01', 365);
}

function formatMoment(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace('.000Z', 'Z');
}

/** Leaves the field out of a share of the documents. */
export function sometimesMissing<Value>(random: Random, share: number, value: Value): Value | undefined {
  return random.chance(share) ? undefined : value;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
