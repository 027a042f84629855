// `rescore`: a second query that changes the scores of the first few hits of each shard.
import { illegalArgument, ObjectReader, parsingError } from '../common';
import type { JsonObject } from '../json';
import { bindQuery, type BoundQuery, type Explanation, type ParseContext, type Query, scoreAt } from '../queries';
import { seek } from '../store';
import { type Candidate, compareCandidates } from './ranking';
import type { ShardContext } from './shard-context';

const SCORE_MODES: ReadonlyMap<string, (first: number, second: number) => number> = new Map([
  ['total', (first: number, second: number) => first + second],
  ['multiply', (first, second) => first * second],
  ['avg', (first, second) => Math.fround(first + second) / 2],
  ['max', (first, second) => Math.max(first, second)],
  ['min', (first, second) => Math.min(first, second)],
]);

export interface Rescore {
  readonly windowSize: number;
  readonly query: Query;
  readonly queryWeight: number;
  readonly rescoreWeight: number;
  readonly mode: string;
}

export function parseRescore(body: JsonObject, context: ParseContext): Rescore {
  const outer = new ObjectReader('rescore', body);
  const windowSize = outer.integer('window_size') ?? 10;
  const options = outer.object('query');
  outer.refuse('learning_to_rank', 'script');
  outer.finish();
  if (!options) throw parsingError('missing rescore type');
  const reader = new ObjectReader('query', options);
  const clause = reader.object('rescore_query');
  const queryWeight = Math.fround(reader.number('query_weight') ?? 1);
  const rescoreWeight = Math.fround(reader.number('rescore_query_weight') ?? 1);
  const mode = reader.converted('score_mode', (value) => {
    const name = String(value).toLowerCase();
    if (!SCORE_MODES.has(name)) throw illegalArgument(`illegal score_mode [${value}]`);
    return name;
  });
  reader.finish();
  if (!clause) throw illegalArgument('rescore_query cannot be null');
  const query = reader.within('rescore_query', () => context.parseQuery(clause));
  return { windowSize, query, queryWeight, rescoreWeight, mode: mode ?? 'total' };
}

export class Rescorer {
  private window = new Set<number>();

  private constructor(
    private readonly options: Rescore,
    readonly query: BoundQuery,
  ) {}

  static async bind(options: Rescore, context: ShardContext): Promise<Rescorer> {
    const { settings } = context.index;
    const limit = settings.integer('index.max_rescore_window') ?? settings.integer('index.max_result_window') ?? 10_000;
    if (options.windowSize > limit) {
      throw illegalArgument(
        `Rescore window [${options.windowSize}] is too large. It must be less than [${limit}]. This prevents allocating ` +
          'massive heaps for storing the results to be rescored. This limit can be set by changing the ' +
          '[index.max_rescore_window] index level setting.',
      );
    }
    return new Rescorer(options, await bindQuery(options.query, context));
  }

  async rescore(candidates: readonly Candidate[]): Promise<Candidate[]> {
    this.window = new Set(candidates.slice(0, this.options.windowSize).map(({ doc }) => doc));
    const matches = await this.query.match(Int32Array.from(this.window).sort(), true);
    const rescored = candidates.map(({ ranking, doc, score }) => {
      const at = seek(matches.docs, doc);
      return ranking.candidate(doc, this.combine(score, matches.docs[at] === doc ? scoreAt(matches, at) : undefined));
    });
    return rescored.sort(compareCandidates);
  }

  async explain(doc: number, first: Explanation): Promise<Explanation> {
    const { queryWeight, rescoreWeight, mode } = this.options;
    const primary = weighted(first, queryWeight, 'primaryWeight');
    const second = this.window.has(doc) ? await this.query.explain(doc) : undefined;
    if (!second?.matches) return primary;
    const description = `${mode === 'total' ? 'sum' : mode === 'multiply' ? 'product' : mode} of:`;
    const details = [primary, weighted(second, rescoreWeight, 'secondaryWeight')];
    return { matches: true, value: this.combine(first.value, second.value), description, details };
  }

  private combine(first: number, second: number | undefined): number {
    const { queryWeight, rescoreWeight, mode } = this.options;
    const primary = Math.fround(first * queryWeight);
    if (second === undefined) return primary;
    return Math.fround(SCORE_MODES.get(mode)?.(primary, Math.fround(second * rescoreWeight)) ?? primary);
  }
}

function weighted(explanation: Explanation, weight: number, description: string): Explanation {
  const details = [explanation, { matches: true, value: weight, description, details: [] }];
  return { matches: true, value: explanation.value * weight, description: 'product of:', details };
}
