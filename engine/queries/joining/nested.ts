import { badRequest, illegalArgument } from '../../common';
import type { JsonObject } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import { type DocIds, filterDocs, NO_DOCS, seek } from '../../store';
import { readQuery } from '../compound/simple';
import { requireExpensiveQueries } from '../expensive';
import { explained, noMatch } from '../explanations';
import { commonOptions, queryReader } from '../options';
import type { BoundQuery, Explanation, InnerHitsSource, Matches, ParseContext, Query } from '../query';
import { MatchNone } from '../scoring/constant';
import { NO_MATCHES, scoreOf } from '../scoring/matches';
import { alone } from '../scoring/similarity';
import { gather, readScoreMode, type ScoreMode } from './score-modes';

export function parseNested(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('nested', body);
  const query = readQuery(reader, 'query', context);
  const path = reader.string('path');
  const mode = readScoreMode(reader, 'avg');
  const ignoresUnmapped = reader.boolean('ignore_unmapped');
  const innerHits = reader.object('inner_hits');
  const finish = commonOptions(reader);
  if (path === undefined) throw illegalArgument("[nested] requires 'path' field");
  if (!query) throw illegalArgument("[nested] requires 'query' field");
  return finish({
    async bind(shard, boost) {
      requireExpensiveQueries(shard, 'joining');
      if (!shard.fields.object(path)?.isNested) {
        if (ignoresUnmapped) return new MatchNone();
        throw badRequest('illegal_state_exception', `[nested] failed to find nested object under path [${path}]`);
      }
      const inner = await query.bind(shard, boost);
      // Inner hits are scored by their own query alone, without the boosts around it. Where the parent takes no
      // score from them, nothing has gathered the statistics of other shards.
      const hits = innerHits && {
        options: innerHits,
        defaultName: path,
        query: await query.bind(mode === 'none' ? alone(shard) : shard, 1),
        candidates: (doc: number) => shard.reader.descendants(doc, path),
      };
      return new BoundNested(shard, path, inner, mode, hits);
    },
  });
}

class BoundNested implements BoundQuery {
  readonly children: readonly BoundQuery[];
  readonly hidesMatches = true;

  constructor(
    private readonly context: ShardContext,
    private readonly path: string,
    private readonly inner: BoundQuery,
    private readonly mode: ScoreMode,
    readonly innerHits: InnerHitsSource | undefined,
  ) {
    this.children = [inner];
  }

  async match(within: DocIds, scored: boolean): Promise<Matches> {
    if (within.length === 0) return NO_MATCHES;
    const children = await this.inner.match(this.childrenOf(within), scored && this.mode !== 'none');
    // A block ends with its parent, so a child's parent is the first of `within` that comes after it.
    let place = 0;
    const { counts, scores } = gather(
      children,
      this.mode,
      within.length,
      (child) => (place = seek(within, child, place)),
    );
    const docs = within.filter((_, at) => counts[at] > 0);
    return { docs, scores: new Float32Array(scores.filter((_, at) => counts[at] > 0)) };
  }

  async explain(doc: number): Promise<Explanation> {
    const score = await scoreOf(this, doc);
    if (score === undefined) return noMatch('Not a match');
    const all = this.childrenOf(Int32Array.of(doc));
    const { docs } = await this.inner.match(all, false);
    const parts = await Promise.all([...docs].map((child) => this.inner.explain(child)));
    const sign = this.mode === 'min' ? -1 : 1;
    const telling = parts.reduce((best, part) => (sign * part.value > sign * best.value ? part : best));
    const mode = this.mode === 'sum' ? 'Total' : this.mode[0].toUpperCase() + this.mode.slice(1);
    const description = `Score based on ${docs.length} child docs in range from ${all[0]} to ${doc - 1}, using score mode ${mode}`;
    return explained(score, description, [telling]);
  }

  describe(): string {
    return `ToParentBlockJoinQuery (${this.inner.describe()})`;
  }

  private childrenOf(parents: DocIds): DocIds {
    const { reader } = this.context;
    const level = reader.nesting(parents[0])?.path;
    if (level !== undefined && !this.path.startsWith(`${level}.`)) return NO_DOCS;
    if (parents.length === 1) return reader.descendants(parents[0], this.path);
    const all = reader.docsAtPath(this.path);
    if (parents.length === reader.docsAtPath(level).length) return all;
    let place = 0;
    return filterDocs(all, (child) => parents[(place = seek(parents, child, place))] === reader.ancestor(child, level));
  }
}
