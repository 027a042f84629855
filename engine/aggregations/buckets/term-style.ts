// How the keys of the terms family are typed and shown.
import { illegalArgument } from '../../common';
import { double, type Output, type OutputObject } from '../../json';
import type { ColumnValue } from '../../mapping';
import type { Search } from '../aggregation';
import { reduceFailure } from '../errors';
import { doubleLabel, formatted } from '../values/kinds';
import type { ValuesSource } from '../values/source';

export interface TermStyle {
  /** What `typed_keys` calls strings, longs and doubles. */
  readonly letter: 's' | 'l' | 'd';
  show(key: ColumnValue): { label: string; head: OutputObject & { key: Output } };
}

/** Longs on one shard and doubles on another are all shown as doubles. */
export function termStyle(source: ValuesSource, search: Search): TermStyle {
  const all = search.shards.map(({ context }) => source.on(context)).filter(({ isUnmapped }) => !isUnmapped);
  const { format, isNumeric, isUnmapped } = source.leading(search);
  if (all.some((values) => values.isNumeric !== all[0].isNumeric)) {
    throw reduceFailure(
      illegalArgument(
        `Merging/Reducing the aggregations failed when computing the agg [${source.options.definition.name}] because ` +
          'the field you gave in the aggregation query existed as two different types in two different indices',
      ),
    );
  }
  if (!isNumeric || isUnmapped) {
    const show: TermStyle['show'] = (key) => {
      const label = String(format.format(key));
      return { label, head: { key: label } };
    };
    return { letter: 's', show };
  }
  const isFractional = all.some((values) => values.isFractional);
  return {
    letter: isFractional ? 'd' : 'l',
    show: (key) => ({
      label: isFractional ? doubleLabel(format, Number(key)) : (formatted(format, key) ?? String(key)),
      head: { key: isFractional ? double(Number(key)) : key, key_as_string: formatted(format, key) },
    }),
  };
}
