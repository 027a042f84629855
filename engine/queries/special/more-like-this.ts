// Picks the most telling words of some texts and documents, and searches for them.
import { badRequest, illegalArgument, inHashOrder, ObjectReader, parsingError, unsupported } from '../../common';
import { asList, isObject, isScalar, type JsonObject, type JsonValue, positionOf } from '../../json';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { readSource, textsOf } from '../lookup';
import { withMinimumShouldMatch } from '../minimum-should-match';
import { commonOptions, queryReader } from '../options';
import type { Query } from '../query';
import { BooleanQuery, combine } from '../scoring/boolean';
import { documentFrequency } from '../scoring/similarity';
import { TermQuery } from '../scoring/term';
import { boosted, deferred } from '../scoring/wrappers';
import { idsQuery } from '../term-level/terms';
import { findAnalyzer } from '../text/field-text';

interface Item {
  readonly index?: string;
  readonly id?: string;
  readonly routing?: string;
  readonly doc?: JsonObject;
}

interface Examples {
  readonly texts: readonly string[];
  readonly items: readonly Item[];
}

interface Limits {
  readonly terms: number;
  readonly termFrequency: number;
  readonly documents: readonly [min: number, max: number];
  readonly length: readonly [min: number, max: number];
  readonly stopWords: readonly string[];
  /** 0 when all terms weigh the same. */
  readonly boost: number;
  readonly minimumShouldMatch: string;
}

export function parseMoreLikeThis(body: JsonObject): Query {
  const reader = queryReader('mlt', body);
  const [like, unlike] = ['like', 'unlike'].map((key) => readExamples(reader.value(key)));
  const names = reader.array('fields')?.map(String);
  const limits = readLimits(reader);
  const analyzerName = reader.string('analyzer');
  const includes = reader.boolean('include');
  const strict = reader.boolean('fail_on_unsupported_field') ?? true;
  const finish = commonOptions(reader);
  if (like.texts.length + like.items.length === 0) throw parsingError("more_like_this requires 'like' to be specified", positionOf(body));
  if (names?.length === 0) throw parsingError("more_like_this requires 'fields' to be non-empty", positionOf(body));
  return finish(
    deferred((context) => {
      const fields = names ? namedFields(names, strict, context) : defaultFields(like, context);
      const analyzer = findAnalyzer(context, analyzerName, 'more_like_this') ?? fields.at(0)?.text?.indexAnalyzer;
      const ofTexts = ({ texts }: Examples): string[] => texts.flatMap((text) => analyzer?.analyze(text).tokens ?? []).map(({ term }) => term);
      const ofItems = ({ items }: Examples, field: Field): string[] => items.flatMap((item) => termsOf(item, field, context));
      const search = (terms: string[], among: Field[]): Query[] => {
        const unwanted = new Set([...ofTexts(unlike), ...among.flatMap((field) => ofItems(unlike, field))]);
        return tellingTerms(terms.filter((term) => !unwanted.has(term)), among, limits, context);
      };
      const perField = fields.flatMap((field) => search(ofItems(like, field), [field]));
      const parts = [perField, search(ofTexts(like), fields)].map((terms) => combine('should', terms));
      const query = combine('should', parts.map((part) => withMinimumShouldMatch(part, limits.minimumShouldMatch)));
      const excluded = includes ? [] : like.items.flatMap(({ id, doc }) => (doc || id === undefined ? [] : id));
      return new BooleanQuery([{ occur: 'should', query }, { occur: 'must_not', query: idsQuery(excluded) }]);
    }),
  );
}

function readLimits(reader: ObjectReader): Limits {
  const terms = reader.integer('max_query_terms') ?? 25;
  if (terms <= 0) throw illegalArgument("requires 'maxQueryTerms' to be greater than 0");
  return {
    terms,
    termFrequency: reader.integer('min_term_freq') ?? 2,
    documents: [reader.integer('min_doc_freq') ?? 5, reader.integer('max_doc_freq') ?? Infinity],
    length: [reader.integer('min_word_length') ?? 0, reader.integer('max_word_length') || Infinity],
    stopWords: reader.strings('stop_words') ?? [],
    boost: reader.number('boost_terms') ?? 0,
    minimumShouldMatch: reader.string('minimum_should_match') ?? '30%',
  };
}

function readExamples(value: JsonValue | undefined): Examples {
  return { texts: asList(value).filter(isScalar).map(String), items: asList(value).filter(isObject).map(readItem) };
}

function readItem(body: JsonObject): Item {
  const reader = new ObjectReader('more_like_this', body);
  reader.refuse('fields', 'per_field_analyzer', 'version', 'version_type');
  const item = { index: reader.string('_index'), id: reader.string('_id'), routing: reader.string('routing'), doc: reader.object('doc') };
  const unknown = [...body.keys()].find((key) => !reader.knownKeys.has(key));
  const fail = (problem: string): Error => badRequest('parse_exception', `failed to parse More Like This item. ${problem}`);
  if (unknown !== undefined) throw fail(`unknown field [${unknown}]`);
  if (item.id !== undefined && item.doc) throw fail('either [id] or [doc] can be specified, but not both!');
  if (item.id === undefined && !item.doc) throw fail('neither [id] nor [doc] is specified!');
  return item;
}

function namedFields(names: readonly string[], strict: boolean, { fields }: ShardContext): Field[] {
  if (names.some((name) => name.includes('*'))) throw unsupported('field patterns in [more_like_this]');
  const found = names.flatMap((name) => fields.get(name) ?? []);
  const odd = found.find((field) => !field.text);
  if (odd && strict) throw illegalArgument(`more_like_this only supports text/keyword fields: [${odd.name}]`);
  return found.filter((field) => field.text);
}

function defaultFields({ texts }: Examples, { fields, index }: ShardContext): Field[] {
  const patterns = index.settings.list('index.query.default_field') ?? ['*'];
  if (patterns.join() === '*' && texts.length > 0) {
    throw illegalArgument(
      '[more_like_this] query cannot infer the field to analyze the free text, you should update the ' +
        '[index.query.default_field] index setting to a field that exists in the mapping or set the [fields] option in the query.',
    );
  }
  const found = patterns.flatMap((pattern) => fields.matching(pattern)).flatMap((name) => fields.get(name) ?? []);
  return [...new Set(found)].filter((field) => field.text && field.isIndexed && !field.isMetadata);
}

function termsOf({ doc, id = '', index, routing }: Item, field: Field, context: ShardContext): string[] {
  const source = doc ?? readSource(context.cluster, { index: index ?? context.index.name, id, routing });
  const texts = source ? textsOf(source, field, context.fields) : [];
  return texts.flatMap((text) => field.text?.indexAnalyzer.analyze(text).tokens ?? []).map(({ term }) => term);
}

/** Ranks by frequency times rarity. Each term is searched for in the field where it is commonest. */
function tellingTerms(terms: readonly string[], fields: readonly Field[], limits: Limits, context: ShardContext): Query[] {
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
  const best = ranked.sort((left, right) => right.score - left.score).slice(0, limits.terms).reverse();
  return best.map(({ query, score }) => boosted(query, limits.boost === 0 ? 1 : Math.fround(limits.boost * score) / best[0].score));
}
