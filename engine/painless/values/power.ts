// Math.pow. V8's is often one bit off where Java's is right: it makes 9.999999999999999E-6 of 10^-5.

/** A number to about twice the precision of a double, as a sum of two. */
type Wide = readonly [high: number, low: number];

const SPLITTER = 2 ** 27 + 1;

export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const rough = base ** exponent;
  const isInRange = Math.abs(rough) > 1e-280 && Math.abs(rough) < 1e280;
  if (!Number.isInteger(exponent) || Math.abs(exponent) > 1024 || !isInRange) return rough;
  let result: Wide = [1, 0];
  for (const bit of Math.abs(exponent).toString(2)) {
    result = multiply(result, result);
    if (bit === '1') result = multiply(result, [base, 0]);
  }
  if (exponent >= 0) return result[0];
  const inverse = 1 / result[0];
  const [high, low] = multiply(result, [inverse, 0]);
  return inverse + inverse * (1 - high - low);
}

/** Dekker's product, which finds the rounding error by splitting each factor in two. */
function multiply([left, leftLow]: Wide, [right, rightLow]: Wide): Wide {
  const product = left * right;
  const [[a, b], [c, d]] = [split(left), split(right)];
  const error = a * c - product + a * d + b * c + b * d + (left * rightLow + leftLow * right);
  const high = product + error;
  return [high, error - (high - product)];
}

function split(value: number): Wide {
  const high = SPLITTER * value - (SPLITTER * value - value);
  return [high, value - high];
}
