// Numbers as spreadsheets write them, with either decimal mark and with or without grouping.
import type { DecimalMark } from './types';

export const DECIMAL_MARKS: readonly DecimalMark[] = ['.', ','];

/** A leading zero or plus makes a code or a phone number, which stays text. */
const PATTERNS = {
  '.': /^([-−]?)(0|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\u00a0\u202f]\d{3})+)(?:\.(\d+))?([eE][-+]?\d{1,2})?$/,
  ',': /^([-−]?)(0|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\u00a0\u202f]\d{3})+)(?:,(\d+))?([eE][-+]?\d{1,2})?$/,
};

const LARGEST_LONG = 2n ** 63n - 1n;

/** The cell as a JSON number, if it is one under that decimal mark. */
export function readNumber(cell: string, mark: DecimalMark): string | undefined {
  const [, sign, grouped, fraction, exponent = ''] = PATTERNS[mark].exec(cell) ?? [];
  // Such as 12E34, which is far more often a code than a number.
  if (grouped === undefined || (!fraction && /^[eE]\d/.test(exponent))) return undefined;
  const whole = grouped.replace(/\D/g, '');
  if (whole.length > 18 && BigInt(whole) > LARGEST_LONG) return undefined;
  return `${sign && '-'}${whole}${fraction ? `.${fraction}` : ''}${exponent}`;
}
