// The `script` and `script_score` queries, and the `script_score` function.
import { illegalArgument, ObjectReader } from '../common';
import { doubleToString, floatToString, javaString, type JsonObject } from '../json';
import { Holder } from '../painless/values/objects';
import { requireExpensiveQueries } from '../queries/expensive';
import { explained, noMatch } from '../queries/explanations';
import type { ScoreFunction } from '../queries/functions/score-function';
import { commonOptions, queryReader, required } from '../queries/options';
import { type BoundQuery, type Explanation, type ParseContext, type Query, scoreAt } from '../queries/query';
import { bindConstant } from '../queries/scoring/constant';
import { keepScoresFrom } from '../queries/scoring/matches';
import type { ShardContext } from '../search/shard-context';
import { parseScript, type Script } from './script';
import { compileSearchScript } from './search-scripts';

export function parseScriptQuery(body: JsonObject, { task }: ParseContext): Query {
  const reader = queryReader('script', body);
  const written = reader.value('script');
  const withOptions = commonOptions(reader);
  const script = parseScript(required(written, reader, 'script must be provided with a [script] filter'), task);
  return withOptions({
    bind(shard, boost) {
      requireExpensiveQueries(shard, 'script');
      const test = compileSearchScript(shard.cluster, script, 'filter').bind(shard);
      const query = bindConstant(`ScriptQuery(${describe(script)})`, boost, (within) =>
        shard.task.filter(within, test),
      );
      return { ...query, cost: Infinity };
    },
  });
}

export function parseScriptScoreQuery(body: JsonObject, context: ParseContext): Query {
  const reader = new ObjectReader('script_score', body);
  const [clause, written, minimum] = [reader.object('query'), reader.object('script'), reader.number('min_score')];
  const withOptions = commonOptions(reader);
  if (clause === undefined || written === undefined) {
    throw illegalArgument(`Required [${['query', 'script'].filter((key) => !body.has(key)).join(', ')}]`);
  }
  const query = reader.within('query', () => context.parseQuery(clause));
  const script = reader.within('script', () => parseScript(written, context.task));
  return withOptions({
    async bind(shard, boost) {
      requireExpensiveQueries(shard, 'script score');
      return bindScriptScore(await query.bind(shard, 1), script, shard, { boost, minimum });
    },
  });
}

export function parseScriptScoreFunction(body: JsonObject, { task }: ParseContext): ScoreFunction {
  const reader = queryReader('script_score', body);
  const written = reader.value('script');
  reader.finish();
  const script = parseScript(required(written, reader, "script_score requires 'script' field"), task);
  return {
    bind(shard) {
      const run = compileSearchScript(shard.cluster, script, 'score').bind(shard);
      const score = (doc: number, queryScore: number): number => {
        const result = run(doc, queryScore);
        if (result < 0)
          throw illegalArgument(
            `script score function must not produce negative scores, but got: [${doubleToString(result)}]`,
          );
        return result;
      };
      return { score, explain: (doc, query) => explainScore(score(doc, query.value), script, query) };
    },
  };
}

function bindScriptScore(
  inner: BoundQuery,
  script: Script,
  shard: ShardContext,
  { boost, minimum }: { boost: number; minimum: number | undefined },
): BoundQuery {
  const compiled = compileSearchScript(shard.cluster, script, 'score');
  const run = compiled.bind(shard);
  return {
    children: [inner],
    cost: minimum === undefined ? inner.cost : Infinity,
    describe: () => `script_score (${inner.describe()}, script: {${describe(script)}})`,
    async match(within, scored) {
      if (!scored && minimum === undefined) return inner.match(within, false);
      const matches = await inner.match(within, compiled.needsScores);
      const { docs } = matches;
      const scores = new Float32Array(docs.length);
      await shard.task.inBatches(docs.length, (from, to) => {
        for (let at = from; at < to; at++)
          scores[at] = checkedScore(run(docs[at], scoreAt(matches, at)), docs[at]) * boost;
      });
      return minimum === undefined ? { docs, scores } : keepScoresFrom({ docs, scores }, Math.fround(minimum));
    },
    async explain(doc) {
      const query = await inner.explain(doc);
      if (!query.matches) return query;
      const explanation = new Holder<string | undefined>('ExplanationHolder', undefined);
      const score = checkedScore(compiled.bind(shard, { explanation })(doc, query.value), doc);
      const plain = explainScore(score, script, compiled.needsScores ? query : undefined, explanation.content);
      const total =
        boost === 1
          ? plain
          : explained(Math.fround(score * boost), 'Boosted score, product of:', [explained(boost, 'boost'), plain]);
      if (minimum === undefined || total.value >= Math.fround(minimum)) return total;
      const values = `${floatToString(minimum)} but got ${floatToString(total.value)}`;
      return noMatch(`Score value is too low, expected at least ${values}`, [total]);
    },
  };
}

function checkedScore(result: number, doc: number): number {
  const score = Math.fround(result);
  if (score >= 0) return score;
  throw illegalArgument(
    `script_score script returned an invalid score [${floatToString(score)}] for doc [${doc}]. ` +
      'Must be a non-negative score!',
  );
}

function explainScore(score: number, script: Script, query: Explanation | undefined, own?: string): Explanation {
  const description = own ?? `script score function, computed with script:"${describe(script)}"`;
  return explained(Math.fround(score), description, query ? [explained(query.value, '_score: ', [query])] : []);
}

function describe({ id, source, lang, params }: Script): string {
  const kind = id === undefined ? `inline, lang='${lang}'` : "stored, lang='null'";
  const options = id === undefined ? '{}' : 'null';
  return `Script{type=${kind}, idOrCode='${id ?? source}', options=${options}, params=${javaString(params)}}`;
}
