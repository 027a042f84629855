// Speed counts only for a right answer.
import assert from 'node:assert/strict';

interface Hit {
  _id: string;
  _score: number | null;
  _source: unknown;
  sort?: unknown[];
}

export function requireSameAnswer(request: string, ours: string, theirs: string) {
  try {
    assert.deepEqual(essenceOf(ours), essenceOf(theirs));
  } catch (error) {
    throw new Error(`The answers to ${request} differ.\n${(error as Error).message}`, { cause: error });
  }
}

/** Merging segments reorders Lucene's documents, so ties may fall either way, and sums differ in the last digits. */
function essenceOf(response: string) {
  const { hits, aggregations } = JSON.parse(response, (key, value) =>
    key === 'value' && typeof value === 'number' ? Number(value.toPrecision(10)) : value,
  );
  const found: Hit[] = hits.hits;
  const rankOf = (hit: Hit) => String(hit.sort ?? hit._score);
  const ranks = found.map(rankOf);
  const aboveTheCut = found.filter((hit) => found.length === hits.total.value || rankOf(hit) !== ranks.at(-1));
  const documents = Object.fromEntries(aboveTheCut.map((hit) => [hit._id, [rankOf(hit), hit._source]]));
  return { total: hits.total, ranks, documents, aggregations };
}
