import { illegalArgument, ObjectReader } from '../../common';
import { double, type JsonObject, type Output } from '../../json';
import type { ColumnValue } from '../../mapping';
import { type Aggregator, type Definition, mapInTurn, type Slice } from '../aggregation';
import { readerOf } from '../options';
import { combineKeys, type Keys } from '../values/keys';
import { TERM_KINDS } from '../values/kinds';
import type { ShardValues } from '../values/shard-values';
import { finishWithSource, type ValuesSource } from '../values/source';
import { allKeysOf, readTopTermsOptions, topTerms } from './top-terms';

export function parseMultiTerms(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const options = readTopTermsOptions(reader, definition);
  const written = reader.objects('terms') ?? [];
  const sources = reader.within('terms', () => written.map((object) => parseTermSource(object, definition)));
  reader.finish();
  if (sources.length < 2) {
    throw illegalArgument(
      `The [terms] parameter in the aggregation [${definition.name}] must be present and have at least 2 fields or ` +
        `scripts.${sources.length === 1 ? ' For a single field use the terms aggregation.' : ''}`,
    );
  }
  const keys = async (slice: Slice): Promise<Keys<ColumnValue[]>> =>
    combineKeys(await mapInTurn(sources, (source) => source.of(slice).keys(slice)));
  const allKeys = allKeysOf(keys);
  return {
    shape: 'multi-bucket',
    needsScores: sources.some((source) => source.needsScores),
    check(context) {
      for (const source of sources) source.on(context);
      options.order.check();
    },
    run(slices, search) {
      const styles = sources.map((source) => source.leading(search));
      const show = (parts: ColumnValue[]): { label: string; head: Record<string, Output> } => {
        const key = parts.map((part, at) => showPart(part, styles[at]));
        const label = key.map(String).join('|');
        return { label, head: { key, key_as_string: label } };
      };
      return topTerms({ typeName: 'multi_terms', keys, allKeys, show }, options, slices, search);
    },
  };
}

function parseTermSource(object: JsonObject, definition: Definition): ValuesSource {
  return finishWithSource(new ObjectReader('field_config', object), definition, { kinds: TERM_KINDS, takesZone: true });
}

function showPart(part: ColumnValue, { format, isFractional }: ShardValues): Output {
  return format.isRaw && isFractional ? double(Number(part)) : format.format(part);
}
