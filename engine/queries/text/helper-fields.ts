// A text field can index word pairs and word beginnings beside its words: `index_phrases`, `index_prefixes` and
// search_as_you_type. Phrases are then run on those, which changes their scores and lifts `max_expansions`.
import { type Field, TextField } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import type { Query } from '../query';
import { PhraseQuery, phraseLeaf, type Slot } from '../scoring/phrase';
import { synonymQuery } from '../scoring/synonyms';
import { TermQuery } from '../scoring/term';
import { delegateTo } from '../scoring/wrappers';
import { bindSpans, type Gap, nearSpans, type SpanSource, termSpans } from '../spans/spans';

/** Undefined when no helper field applies. */
export function phraseOnHelpers(
  field: Field,
  slots: readonly Slot[],
  slop: number,
  context: ShardContext,
): Query | undefined {
  const shingled = slop === 0 ? asShingles(field, slots, context) : undefined;
  return shingled && highlighting(new PhraseQuery(...shingled, 0), field, slots, false);
}

export function phrasePrefixOnHelpers(
  field: Field,
  slots: readonly Slot[],
  slop: number,
  context: ShardContext,
): Query | undefined {
  if (slop > 0) return undefined;
  const isTyped = field.type === 'search_as_you_type';
  const [words, parts] = (isTyped ? asShingles(field, slots, context) : undefined) ?? [field, slots];
  const { terms } = parts[parts.length - 1];
  const prefixes = prefixFieldOf(words, terms, context);
  if (!prefixes) return undefined;
  const last = terms.length === 1 ? new TermQuery(prefixes, terms[0]) : synonymQuery(prefixes, terms);
  const query: Query = { bind: (_, boost) => bindSpans(sequenceOf(words, prefixes, parts, context), context, boost) };
  return highlighting(parts.length === 1 ? last : query, field, slots, true);
}

function asShingles(field: Field, slots: readonly Slot[], { fields }: ShardContext): [Field, Slot[]] | undefined {
  if (slots.length < 2 || slots.some(({ offset, terms }, at) => offset !== at || terms.length > 1)) return undefined;
  const sizes = field.type === 'search_as_you_type' ? [4, 3, 2] : [];
  const size = sizes.find((each) => each <= slots.length && fields.get(`${field.name}._${each}gram`));
  const helper = size === undefined ? helperOf(field, '_index_phrase') : fields.get(`${field.name}._${size}gram`);
  const words = slots.map(({ terms }) => terms[0]);
  const joined = words
    .slice((size ?? 2) - 1)
    .map((_, at) => ({ offset: at, terms: [words.slice(at, at + (size ?? 2)).join(' ')] }));
  return helper && [helper, joined];
}

function prefixFieldOf(field: Field, terms: readonly string[], { fields }: ShardContext): Field | undefined {
  const fits = (min: number, max: number): boolean => terms.every(({ length }) => length >= min && length <= max);
  if (field instanceof TextField && field.prefixLengths)
    return fits(...field.prefixLengths) ? helperOf(field, '_index_prefix') : undefined;
  const root = field.type === 'search_as_you_type' ? /^(.*)\._\dgram$/.exec(field.name)?.[1] : undefined;
  return root !== undefined && fits(0, 20) ? fields.get(`${root}._index_prefix`) : undefined;
}

function helperOf(field: Field, suffix: '_index_phrase' | '_index_prefix'): Field | undefined {
  return field instanceof TextField ? field.helper(suffix) : undefined;
}

function sequenceOf(words: Field, prefixes: Field, slots: readonly Slot[], context: ShardContext): SpanSource {
  const members = slots.flatMap(({ offset, terms }, at): (SpanSource | Gap)[] => {
    const gap = at === 0 ? 0 : offset - slots[at - 1].offset - 1;
    const spans = termSpans(context, at === slots.length - 1 ? prefixes : words, terms);
    return gap > 0 ? [{ gap }, spans] : [spans];
  });
  return nearSpans(members, 0, true);
}

/** Marks the words in the field that was asked for. */
function highlighting(query: Query, field: Field, slots: readonly Slot[], endsInPrefix: boolean): Query {
  return {
    async bind(context, boost) {
      const inner = await query.bind(context, boost);
      return {
        ...delegateTo(inner),
        rewritten: inner.rewritten,
        leaves: [phraseLeaf(field, slots, 0, boost, endsInPrefix)],
      };
    },
  };
}
