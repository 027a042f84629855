// Reads the span queries. Only another span query can stand inside one.
import { illegalArgument, type ObjectReader, parsingError, unsupported } from '../../common';
import { floatToString, isObject, type JsonObject, positionOf } from '../../json';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { commonOptions, fieldReader, queryReader, required } from '../options';
import type { ParseContext, Query } from '../query';
import { MatchNone } from '../scoring/constant';
import { bestTerms } from '../scoring/expansion';
import { deferred } from '../scoring/wrappers';
import type { PatternQuery } from '../term-level/patterns';
import { termFor } from '../term-level/term';
import { containedSpans, firstSpans, spansWithout } from './span-filters';
import { anySpans, bindSpans, type Gap, nearSpans, type SpanSource, termSpans } from './spans';

/** Undefined where its field is not mapped. */
type OpenSpans = (context: ShardContext) => SpanSource | undefined;

interface SpanQuery extends Query {
  readonly open: OpenSpans;
  readonly boost: number;
}

export function parseSpanTerm(body: JsonObject): Query {
  const [name, reader] = fieldReader('span_term', body, 'value');
  const value = reader.scalar('value') ?? reader.scalar('term');
  return spanQuery(reader, () => {
    if (value === undefined) throw illegalArgument('value cannot be null');
    return (context) => {
      const field = context.fields.get(name);
      return field && termSpans(context, withPositions(field), [termFor(field, value)]);
    };
  });
}

export function parseSpanMulti(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('span_multi', body);
  const clause = reader.object('match');
  const match = clause && context.parseQuery(clause);
  return spanQuery(reader, () => {
    if (clause?.has('range')) throw unsupported('a [range] query in [span_multi]');
    if (!match || !('patternFor' in match)) {
      throw parsingError(
        `[span_multi] ${match ? '[match] must be of type multi term query' : 'must have [match] multi term query clause'}`,
        positionOf(body),
      );
    }
    return (shard) => expand(match as PatternQuery, shard);
  });
}

export function parseSpanNear(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('span_near', body);
  const members = (reader.array('clauses') ?? []).map((clause) =>
    isObject(clause) && clause.has('span_gap')
      ? readGap(clause)
      : asSpans(reader, 'clauses', context.parseQuery(clause)),
  );
  const [slop, inOrder] = [reader.integer('slop') ?? 0, reader.boolean('in_order') ?? true];
  return spanQuery(reader, () => {
    if (members.length === 0) throw parsingError('span_near must include [clauses]', positionOf(body));
    return (shard) => {
      const opened = members.map((member) => (typeof member === 'function' ? member(shard) : member));
      if (!inOrder && opened.some((member) => member && 'gap' in member)) {
        throw illegalArgument('Gaps can only be added to ordered near queries');
      }
      if (!opened.every((member) => member !== undefined)) return undefined;
      const sources = inOneField(opened.filter((member): member is SpanSource => !('gap' in member)));
      return opened.length === 1 || sources.length === 0 ? sources[0] : nearSpans(opened, slop, inOrder);
    };
  });
}

export function parseSpanOr(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('span_or', body);
  const members = (reader.array('clauses') ?? []).map((clause) =>
    asSpans(reader, 'clauses', context.parseQuery(clause)),
  );
  return spanQuery(reader, () => {
    if (members.length === 0) throw parsingError('span_or must include [clauses]', positionOf(body));
    return (shard) => {
      const sources = inOneField(members.flatMap((open) => open(shard) ?? []));
      return sources.length === 0 ? undefined : anySpans(sources);
    };
  });
}

export function parseSpanFirst(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('span_first', body);
  const match = readSpans(reader, 'match', context);
  const end = reader.integer('end');
  return spanQuery(reader, () => {
    const limit = required(end, reader, 'span_first must have [end] set for it');
    if (limit < 0) throw illegalArgument('end parameter needs to be positive');
    return (shard) => {
      const source = match(shard);
      return source && firstSpans(source, limit);
    };
  });
}

