// The compound queries that need only a few lines each.
import { illegalArgument, ObjectReader, parsingError, wrapErrors } from '../../common';
import { floatToString, type JsonObject, parseJson, positionOf } from '../../json';
import { explained } from '../explanations';
import { commonOptions, queryReader, required } from '../options';
import { type BoundQuery, type ParseContext, type Query, scoreAt } from '../query';
import { bestOf } from '../scoring/best-of';
import { constantScore, MATCH_ALL, MatchNone } from '../scoring/constant';
import { placesIn } from '../scoring/matches';
import { deferred, prohibited } from '../scoring/wrappers';

export function parseMatchAll(body: JsonObject): Query {
  const reader = new ObjectReader('match_all', body);
  const finish = wrapErrors(
    () => commonOptions(reader),
    (cause) => parsingError(cause.reason, positionOf(body), cause),
  );
  return finish(MATCH_ALL);
}

export function parseMatchNone(body: JsonObject): Query {
  return commonOptions(queryReader('match_none', body))(new MatchNone('User requested "match_none" query.'));
}

export function parseConstantScore(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('constant_score', body);
  if (Array.isArray(body.get('filter')))
    throw parsingError('unexpected token [START_ARRAY]', positionOf(body, 'filter'));
  const filter = readQuery(reader, 'filter', context);
  const finish = commonOptions(reader);
  return finish(constantScore(required(filter, reader, "[constant_score] requires a 'filter' element")));
}

export function parseDisMax(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('dis_max', body);
  const written = reader.objects('queries')?.map((clause) => context.parseQuery(clause));
  const tieBreaker = reader.number('tie_breaker') ?? 0;
  const finish = commonOptions(reader);
  const queries = required(written, reader, "[dis_max] requires 'queries' field with at least one clause");
  if (queries.length === 0) throw parsingError('[_na] query malformed, must start with start_object', positionOf(body));
  return finish(deferred(() => bestOf(queries, tieBreaker)));
}

export function parseWrapper(body: JsonObject, context: ParseContext): Query {
  const [key] = body.keys();
  if (key === undefined) throw parsingError('[wrapper] query malformed', positionOf(body));
  if (key !== 'query')
    throw parsingError(`[wrapper] query malformed, expected \`query\` but was ${key}`, positionOf(body));
  const reader = queryReader('wrapper', body);
  const text = Buffer.from(reader.string('query') ?? '', 'base64').toString();
  reader.finish();
  if (text === '') throw illegalArgument('query source text cannot be null or empty');
  return context.parseQuery(parseJson(text));
}

export function parseBoosting(body: JsonObject, context: ParseContext): Query {
  const reader = queryReader('boosting', body);
  const written = {
    positive: readQuery(reader, 'positive', context),
    negative: readQuery(reader, 'negative', context),
  };
  const factor = reader.number('negative_boost') ?? -1;
  const finish = commonOptions(reader);
  const positive = required(written.positive, reader, "[boosting] query requires 'positive' query to be set'");
  const negative = required(written.negative, reader, "[boosting] query requires 'negative' query to be set'");
  if (factor < 0) {
    throw parsingError(
      "[boosting] query requires 'negative_boost' to be set to be a positive value'",
      positionOf(body),
    );
  }
  if (positive instanceof MatchNone) return finish(positive);
  return finish({
    bind: async (shard, boost) =>
      demote(await positive.bind(shard, 1), await negative.bind(shard, 1), Math.fround(factor), boost),
  });
}

export function readQuery(reader: ObjectReader, key: string, context: ParseContext): Query | undefined {
  const clause = reader.object(key);
  return clause && reader.within(key, () => context.parseQuery(clause));
}

function demote(positive: BoundQuery, negative: BoundQuery, factor: number, boost: number): BoundQuery {
  const source = `boost(queryboost(score(${negative.describe()}))^${floatToString(factor)})`;
  const description = `FunctionScoreQuery(${positive.describe()}, scored by ${source})`;
  return {
    children: [positive, prohibited(negative)],
    cost: positive.cost,
    describe: () => description,
    async match(within, scored) {
      const matches = await positive.match(within, scored);
      if (!scored) return matches;
      const { docs } = matches;
      const factors = new Float32Array(docs.length).fill(1);
      for (const place of placesIn(docs, (await negative.match(docs, false)).docs)) factors[place] = factor;
      return { docs, scores: factors.map((each, at) => scoreAt(matches, at) * each * boost) };
    },
    async explain(doc) {
      const inner = await positive.explain(doc);
      if (!inner.matches) return inner;
      const demoted = (await negative.explain(doc)).matches;
      const reason = explained(factor, `Matched boosting query score(${negative.describe()})`);
      const score = demoted ? explained(inner.value * factor, 'product of:', [inner, reason]) : inner;
      const details = boost === 1 ? [score] : [explained(boost, 'boost'), score];
      return explained(
        score.value * boost,
        `weight(${description}), ${boost === 1 ? 'result' : 'product'} of:`,
        details,
      );
    },
  };
}
