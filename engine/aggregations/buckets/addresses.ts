// `ip_range` and `ip_prefix`.
import { compareText, type EngineError, illegalArgument, ObjectReader, parsingErrors, toInteger } from '../../common';
import type { JsonObject } from '../../json';
import { addressFromBigInt, addressToBigInt, decodeAddress, encodeAddress, encodeBlock } from '../../mapping';
import { type Aggregator, type Definition, mapInTurn, type Slice } from '../aggregation';
import { readerOf } from '../options';
import { flatMapEntries } from '../values/entries';
import { keysOf } from '../values/keys';
import { finishWithSource, type SourceRules } from '../values/source';
import { draftOfSlices, toBucket } from './bucket';
import { Drafts, Groups } from './groups';

const RULES: SourceRules = { kinds: ['ip'], refusesScript: true, refusesFormat: true };
const RANGE_ERRORS = parsingErrors((_reader, key) => `Unexpected ip range parameter: [${key}]`);
const ADDRESS_COUNT = 2n ** 128n;
const IPV4_START = addressToBigInt('ffff00000000');

/** `to` is outside it. */
interface AddressRange {
  readonly key?: string;
  readonly from?: string;
  readonly to?: string;
}

export function parseIpRange(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const objects = reader.objects('ranges') ?? [];
  const written = reader.within('ranges', () => objects.map(parseRange));
  const keyed = reader.boolean('keyed') ?? false;
  const source = finishWithSource(reader, definition, RULES);
  const resolve = (): AddressRange[] => {
    if (written.length === 0) throw illegalArgument(`No [ranges] specified for the [${definition.name}] aggregation`);
    return written
      .map((range) => mapEnds(range, encodeAddress))
      .sort(
        (left, right) => compareText(left.from ?? '', right.from ?? '') || compareText(left.to ?? 'z', right.to ?? 'z'),
      );
  };
  return {
    shape: 'multi-bucket',
    check: (context) => [source.on(context), resolve()],
    async run(slices) {
      const entries = await mapInTurn(slices, (slice) => source.of(slice).objects<string>(slice));
      const buckets = resolve().map((range) => {
        const holds = (address: string): boolean => address >= (range.from ?? '') && address < (range.to ?? 'z');
        const parts = slices.map((slice, shard): Slice => {
          const inside = entries[shard].docs.filter((_, at) => holds(entries[shard].values[at]));
          return { ...slice, docs: inside.filter((doc, at) => doc !== inside[at - 1]) };
        });
        const { from, to, key: label = `${from ?? '*'}-${to ?? '*'}` } = mapEnds(range, decodeAddress);
        return toBucket(draftOfSlices(label, parts), { label, head: { key: keyed ? undefined : label, from, to } });
      });
      return { shape: 'multi-bucket', typeName: 'ip_range', keyed, buckets };
    },
  };
}

function parseRange(object: JsonObject): AddressRange {
  const reader = new ObjectReader('ip_range', object, RANGE_ERRORS);
  const [key, from, to, mask] = ['key', 'from', 'to', 'mask'].map((name) =>
    reader.value(name) === null ? undefined : reader.string(name),
  );
  reader.finish();
  if (mask === undefined) return { key, from, to };
  const [first, last] = encodeBlock(mask).map(addressToBigInt);
  const bound = (address: bigint): string | undefined =>
    address % ADDRESS_COUNT === 0n ? undefined : decodeAddress(addressFromBigInt(address));
  return { key: key ?? mask, from: bound(first), to: bound(last + 1n) };
}

function mapEnds({ key, from, to }: AddressRange, map: (end: string) => string): AddressRange {
  return { key, from: from === undefined ? undefined : map(from), to: to === undefined ? undefined : map(to) };
}

export function parseIpPrefix(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const isVersion6 = reader.boolean('is_ipv6') ?? false;
  const width = isVersion6 ? 128 : 32;
  const length = readWithin(reader, 'prefix_length', 0, width) ?? -1;
  const minDocCount = readWithin(reader, 'min_doc_count', 1, 2 ** 31 - 1) ?? 1;
  const suffix = reader.boolean('append_prefix_length') ? `/${length}` : '';
  const keyed = reader.boolean('keyed') ?? false;
  const source = finishWithSource(reader, definition, RULES);
  const netmask = 2n ** BigInt(width) - 2n ** BigInt(Math.max(0, width - Math.max(0, length)));
  // Without `is_ipv6`, the last four bytes of any address are taken for an IPv4 address.
  const start = isVersion6 ? 0n : IPV4_START;
  const subnetOf = (address: string): string[] => [addressFromBigInt(start | (addressToBigInt(address) & netmask))];
  const shownMask = isVersion6 ? undefined : decodeAddress(addressFromBigInt(start | netmask));
  return {
    shape: 'multi-bucket',
    check(context) {
      if (length < 0 || length > width) throw outOfRange('prefix_length', 0, width, length);
      source.on(context);
    },
    async run(slices) {
      const drafts = new Drafts<string>();
      for (const slice of slices) {
        drafts.add(new Groups(slice, keysOf(flatMapEntries(await source.of(slice).objects<string>(slice), subnetOf))));
      }
      const buckets = drafts
        .all()
        .filter(({ docCount }) => docCount >= minDocCount)
        .sort((left, right) => compareText(left.key, right.key))
        .map((draft) => {
          const label = decodeAddress(draft.key) + suffix;
          const head = { key: keyed ? undefined : label, netmask: shownMask };
          return toBucket(draft, { label, head, tail: { is_ipv6: isVersion6, prefix_length: length } });
        });
      return { shape: 'multi-bucket', typeName: 'ip_prefix', keyed, buckets };
    },
  };
}

/** Only the lower end is checked while the request is read. */
function readWithin(reader: ObjectReader, key: string, least: number, most: number): number | undefined {
  return reader.converted(key, (value) => {
    if (toInteger(value) < least) throw outOfRange(key, least, most, toInteger(value));
    return toInteger(value);
  });
}

function outOfRange(key: string, least: number, most: number, value: number): EngineError {
  return illegalArgument(`[${key}] must be in range [${least}, ${most}] while value is [${value}]`);
}