export function parseSpanNot(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('span_not', body);
  const [include, exclude] = ['include', 'exclude'].map((key) => readSpans(reader, key, context));
  const [distance, before, after] = ['dist', 'pre', 'post'].map((key) => reader.integer(key));
  return spanQuery(reader, () => {
    if (distance !== undefined && (before ?? after) !== undefined) {
      throw parsingError('span_not can either use [dist] or [pre] & [post] (or none)', positionOf(body));
    }
    const [pre, post] = [before, after].map((side) => Math.max(0, distance ?? side ?? 0));
    return (shard) => {
      const [kept, excluded] = [include(shard), exclude(shard)];
      return kept && excluded ? spansWithout(inOneField([kept, excluded])[0], excluded, pre, post) : kept;
    };
  });
}

export function parseSpanContaining(body: JsonObject, context: ParseContext): Query {
  return parseContainment(queryReader('span_containing', body), 'big', context);
}

export function parseSpanWithin(body: JsonObject, context: ParseContext): Query {
  return parseContainment(queryReader('span_within', body), 'little', context);
}

export function parseSpanFieldMasking(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('span_field_masking', body);
  const query = readSpans(reader, 'query', context);
  const name = reader.string('field');
  return spanQuery(reader, () => {
    const mask = required(name, reader, 'span_field_masking must have [field] set for it');
    return (shard) => {
      const [source, field] = [query(shard), shard.fields.get(mask)];
      return (
        source && { ...source, field: field ?? source.field, description: `mask(${source.description}) as ${mask}` }
      );
    };
  });
}

function parseContainment(reader: ObjectReader, keep: 'big' | 'little', context: ParseContext): Query {
  const sides = ['big', 'little'].map((key) => readSpans(reader, key, context));
  return spanQuery(reader, () => (shard) => {
    const sources = inOneField(sides.flatMap((open) => open(shard) ?? []));
    return sources.length < 2 ? undefined : containedSpans(sources[0], sources[1], keep);
  });
}

/** `check` runs after unknown keys have been reported. */
function spanQuery(reader: ObjectReader, check: () => OpenSpans): SpanQuery {
  const finish = commonOptions(reader);
  const open = check();
  const query = finish(
    deferred((context) => {
      const source = open(context);
      return source ? { bind: (_, boost) => bindSpans(source, context, boost) } : new MatchNone('unmapped field');
    }),
  );
  return { open, boost: reader.number('boost') ?? 1, bind: (context, boost) => query.bind(context, boost) };
}

function readSpans(reader: ObjectReader, key: string, context: ParseContext): OpenSpans {
  const clause = required(reader.object(key), reader, `${reader.name} must have [${key}] span query clause`);
  return asSpans(reader, key, context.parseQuery(clause));
}

function asSpans({ name, source }: ObjectReader, key: string, query: Query): OpenSpans {
  if (!('open' in query)) throw parsingError(`${name} [${key}] must be of type span query`, positionOf(source, key));
  const { open, boost } = query as SpanQuery;
  if (boost === 1) return open;
  const reason = `${name} [${key}] as a nested span clause can't have non-default boost value [${floatToString(boost)}]`;
  throw parsingError(reason, positionOf(source, key));
}

function readGap(clause: JsonObject): Gap {
  const body = clause.get('span_gap');
  if (!isObject(body))
    throw parsingError('[span_gap] query malformed, no start_object after query name', positionOf(clause));
  return { gap: fieldReader('span_gap', body, 'width')[1].integer('width') ?? 0 };
}

function expand({ fieldName, rewrite, patternFor }: PatternQuery, context: ShardContext): SpanSource | undefined {
  const field = context.fields.get(fieldName);
  if (!field) return undefined;
  const pattern = patternFor(withPositions(field), context);
  const size = Number(/^top_terms_\D*(\d+)$/.exec(rewrite ?? '')?.[1] ?? Infinity);
  return termSpans(
    context,
    field,
    bestTerms(context, field, pattern, size).map(({ term }) => term),
  );
}

function inOneField(sources: SpanSource[]): SpanSource[] {
  if (sources.some(({ field }) => field !== sources[0].field)) throw illegalArgument('Clauses must have same field.');
  return sources;
}

function withPositions(field: Field): Field {
  if (field.text?.hasPositions) return field;
  throw illegalArgument(
    `Span term query requires position data, but field ${field.name} was indexed without position data`,
  );
}
