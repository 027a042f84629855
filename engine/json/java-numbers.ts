// Java's Double.toString and Float.toString, which decide how every fraction in a response looks.

const SMALLEST_NORMAL_FLOAT = 2 ** -126;

export function doubleToString(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

export function floatToString(value: number): string {
  return doubleToString(shortestFloat(value));
}

/** The double with the fewest digits that rounds to the same float: 0.1 for 0.10000000149011612. */
export function shortestFloat(value: number): number {
  const rounded = Math.fround(value);
  if (!Number.isFinite(rounded) || rounded === 0) return rounded;
  // Any six digits survive a trip through a normal float, so six also find every shorter form.
  for (let precision = Math.abs(rounded) < SMALLEST_NORMAL_FLOAT ? 2 : 6; precision < 9; precision++) {
    const candidate = Number(rounded.toPrecision(precision));
    if (Math.fround(candidate) === rounded) return evenOnTie(rounded, precision) ?? candidate;
  }
  return Number(rounded.toPrecision(9));
}

/** Exactly between two candidates, Java takes the even one, where `toPrecision` takes the larger. */
function evenOnTie(value: number, precision: number): number | undefined {
  const longer = value.toExponential(precision);
  if (Number(longer) !== value || !/[02468]5e/.test(longer)) return undefined;
  const lower = Number(longer.replace('5e', 'e'));
  return Math.fround(lower) === value ? lower : undefined;
}
