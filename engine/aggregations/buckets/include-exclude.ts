// `include` and `exclude`: a regular expression, a list of values, or one partition of all terms.
import { murmur3OfBytes } from '../../cluster/routing';
import { illegalArgument, type ObjectReader, toInteger } from '../../common';
import { isObject, isScalar, type JsonObject, type JsonValue } from '../../json';
import type { ColumnValue } from '../../mapping';
import { regexpMatcher } from '../../regex';
import type { ShardContext } from '../../search/shard-context';
import { floorMod } from '../../time';
import type { ShardValues } from '../values/shard-values';

type Rule =
  | { readonly kind: 'pattern'; readonly text: string; readonly matches: (term: string) => boolean }
  | { readonly kind: 'values'; readonly values: readonly string[] }
  | { readonly kind: 'partition'; readonly partition: number; readonly count: number };

type Terms = Pick<ShardValues, 'format' | 'kind' | 'isNumeric' | 'isFractional'>;
export type TermTest = (term: ColumnValue) => boolean;
/** Gives no test where all terms pass. */
export type TermFilter = (terms: Terms, context: ShardContext) => TermTest | undefined;

const PARTITION_SEED = 31;
const DEFAULT_PATTERN_LIMIT = 1000;

export function readTermFilter(reader: ObjectReader, name: string): TermFilter {
  const include = readRule(reader, 'include');
  const exclude = readRule(reader, 'exclude');
  if (exclude && include?.kind === 'partition') {
    reader.within('exclude', () => {
      throw illegalArgument('Cannot specify any excludes when using a partition-based include');
    });
  }
  return (terms, context) => {
    if (!include && !exclude) return undefined;
    const [included, excluded] = [include, exclude].map((rule) => rule && bindRule(rule, name, terms, context));
    return (term) => (included?.(term) ?? true) && !excluded?.(term);
  };
}

function readRule(reader: ObjectReader, key: 'include' | 'exclude'): Rule | undefined {
  const value = reader.value(key);
  if (value === undefined) return undefined;
  if (typeof value === 'string') {
    return reader.within(key, () => ({ kind: 'pattern', text: value, matches: regexpMatcher(value) }));
  }
  if (isObject(value) && key === 'include') return reader.within(key, () => parsePartition(value));
  const items = reader.array(key) ?? [];
  return reader.within(key, () => ({ kind: 'values', values: items.map(itemText) }));
}

function itemText(item: JsonValue): string {
  if (isScalar(item)) return String(item);
  throw illegalArgument('Array elements in include/exclude clauses should be string values');
}

function parsePartition(object: JsonObject): Rule {
  const unknown = [...object.keys()].find((key) => key !== 'partition' && key !== 'num_partitions');
  if (unknown !== undefined) throw illegalArgument(`Unknown parameter in Include/Exclude clause: ${unknown}`);
  const [partition, count] = ['partition', 'num_partitions'].map((key) => {
    const value = object.get(key);
    if (isScalar(value)) return toInteger(value);
    throw illegalArgument(`Missing [${key}] parameter for partition-based include`);
  });
  if (partition >= 0 && partition < count) return { kind: 'partition', partition, count };
  throw illegalArgument(`Partition must be >=0 and < numPartition which is ${count}`);
}

function bindRule(rule: Rule, name: string, terms: Terms, context: ShardContext): TermTest {
  if (rule.kind === 'partition') return (term) => partitionOf(term, rule.count, terms) === rule.partition;
  if (rule.kind === 'values') {
    const values = new Set(rule.values.map((text) => terms.format.parse(text, { now: context.now })));
    return (term) => values.has(term);
  }
  if (terms.kind !== 'keyword') throw illegalArgument(patternRefusal(name, terms));
  const limit = context.index.settings.integer('index.max_regex_length') ?? DEFAULT_PATTERN_LIMIT;
  if (rule.text.length <= limit) return (term) => rule.matches(String(term));
  throw illegalArgument(
    `The length of regex [${rule.text.length}] used in the request has exceeded the allowed maximum of [${limit}]. ` +
      'This maximum can be set by changing the [index.max_regex_length] index level setting.',
  );
}

function patternRefusal(name: string, { isNumeric }: Terms): string {
  const advice = isNumeric
    ? 'numeric values for include/exclude clauses used to filter numeric fields'
    : 'values for include/exclude clauses';
  return (
    `Aggregation [${name}] cannot support regular expression style include/exclude settings as they can only be ` +
    `applied to string fields. Use an array of ${advice}`
  );
}

/** The same partition as on a cluster, so that a page of terms holds the same terms. */
function partitionOf(term: ColumnValue, count: number, { kind, isFractional }: Terms): number {
  if (typeof term === 'string') {
    return floorMod(murmur3OfBytes(Buffer.from(term, kind === 'ip' ? 'hex' : 'utf8'), PARTITION_SEED), count);
  }
  return floorMod(Number(mix64(isFractional ? sortableBits(Number(term)) : BigInt(term)) % BigInt(count)), count);
}

function sortableBits(value: number): bigint {
  const [bits] = new BigInt64Array(Float64Array.of(value).buffer);
  return bits < 0n ? bits ^ (2n ** 63n - 1n) : bits;
}

/** David Stafford's variant 9 of the MurmurHash3 finalizer. */
export function mix64(value: bigint): bigint {
  const fold = (bits: bigint, shift: bigint): bigint => BigInt.asUintN(64, bits) ^ (BigInt.asUintN(64, bits) >> shift);
  const first = fold(value, 32n) * 0x4cd6944c5cc20b6dn;
  return BigInt.asIntN(64, fold(fold(first, 29n) * 0xfc12c5b19d3259e9n, 32n));
}
