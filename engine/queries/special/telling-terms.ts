// Picks the most telling words of some texts and documents, and searches for them.
import type { Analyzer } from '../../analysis';
import { inHashOrder } from '../../common';
import type { JsonObject } from '../../json';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { readSource, textsOf } from '../lookup';
import { withMinimumShouldMatch } from '../minimum-should-match';
import type { Query } from '../query';
import { combine } from '../scoring/boolean';
import { documentFrequency } from '../scoring/similarity';
import { TermQuery } from '../scoring/term';
import { boosted } from '../scoring/wrappers';

export interface Item {
  readonly index?: string;
  readonly id?: string;
  readonly routing?: string;
  readonly doc?: JsonObject;
}

export interface Examples {
  readonly texts: readonly string[];
  readonly items: readonly Item[];
}

export interface Limits {
  readonly terms: number;
  readonly termFrequency: number;
  readonly documents: readonly [min: number, max: number];
  readonly length: readonly [min: number, max: number];
  readonly stopWords: readonly string[];
  /** 0 when all terms weigh the same. */
  readonly boost: number;
  readonly minimumShouldMatch: string;
}

interface Setting {
  readonly fields: readonly Field[];
  readonly analyzer?: Analyzer;
  readonly limits: Limits;
  readonly context: ShardContext;
}

/** Free text counts as text of the first field. A document given in full brings all its own fields. */
export function similarTo(like: Examples, unlike: Examples, { fields, analyzer, limits, context }: Setting): Query {
  const [first] = fields;
  const ofTexts = ({ texts }: Examples): string[] => analyzeAll(texts, analyzer ?? fields.at(0)?.text?.indexAnalyzer);
  const ofItems = ({ items }: Examples, field: Field): string[] =>
    items.filter(({ doc }) => doc ?? fields.includes(field)).flatMap((item) => termsOf(item, field, context));
  const search = (terms: string[], field: Field, among: readonly Field[]): Query[] => {
    if (terms.length === 0) return [];
    const unwanted = new Set([...(field === first ? ofTexts(unlike) : []), ...ofItems(unlike, field)]);
    return tellingTerms(
      terms.filter((term) => !unwanted.has(term)),
      among,
      limits,
      context,
    );
  };
  const byDocuments = searchableFields(['*'], context).flatMap((field) => search(ofItems(like, field), field, [field]));
  const parts = [byDocuments, search(ofTexts(like), first, fields)].map((terms) => combine('should', terms));
  return combine(
    'should',
    parts.map((part) => withMinimumShouldMatch(part, limits.minimumShouldMatch)),
  );
}

export function searchableFields(patterns: readonly string[], { fields }: ShardContext): Field[] {
  const found = patterns.flatMap((pattern) => fields.matching(pattern)).flatMap((name) => fields.get(name) ?? []);
  return [...new Set(found)].filter((field) => field.text && field.isIndexed && !field.isMetadata);
}

function analyzeAll(texts: readonly string[], analyzer: Analyzer | undefined): string[] {
  return texts.flatMap((text) => analyzer?.analyze(text).tokens ?? []).map(({ term }) => term);
}

function termsOf({ doc, id = '', index, routing }: Item, field: Field, context: ShardContext): string[] {
  const source = doc ?? readSource(context.cluster, { index: index ?? context.index.name, id, routing });
  return analyzeAll(source ? textsOf(source, field, context.fields) : [], field.text?.indexAnalyzer);
}

/** Ranks by frequency times rarity. Each term is searched for in the field where it is commonest. */
function tellingTerms(
  terms: readonly string[],
  fields: readonly Field[],
  limits: Limits,
  context: ShardContext,
): Query[] {
  const counts = new Map<string, number>();
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  const isWithin = (value: number, [min, max]: readonly [number, number]): boolean => value >= min && value <= max;
  const ranked = inHashOrder(counts.keys()).flatMap((term) => {
    const count = counts.get(term) ?? 0;
    const frequencies = fields.map((field) => documentFrequency(context, field, term));
    const documents = Math.max(0, ...frequencies);
    const usable = count >= limits.termFrequency && documents > 0 && isWithin(documents, limits.documents);
    if (!usable || !isWithin(term.length, limits.length) || limits.stopWords.includes(term)) return [];
    const rarity = Math.fround(Math.log((context.shard.liveCount + 1) / (documents + 1)) + 1);
    return { query: new TermQuery(fields[frequencies.indexOf(documents)], term), score: Math.fround(count * rarity) };
  });
  const best = ranked
    .sort((left, right) => right.score - left.score)
    .slice(0, limits.terms)
    .reverse();
  return best.map(({ query, score }) =>
    boosted(query, limits.boost === 0 ? 1 : Math.fround(limits.boost * score) / best[0].score),
  );
}
