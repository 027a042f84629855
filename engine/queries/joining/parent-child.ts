// has_child, has_parent and parent_id. A parent and its children share a family id, whose ordinal joins them.
import { illegalArgument, type ObjectReader } from '../../common';
import type { JsonObject } from '../../json';
import { JoinField } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { contains, intersect, NO_DOCS } from '../../store';
import { readQuery } from '../compound/simple';
import { requireExpensiveQueries } from '../expensive';
import { explained, noMatch } from '../explanations';
import { commonOptions, onField, queryReader, shardError } from '../options';
import type { BoundQuery, ParseContext, Query } from '../query';
import { BooleanQuery } from '../scoring/boolean';
import { MatchNone } from '../scoring/constant';
import { inAtLeast, scoreOf } from '../scoring/matches';
import { TermQuery } from '../scoring/term';
import { deferred, prohibited } from '../scoring/wrappers';
import { type Families, gather, readScoreMode, type ScoreMode } from './score-modes';

/** From the documents of one relation that match `query` to their relatives. */
interface Join {
  readonly field: JoinField;
  readonly parent: string;
  readonly from: string;
  readonly to: readonly string[];
  readonly query: Query;
  readonly mode: ScoreMode;
  readonly min: number;
  readonly max: number;
  readonly innerHits?: JsonObject;
}

export function parseHasChild(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('has_child', body);
  const [min, max] = [reader.integer('min_children') ?? 1, reader.integer('max_children') ?? Infinity];
  const mode = readScoreMode(reader, 'none');
  const { type, query, innerHits, onJoin } = readJoin(reader, 'type', context);
  if (min <= 0) throw illegalArgument("[has_child] requires positive 'min_children' field");
  if (max < min) throw illegalArgument("[has_child] 'max_children' is less than 'min_children'");
  return onJoin((field) => {
    const parent = field.parentOf(type);
    if (parent === undefined) return `[has_child] join field [${field.name}] doesn't hold [${type}] as a child`;
    return joinQuery({ field, parent, from: type, to: [parent], query, mode, min, max, innerHits });
  });
}

export function parseHasParent(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('has_parent', body);
  const mode = reader.boolean('score') ? 'max' : 'none';
  const { type, query, innerHits, onJoin } = readJoin(reader, 'parent_type', context);
  return onJoin((field) => {
    const to = field.relations.get(type);
    if (!to) return `[has_parent] join field [${field.name}] doesn't hold [${type}] as a parent`;
    return joinQuery({ field, parent: type, from: type, to, query, mode, min: 1, max: Infinity, innerHits });
  });
}

export function parseParentId(body: JsonObject): Query {
  const reader = queryReader('parent_id', body);
  const [type, id] = [reader.string('type'), reader.string('id')];
  const onJoin = readCommon(reader);
  return onJoin((field) => {
    const parent = type === undefined ? undefined : field.parentOf(type);
    if (type === undefined || parent === undefined) return `[parent_id] no relation found for child [${type ?? null}]`;
    if (id === undefined) throw illegalArgument("[parent_id] requires 'id' field");
    return new BooleanQuery([
      { occur: 'must', query: onField(`${field.name}#${parent}`, (family) => new TermQuery(family, id)) },
      { occur: 'filter', query: new TermQuery(field, type) },
    ]);
  });
}

/** `build` gives the query, or the reason why the mapping does not allow it. */
type OnJoin = (build: (field: JoinField) => Query | string) => Query;

function readJoin(
  reader: ObjectReader,
  typeKey: string,
  context: ParseContext,
): Pick<Join, 'query' | 'innerHits'> & { type: string; onJoin: OnJoin } {
  const type = reader.string(typeKey);
  const query = readQuery(reader, 'query', context);
  const innerHits = reader.object('inner_hits');
  const onJoin = readCommon(reader);
  if (type === undefined) throw illegalArgument(`[${reader.name}] requires '${typeKey}' field`);
  if (!query) throw illegalArgument(`[${reader.name}] requires 'query' field`);
  return { type, query, innerHits, onJoin };
}

function readCommon(reader: ObjectReader): OnJoin {
  const ignoresUnmapped = reader.boolean('ignore_unmapped');
  const finish = commonOptions(reader);
  const noField = reader.name === 'parent_id' ? 'no join field found for index' : 'no join field has been configured';
  return (build) =>
    finish(
      deferred((context) => {
        requireExpensiveQueries(context, 'joining');
        const field = JoinField.of(context.fields);
        const index = reader.name === 'parent_id' ? ` [${context.index.name}]` : '';
        const result = field ? build(field) : `[${reader.name}] ${noField}${index}`;
        if (typeof result !== 'string') return result;
        if (ignoresUnmapped) return new MatchNone();
        throw shardError(result);
      }),
    );
}

function joinQuery(join: Join): Query {
  return { bind: async (context, boost) => bindJoin(join, await join.query.bind(context, 1), context, boost) };
}

function bindJoin(join: Join, inner: BoundQuery, context: ShardContext, boost: number): BoundQuery {
  const { field, mode, min, max } = join;
  const ids = field.familyIds(context, join.parent);
  const familyOf = (doc: number): number => ids.ordinalAt(doc, 0);
  const sources = field.docsOf(context, join.from);
  const targets = inAtLeast(
    join.to.map((relation) => field.docsOf(context, relation)),
    1,
  );
  let families: Families | undefined;
  const bound: BoundQuery = {
    // What matched is in the relatives, so nothing of it is highlighted in the hit.
    children: [prohibited(inner)],
    describe: () => `LateParsingQuery: ${inner.describe()}`,
    innerHits: join.innerHits && {
      options: join.innerHits,
      defaultName: join.from,
      query: inner,
      candidates: (doc) =>
        contains(targets, doc)
          ? intersect(context.reader.postings(`${field.name}#${join.parent}`, ids.at(doc, 0)).docs, sources)
          : NO_DOCS,
    },
    async match(within) {
      families ??= gather(await inner.match(sources, mode !== 'none'), mode, ids.dictionary.terms.length, familyOf);
      const { counts, scores } = families;
      const docs = intersect(targets, within).filter(
        (doc) => counts[familyOf(doc)] >= min && counts[familyOf(doc)] <= max,
      );
      return {
        docs,
        scores: mode === 'none' ? boost : Float32Array.from(docs, (doc) => Math.fround(scores[familyOf(doc)]) * boost),
      };
    },
    async explain(doc) {
      const score = await scoreOf(bound, doc);
      return score === undefined ? noMatch('Not a match') : explained(score, `A match, join value ${ids.at(doc, 0)}`);
    },
  };
  return bound;
}
