import { EngineError } from '../../common';
import { type Aggregator, type Definition, perShard } from '../aggregation';
import { readerOf } from '../options';
import { TERM_KINDS } from '../values/kinds';
import { finishWithSource } from '../values/source';
import { Groups } from './groups';
import { readTermFilter } from './include-exclude';
import { Significance, type SignificanceSource } from './significance';
import { termStyle } from './term-style';
import { checkExecutionHint } from './terms';

export function parseSignificantTerms(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const significance = new Significance(reader, definition);
  const filter = readTermFilter(reader, definition.name);
  const hint = reader.string('execution_hint');
  const source = finishWithSource(reader, definition, { kinds: TERM_KINDS, refusesScript: true });
  const terms: SignificanceSource = {
    keys: async (slice) => (source.of(slice).field ? source.of(slice).keys(slice) : undefined),
    accepts: perShard((context) => (source.on(context).isUnmapped ? undefined : filter(source.on(context), context))),
    hasDictionary: (slice) => !source.of(slice).isNumeric,
    async counter(background) {
      const groups = new Groups(background, await source.of(background).keys(background));
      const counts = new Map(groups.ids.map((id) => [groups.keyOf(id), groups.docCount(id)]));
      return (term) => counts.get(term) ?? 0;
    },
  };
  return {
    shape: 'multi-bucket',
    check(context) {
      const { isFractional, isNumeric } = source.on(context);
      if (isFractional)
        throw new EngineError(
          500,
          'unsupported_operation_exception',
          'No support for examining floating point numerics',
        );
      if (!isNumeric) checkExecutionHint(hint);
      terms.accepts(context);
      return significance.check(context);
    },
    run: (slices, search) => significance.run(terms, termStyle(source, search), slices),
  };
}
