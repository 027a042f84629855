import { illegalArgument, toDouble } from '../../common';
import type { ColumnValue } from '../../mapping';
import { type Aggregator, type Definition, perShard } from '../aggregation';
import { readerOf, readPositive } from '../options';
import { TERM_KINDS } from '../values/kinds';
import { finishWithSource } from '../values/source';
import { toBucket } from './bucket';
import { Drafts, Groups } from './groups';
import { readTermFilter } from './include-exclude';
import { compareKeys } from './order';
import { termStyle } from './term-style';

const HIGHEST_COUNT = 100;

/** Exact, where Elasticsearch may miss a few rare terms among very many. */
export function parseRareTerms(definition: Definition): Aggregator {
  const { name } = definition;
  const reader = readerOf(definition);
  const most = readPositive(reader, 'max_doc_count', 'max_doc_count', name) ?? 1;
  reader.within('max_doc_count', () => {
    if (most > HIGHEST_COUNT)
      throw illegalArgument(`[max_doc_count] must be smaller than ${HIGHEST_COUNT} in [${name}]`);
  });
  reader.converted('precision', (value) => {
    if (toDouble(value) < 0.00001) throw illegalArgument('[precision] must be greater than 0.00001');
  });
  const filter = readTermFilter(reader, name);
  const source = finishWithSource(reader, definition, { kinds: TERM_KINDS });
  const testOn = perShard((context) =>
    source.on(context).isUnmapped ? undefined : filter(source.on(context), context),
  );
  return {
    shape: 'multi-bucket',
    needsScores: source.needsScores,
    check(context) {
      if (source.on(context).isFractional)
        throw illegalArgument('RareTerms aggregation does not support floating point fields.');
      testOn(context);
    },
    async run(slices, search) {
      const drafts = new Drafts<ColumnValue>();
      for (const slice of slices) {
        const groups = new Groups(slice, await source.of(slice).keys(slice));
        const accepts = testOn(slice.shard.context);
        drafts.add(
          groups,
          groups.ids.filter((id) => accepts?.(groups.keyOf(id)) ?? true),
        );
      }
      const { letter, show } = termStyle(source, search);
      const rare = drafts.all().filter(({ docCount }) => docCount <= most);
      search.requireRoom(rare.length);
      const buckets = rare
        .sort((left, right) => left.docCount - right.docCount || compareKeys(left.key, right.key))
        .map((draft) => toBucket(draft, show(draft.key)));
      return {
        shape: 'multi-bucket',
        typeName: source.leading(search).isUnmapped ? 'sterms' : `${letter}rareterms`,
        buckets,
      };
    },
  };
}
