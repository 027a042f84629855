// Reads a more_like_this query.
import { badRequest, illegalArgument, isPattern, ObjectReader, parsingError } from '../../common';
import { asList, isObject, isScalar, type JsonObject, type JsonValue, positionOf } from '../../json';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { commonOptions, queryReader } from '../options';
import type { Query } from '../query';
import { BooleanQuery } from '../scoring/boolean';
import { deferred } from '../scoring/wrappers';
import { idsQuery } from '../term-level/terms';
import { findAnalyzer } from '../text/field-text';
import { type Examples, type Item, type Limits, searchableFields, similarTo } from './telling-terms';

export function parseMoreLikeThis(body: JsonObject): Query {
  const reader = queryReader('mlt', body);
  const [like, unlike] = ['like', 'unlike'].map((key) => readExamples(reader.value(key)));
  const names = reader.array('fields')?.map(String);
  const limits = readLimits(reader);
  const analyzerName = reader.string('analyzer');
  const includes = reader.boolean('include');
  const strict = reader.boolean('fail_on_unsupported_field') ?? true;
  const finish = commonOptions(reader);
  if (like.texts.length + like.items.length === 0)
    throw parsingError("more_like_this requires 'like' to be specified", positionOf(body));
  if (names?.length === 0) throw parsingError("more_like_this requires 'fields' to be non-empty", positionOf(body));
  return finish(
    deferred((context) => {
      const fields = names ? namedFields(names, strict, context) : defaultFields(like, context);
      const analyzer = findAnalyzer(context, analyzerName, 'more_like_this');
      const query = similarTo(like, unlike, { fields, analyzer, limits, context });
      const excluded = includes ? [] : like.items.flatMap(({ id }) => id ?? []);
      return new BooleanQuery([
        { occur: 'should', query },
        { occur: 'must_not', query: idsQuery(excluded) },
      ]);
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
  const item = {
    index: reader.string('_index'),
    id: reader.string('_id'),
    routing: reader.string('routing'),
    doc: reader.object('doc'),
  };
  const unknown = [...body.keys()].find((key) => !reader.knownKeys.has(key));
  const fail = (problem: string): Error =>
    badRequest('parse_exception', `failed to parse More Like This item. ${problem}`);
  if (unknown !== undefined) throw fail(`unknown field [${unknown}]`);
  if (item.id !== undefined && item.doc) throw fail('either [id] or [doc] can be specified, but not both!');
  if (item.id === undefined && !item.doc) throw fail('neither [id] nor [doc] is specified!');
  return item;
}

function namedFields(names: readonly string[], strict: boolean, { fields }: ShardContext): Field[] {
  const pattern = names.find(isPattern);
  if (pattern !== undefined) throw illegalArgument(`No analyzer configured for field ${pattern}`);
  const found = names.flatMap((name) => fields.get(name) ?? []);
  const odd = found.find((field) => !field.text);
  if (odd && strict) throw illegalArgument(`more_like_this only supports text/keyword fields: [${odd.name}]`);
  return found.filter((field) => field.text);
}

function defaultFields({ texts }: Examples, context: ShardContext): Field[] {
  const patterns = context.index.settings.list('index.query.default_field') ?? ['*'];
  if (patterns.join() === '*' && texts.length > 0) {
    throw illegalArgument(
      '[more_like_this] query cannot infer the field to analyze the free text, you should update the ' +
        '[index.query.default_field] index setting to a field that exists in the mapping or set the [fields] option in the query.',
    );
  }
  return searchableFields(patterns, context);
}
