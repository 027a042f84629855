type NumberArray = Int32Array | Uint8Array | Float64Array;

/** The same array while it is large enough, then a longer copy. Views of the old one stay valid, as snapshots need. */
export function withCapacity<Values extends NumberArray>(array: Values, length: number): Values {
  if (length <= array.length) return array;
  const Constructor = array.constructor as new (length: number) => Values;
  const grown = new Constructor(Math.max(length, 8, Math.ceil(array.length * 1.5)));
  grown.set(array);
  return grown;
}
