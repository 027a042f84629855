// Unlike every other aggregation, this one analyzes `_source` again, as it does in Elasticsearch.
import { illegalArgument } from '../../common';
import { isScalar, parseJson } from '../../json';
import { type Field, TEXT_FORMAT } from '../../mapping';
import { valuesAtPath } from '../../search/source-filter';
import type { ShardContext } from '../../search/shard-context';
import { intersect } from '../../store';
import { type Aggregator, type Definition, perShard, type Slice } from '../aggregation';
import { missingMembers } from '../errors';
import { readerOf } from '../options';
import { computeEntries } from '../values/entries';
import { type Keys, keysOf } from '../values/keys';
import { readTermFilter } from './include-exclude';
import { Significance, type SignificanceSource } from './significance';
import type { TermStyle } from './term-style';

/** A run of this many tokens that was seen before is taken for copied text. */
const DUPLICATE_LENGTH = 6;
const WORDS = { format: TEXT_FORMAT, kind: 'keyword', isNumeric: false, isFractional: false } as const;
const STYLE: TermStyle = { letter: 's', show: (key) => ({ label: String(key), head: { key } }) };

interface TextOptions {
  readonly paths: readonly string[] | undefined;
  readonly dropsDuplicates: boolean;
}

export function parseSignificantText(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const significance = new Significance(reader, definition);
  const filter = readTermFilter(reader, definition.name);
  const options = {
    paths: reader.strings('source_fields'),
    dropsDuplicates: reader.boolean('filter_duplicate_text') ?? false,
  };
  const name = reader.string('field');
  reader.finish();
  if (name === undefined) throw missingMembers('field');
  const fieldOn = ({ fields }: ShardContext): Field | undefined => {
    const field = fields.get(name);
    if (!field || field.text) return field;
    throw illegalArgument(`Field [${field.name}] has no analyzer, but SignificantText requires an analyzed field`);
  };
  const terms: SignificanceSource = {
    async keys(slice) {
      const field = fieldOn(slice.shard.context);
      return field && wordsOf(field, slice, options);
    },
    accepts: perShard((context) => filter(WORDS, context)),
    hasDictionary: () => false,
    async counter({ shard: { context }, docs }) {
      const indexed = fieldOn(context)?.name ?? name;
      return (term) => intersect(context.reader.postings(indexed, String(term)).docs, docs).length;
    },
  };
  return {
    shape: 'multi-bucket',
    check(context) {
      if (fieldOn(context)) terms.accepts(context);
      return significance.check(context);
    },
    run: (slices) => significance.run(terms, STYLE, slices),
  };
}

async function wordsOf(field: Field, { shard, docs }: Slice, options: TextOptions): Promise<Keys<string>> {
  const { reader, fields, task } = shard.context;
  const paths = options.paths ?? fields.sourcePaths(field);
  const seenRuns = new Set<string>();
  const analyze = (text: string): string[] => {
    const words = field.text?.indexAnalyzer.analyze(text).tokens.map(({ term }) => term) ?? [];
    return options.dropsDuplicates ? withoutSeenRuns(words, seenRuns) : words;
  };
  const wordsOfDoc = (doc: number): string[] => {
    const source = parseJson(reader.stored(doc).source);
    return paths
      .flatMap((path) => valuesAtPath(source, path))
      .flat()
      .filter(isScalar)
      .flatMap((text) => analyze(String(text)));
  };
  return keysOf(await computeEntries(docs, wordsOfDoc, task));
}

function withoutSeenRuns(words: readonly string[], seenRuns: Set<string>): string[] {
  const isCopied = new Uint8Array(words.length);
  for (let from = 0; from + DUPLICATE_LENGTH <= words.length; from++) {
    const run = words.slice(from, from + DUPLICATE_LENGTH).join('\0');
    if (seenRuns.has(run)) isCopied.fill(1, from, from + DUPLICATE_LENGTH);
    seenRuns.add(run);
  }
  return words.filter((_, at) => !isCopied[at]);
}
