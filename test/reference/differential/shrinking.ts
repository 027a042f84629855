/** Makes a JSON value smaller for as long as `stillDiffers` holds. */
export async function shrink<Value>(value: Value, stillDiffers: (smaller: Value) => Promise<boolean>): Promise<Value> {
  for (const smaller of simplifications(value)) {
    if (await stillDiffers(smaller)) return shrink(smaller, stillDiffers);
  }
  return value;
}

/** The value with one member left out, or with one part in place of what is around it. */
function* simplifications(value: any): Generator<any> {
  if (typeof value !== 'object' || value === null) return;
  const entries = Object.entries(value);
  const rebuild = (kept: [string, unknown][]) =>
    Array.isArray(value) ? kept.map(([, member]) => member) : Object.fromEntries(kept);
  for (const at of entries.keys()) yield rebuild(entries.toSpliced(at, 1));
  if (entries.length === 1 && !Array.isArray(value)) yield* clausesInside(entries[0][1]);
  for (const [at, [key, member]] of entries.entries()) {
    for (const smaller of simplifications(member)) yield rebuild(entries.with(at, [key, smaller]));
  }
}

function clausesInside(body: any): unknown[] {
  const keys = ['must', 'should', 'filter', 'must_not', 'queries', 'query', 'positive', 'negative'];
  return keys.flatMap((key) => body?.[key] ?? []).filter((clause) => typeof clause === 'object');
}
