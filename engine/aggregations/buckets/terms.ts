import { illegalArgument } from '../../common';
import type { ColumnValue } from '../../mapping';
import { type Aggregator, type Definition, perShard, type Slice } from '../aggregation';
import { readerOf } from '../options';
import type { Keys } from '../values/keys';
import { TERM_KINDS } from '../values/kinds';
import { finishWithSource } from '../values/source';
import { readTermFilter } from './include-exclude';
import { termStyle } from './term-style';
import { allKeysOf, readTopTermsOptions, topTerms } from './top-terms';

export function parseTerms(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const options = readTopTermsOptions(reader, definition);
  const filter = readTermFilter(reader, definition.name);
  const hint = reader.string('execution_hint');
  const source = finishWithSource(reader, definition, { kinds: TERM_KINDS });
  const testOn = perShard((context) =>
    source.on(context).isUnmapped ? undefined : filter(source.on(context), context),
  );
  const keys = (slice: Slice): Promise<Keys<ColumnValue>> => source.of(slice).keys(slice);
  const allKeys = allKeysOf(keys);
  return {
    shape: 'multi-bucket',
    needsScores: source.needsScores,
    check(context) {
      const { isNumeric, isUnmapped } = source.on(context);
      if (!isNumeric && !isUnmapped) checkExecutionHint(hint);
      testOn(context);
      options.order.check();
    },
    run(slices, search) {
      const { letter, show } = termStyle(source, search);
      const terms = {
        typeName: `${letter}terms`,
        keys,
        allKeys,
        show,
        accepts: ({ shard }: Slice) => testOn(shard.context),
      };
      return topTerms(terms, options, slices, search);
    },
  };
}

export function checkExecutionHint(hint: string | undefined): void {
  if (hint === undefined || hint === 'map' || hint === 'global_ordinals') return;
  throw illegalArgument(`Unknown \`execution_hint\`: [${hint}], expected any of [map, global_ordinals]`);
}
