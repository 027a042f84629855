// The formats `epoch_millis` and `epoch_second`, which may have a sign and decimals.
import { floorMod, type Instant } from './calendar';

const NANOS_PER_MILLI = 1_000_000n;
const LONG_LIMIT = 2n ** 63n;

/** `decimals` is how many digits of nanoseconds the unit has: 6 for milliseconds, 9 for seconds. */
export function parseEpoch(text: string, decimals: 6 | 9, roundUp: boolean): Instant | undefined {
  const match = /^(-?)(\d{1,19})(?:\.(\d*))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = ''] = match;
  if (fraction.length > decimals || BigInt(whole) >= LONG_LIMIT) return undefined;
  const rest = roundUp && fraction === '' ? 10n ** BigInt(decimals) - 1n : 0n;
  const total = BigInt(sign + whole + fraction.padEnd(decimals, '0')) + rest;
  const nanos = floorMod(Number(total % NANOS_PER_MILLI), 1e6);
  return { millis: Number((total - BigInt(nanos)) / NANOS_PER_MILLI), nanos };
}

export function formatEpoch({ millis, nanos }: Instant, decimals: 6 | 9): string {
  const total = BigInt(Math.floor(millis)) * NANOS_PER_MILLI + BigInt(nanos);
  const digits = String(total < 0n ? -total : total).padStart(decimals + 1, '0');
  const fraction = digits.slice(-decimals).replace(/0+$/, '');
  return (total < 0n ? '-' : '') + digits.slice(0, -decimals) + (fraction && `.${fraction}`);
}
