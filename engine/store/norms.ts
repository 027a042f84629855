// Lucene squeezes a field's length into one byte, so 41 tokens score as 40.
// The exact count would rank near-ties differently from a real cluster.

/** Lengths below this are kept exactly; the rest of the byte is a tiny float with four significant bits. */
const EXACT_LENGTHS = 24;

export function encodeLength(length: number): number {
  const excess = length - EXACT_LENGTHS;
  if (excess < 8) return length;
  const shift = 28 - Math.clz32(excess);
  return EXACT_LENGTHS + (((shift + 1) << 3) | ((excess >>> shift) & 7));
}

export function decodeLength(norm: number): number {
  const excess = norm - EXACT_LENGTHS;
  if (excess < 8) return norm;
  return EXACT_LENGTHS + ((excess & 7) | 8) * 2 ** ((excess >>> 3) - 1);
}
