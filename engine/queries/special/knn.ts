// The k nearest vectors of a shard, found exactly.
import { contentParseError, type EngineError, illegalArgument, ObjectReader, toDouble, wrapErrors } from '../../common';
import { isNumber, type JsonObject } from '../../json';
import { DenseVectorField, type Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { contains, intersect } from '../../store';
import { explained, noMatch } from '../explanations';
import { commonOptions, onField, requireKeys } from '../options';
import type { BoundQuery, Matches, ParseContext, Query } from '../query';
import { combine } from '../scoring/boolean';
import { scoreOf, scoresFor } from '../scoring/matches';

interface NearestSearch {
  readonly vector: Float32Array;
  readonly k: number;
  readonly filter?: Query;
  /** In the similarity's own terms: a cosine, a product, or at most this distance. */
  readonly threshold?: number;
}

const MOST_CANDIDATES = 10_000;

export function parseKnn(body: JsonObject, context: ParseContext): Query {
  const reader = new ObjectReader('knn', body);
  reader.refuse('query_vector_builder');
  if (typeof body.get('query_vector') === 'string') reader.refuse('query_vector');
  reader.accept('rescore_vector', 'visit_percentage');
  const name = reader.string('field') ?? '';
  const written = reader.array('query_vector');
  const filters = (reader.objects('filter') ?? []).map((clause) => context.parseQuery(clause));
  const k = wrapErrors(() => readCount(reader, context.hitCount ?? 10), failedToBuild);
  const threshold = reader.number('similarity');
  const finish = commonOptions(reader);
  requireKeys(body, 'field');
  if (!written?.every(isNumber))
    throw failedToBuild(illegalArgument('either [query_vector] or [query_vector_builder] must be provided'));
  const filter = filters.length > 0 ? combine('filter', filters) : undefined;
  const search = { vector: Float32Array.from(written, toDouble), k, filter, threshold };
  return finish(
    onField(name, async (field, shard) => {
      const nearest = await findNearest(checkField(field, search.vector), search, shard);
      return { bind: (_, boost) => bindNearest(nearest, k, boost) };
    }),
  );
}

function failedToBuild(cause: EngineError): EngineError {
  return contentParseError('Failed to build [knn] after last required field arrived', undefined, cause);
}

function readCount(reader: ObjectReader, otherwise: number): number {
  const [k, candidates] = [reader.integer('k'), reader.integer('num_candidates')];
  if (k !== undefined && k < 1) throw illegalArgument('[k] must be greater than 0');
  if (candidates === undefined) return k ?? otherwise;
  if (candidates > MOST_CANDIDATES) throw illegalArgument(`[num_candidates] cannot exceed [${MOST_CANDIDATES}]`);
  if (k !== undefined && candidates < k) throw illegalArgument('[num_candidates] cannot be less than [k]');
  return k ?? Math.min(otherwise, candidates);
}

function checkField(field: Field, vector: Float32Array): DenseVectorField {
  if (!(field instanceof DenseVectorField))
    throw illegalArgument('[knn] queries are only supported on [dense_vector] fields');
  if (!field.isIndexed) {
    throw illegalArgument(
      `to perform knn search on field [${field.name}], its mapping must have [index] set to [true]`,
    );
  }
  if (field.dimensions !== undefined && vector.length !== field.dimensions) {
    throw illegalArgument(
      `The query vector has a different number of dimensions [${vector.length}] than the document vectors [${field.dimensions}].`,
    );
  }
  field.checkMagnitude(vector);
  return field;
}

/** Among nested vectors, only the best of each document counts. */
async function findNearest(field: DenseVectorField, search: NearestSearch, context: ShardContext): Promise<Matches> {
  const { reader, task } = context;
  const filter = await search.filter?.bind(context, 1);
  const allowed = filter && (await filter.match(reader.rootDocs(), false)).docs;
  const candidates = intersect(reader.docsWithField(field.name), reader.docsAtPath(field.nestedPath));
  const vectors = field.vectors(context);
  const least = search.threshold === undefined ? 0 : Math.fround(scoreFor(field, Math.fround(search.threshold)));
  const best = new Map<number, { doc: number; score: number }>();
  await task.inBatches(candidates.length, (from, to) => {
    for (const doc of candidates.subarray(from, to)) {
      const root = reader.ancestor(doc);
      if (allowed && !contains(allowed, root)) continue;
      const score = Math.fround(scoreFor(field, compare(field.similarity, search.vector, vectors.at(doc, 0))));
      if (score >= least && score > (best.get(root)?.score ?? -1)) best.set(root, { doc, score });
    }
  });
  const top = [...best.values()].sort((left, right) => right.score - left.score).slice(0, search.k);
  top.sort((left, right) => left.doc - right.doc);
  return { docs: Int32Array.from(top, ({ doc }) => doc), scores: Float32Array.from(top, ({ score }) => score) };
}

function compare(similarity: string, left: Float32Array, right: Float32Array): number {
  let [product, leftSquared, rightSquared, apart] = [0, 0, 0, 0];
  for (let at = 0; at < left.length; at++) {
    product += left[at] * right[at];
    leftSquared += left[at] * left[at];
    rightSquared += right[at] * right[at];
    apart += (left[at] - right[at]) ** 2;
  }
  if (similarity === 'l2_norm') return Math.sqrt(apart);
  return similarity === 'cosine' ? product / Math.sqrt(leftSquared * rightSquared) : product;
}

function scoreFor({ similarity, elementType, dimensions = 1 }: DenseVectorField, value: number): number {
  if (similarity === 'l2_norm') return 1 / (1 + value * value);
  if (similarity === 'max_inner_product') return value < 0 ? 1 / (1 - value) : value + 1;
  if (similarity === 'dot_product' && elementType === 'byte') return 0.5 + value / (32_768 * dimensions);
  return Math.max(0, (1 + value) / 2);
}

function bindNearest(nearest: Matches, k: number, boost: number): BoundQuery {
  const bound: BoundQuery = {
    cost: nearest.docs.length,
    hidesMatches: true,
    describe: () => `DocAndScoreQuery[${k}]`,
    async match(within) {
      const docs = intersect(nearest.docs, within);
      return { docs, scores: (scoresFor(nearest, docs) as Float32Array).map((score) => score * boost) };
    },
    async explain(doc) {
      const score = await scoreOf(bound, doc);
      return score === undefined ? noMatch(`not in top ${k} docs`) : explained(score, `within top ${k} docs`);
    },
  };
  return bound;
}
