// Splits one shard's documents by key. Counting is one pass; the documents are sorted out only if something asks.
import type { Slice } from '../aggregation';
import type { Keys } from '../values/keys';
import { type Draft, emptyDraft, weightOf, weightsOf } from './bucket';

export class Groups<Key> {
  /** The ids of the groups that have documents. */
  readonly ids: number[] = [];
  readonly keyOf: (id: number) => Key;
  private readonly keys: Keys<Key>;
  private readonly sizes: Int32Array;
  private readonly docCounts: Int32Array | Float64Array;
  private sorted: { docs: Int32Array; ends: Int32Array } | undefined;

  constructor(
    private readonly whole: Slice,
    keys: Keys<Key>,
  ) {
    this.keys = keys.isSingleValued ? keys : withoutRepeats(keys);
    this.keyOf = keys.keyOf;
    this.sizes = countIds(this.keys.values, keys.size);
    for (let id = 0; id < keys.size; id++) if (this.sizes[id] > 0) this.ids.push(id);
    this.docCounts = this.weighedCounts() ?? this.sizes;
  }

  docCount(id: number): number {
    return this.docCounts[id];
  }

  slice(id: number): Slice {
    const { docs, ends } = (this.sorted ??= sortById(this.keys, this.sizes));
    const { shard, scoreOf } = this.whole;
    return { shard, scoreOf, docs: docs.subarray(ends[id] - this.sizes[id], ends[id]) };
  }

  private weighedCounts(): Float64Array | undefined {
    const weights = weightsOf(this.whole);
    if (!weights) return undefined;
    const counts = new Float64Array(this.keys.size);
    this.keys.values.forEach((id, at) => (counts[id] += weightOf(weights, this.keys.docs[at])));
    return counts;
  }
}

/** Joins the groups of several shards that have the same key. */
export class Drafts<Key> {
  private readonly byIdentity = new Map<unknown, Draft<Key>>();

  get size(): number {
    return this.byIdentity.size;
  }

  add(groups: Groups<Key>, ids: readonly number[] = groups.ids): void {
    for (const id of ids) this.addGroup(groups.keyOf(id), groups, id);
  }

  addGroup(key: Key, groups: Groups<unknown>, id: number): void {
    const draft = this.at(key);
    draft.docCount += groups.docCount(id);
    draft.parts.push(() => groups.slice(id));
  }

  /** Makes an empty draft if there is none. */
  at(key: Key): Draft<Key> {
    const identity = identityOf(key);
    let draft = this.byIdentity.get(identity);
    if (!draft) this.byIdentity.set(identity, (draft = emptyDraft(key)));
    return draft;
  }

  all(): Draft<Key>[] {
    return [...this.byIdentity.values()];
  }
}

export function identityOf(key: unknown): unknown {
  return Array.isArray(key) ? JSON.stringify(key.map((part) => (part === null ? null : String(part)))) : key;
}

function countIds(ids: Int32Array, size: number): Int32Array {
  const counts = new Int32Array(size);
  for (let at = 0; at < ids.length; at++) counts[ids[at]]++;
  return counts;
}

function sortById({ docs, values: ids }: Keys<unknown>, sizes: Int32Array): { docs: Int32Array; ends: Int32Array } {
  const next = new Int32Array(sizes.length);
  for (let id = 1; id < sizes.length; id++) next[id] = next[id - 1] + sizes[id - 1];
  const sorted = new Int32Array(ids.length);
  for (let at = 0; at < ids.length; at++) sorted[next[ids[at]]++] = docs[at];
  return { docs: sorted, ends: next };
}

/** A document counts once in a group, however many of its values fall there. */
function withoutRepeats<Key>(keys: Keys<Key>): Keys<Key> {
  const lastDoc = new Int32Array(keys.size).fill(-1);
  const docs = new Int32Array(keys.docs.length);
  const ids = new Int32Array(keys.docs.length);
  let count = 0;
  for (let at = 0; at < docs.length; at++) {
    const id = keys.values[at];
    if (lastDoc[id] === keys.docs[at]) continue;
    docs[count] = lastDoc[id] = keys.docs[at];
    ids[count++] = id;
  }
  return { ...keys, docs: docs.subarray(0, count), values: ids.subarray(0, count) };
}
