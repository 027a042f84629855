// Compares the hits of a search with the solution's.

import type { CheckOf, SearchAspect } from '../format/schema';
import { asObject, at, flatten, sameValue, valuesAt } from '../json';
import { toWireRequest } from '../../syntax';
import { parseScript, requestsOf } from '../replay/script';
import { type Checker, requireSearch } from './checker';
import { firstInversion, ranksOf } from './ranking';
import { type CapturedSearch, captureSearch, type Hit, hitsOf } from './search-capture';
import { counted, firstFault, quote, surplusAndLack } from './wording';

interface Comparison {
  readonly seen: CapturedSearch;
  readonly wanted: CapturedSearch;
  describe(hit: Hit): string;
}

const NOTHING_IN_COMMON = 'The search finds none of the right documents.';

const ASPECTS: Record<SearchAspect, (comparison: Comparison) => string | undefined> = {
  matches: compareMatches,
  order: compareOrder,
  page: comparePage,
  size: compareSize,
  total: compareTotal,
  scores: (comparison) => compareEach(comparison, 'the score', (hit) => hit._score),
  source: (comparison) => compareEach(comparison, 'the list of `_source` fields', sourceFields),
  highlighted: (comparison) => compareEach(comparison, 'the list of highlighted fields', highlightedFields),
  highlight: (comparison) => compareEach(comparison, 'the highlight', (hit) => hit.highlight),
  inner_hits: (comparison) => compareEach(comparison, 'the list of inner hits', innerHits),
};

export const searchChecker: Checker<CheckOf<'search'>, CapturedSearch> = {
  compares: true,
  needsSearch: true,
  observe: (_, scene) => requireSearch(scene),
  judge: (check, seen, wanted) => ASPECTS[check.search]({ seen, wanted, describe: describer(check.show) }),
};

/** How much a match is preferred is the learner's choice, so only the direction of each score is compared. */
export const boostedChecker: Checker<CheckOf<'boosted'>, CapturedSearch> = {
  compares: true,
  needsSearch: true,
  async observe(check, scene) {
    const search = requireSearch(scene);
    const { request } = toWireRequest(requestsOf(parseScript(check.boosted))[0].node);
    const plain = requireSearch({ ...scene, search: await captureSearch(await scene.send(request), scene.send) });
    const scores = new Map(plain.all.map((hit) => [keyOf(hit), Number(hit._score)]));
    const changeOf = (hit: Hit, before = scores.get(keyOf(hit)) ?? 0): string =>
      sameValue(hit._score, before) ? 'unchanged' : Number(hit._score) > before ? 'raised' : 'lowered';
    return { ...search, all: search.all.map((hit) => ({ ...hit, change: changeOf(hit) })) };
  },
  judge: (check, seen, wanted) =>
    compareEach({ seen, wanted, describe: describer(check.show) }, 'the score', (hit) => hit.change),
};

export const returnsChecker: Checker<CheckOf<'returns'>, CapturedSearch> = {
  compares: true,
  needsSearch: true,
  observe: (_, scene) => requireSearch(scene),
  judge: (check, seen, wanted) =>
    firstFault(check.returns, (field) => {
      if (seen.scriptFields.includes(field) && !wanted.scriptFields.includes(field)) {
        return `\`${field}\` is a script field, which queries, sorts and aggregations cannot use.`;
      }
      if (!seen.all.some((hit) => at(hit, 'fields', field))) return `No hit has \`${field}\` among its \`fields\`.`;
      return compareEach({ seen, wanted, describe: describer() }, `\`${field}\``, (hit) => at(hit, 'fields', field));
    }),
};

export const findsChecker: Checker<CheckOf<'finds'>, readonly Hit[]> = {
  needsSearch: true,
  observe: (check, scene) =>
    requireSearch(scene).all.filter(
      ({ _id: id }) => !scene.trialDocuments.has(id) || check.finds.map(String).includes(id),
    ),
  judge(check, hits) {
    const wanted = check.finds.map(String);
    const surplus = hits.filter((hit) => !wanted.includes(hit._id));
    const lacking = wanted.filter((id) => !hits.some((hit) => hit._id === id));
    const examples = {
      surplus: surplus.map((hit) => `document ${hit._id}, ${quote(hit._source)}`),
      lacking: lacking.map((id) => `document ${id}`),
    };
    return surplusAndLack('document', examples, String);
  },
};

function keyOf(hit: Hit): string {
  return `${hit._index}/${hit._id}`;
}

function describer(fields: readonly string[] = []): (hit: Hit) => string {
  return (hit) => {
    const shown = hit._source === undefined ? [] : fields;
    const values = shown.map((field) => {
      const found = field === '_index' ? [hit._index] : valuesAt(hit._source, field);
      return `${field} ${quote(found.length > 1 ? found : found[0])}`;
    });
    return `document ${hit._id}${values.length > 0 ? ` (${values.join(', ')})` : ''}`;
  };
}

function compareMatches({ seen, wanted, describe }: Comparison): string | undefined {
  if (seen.all.length === 0) return 'The search finds no documents at all.';
  const without = (hits: readonly Hit[], others: readonly Hit[]): Hit[] => {
    const keys = new Set(others.map(keyOf));
    return hits.filter((hit) => !keys.has(keyOf(hit)));
  };
  const difference = { surplus: without(seen.all, wanted.all), lacking: without(wanted.all, seen.all) };
  return surplusAndLack('document', difference, describe);
}

function ranksIn(search: CapturedSearch): Map<string, number> {
  return ranksOf(search.all.map((hit) => ({ key: keyOf(hit), sortedBy: hit.sort ?? hit._score })));
}

function compareOrder({ seen, wanted, describe }: Comparison): string | undefined {
  const ranks = ranksIn(wanted);
  const hits = seen.all.map((hit) => ({ key: keyOf(hit), hit }));
  if (new Set(hits.flatMap(({ key }) => ranks.get(key) ?? [])).size < 2) {
    return 'The search finds too few of the right documents to judge their order.';
  }
  const pair = firstInversion(hits, ranks);
  return pair && `The search puts ${describe(pair[0].hit)} before ${describe(pair[1].hit)}; it belongs after it.`;
}

function compareSize({ seen, wanted }: Comparison): string | undefined {
  if (seen.page.length === wanted.page.length) return undefined;
  return `The response holds ${counted(seen.page.length, 'hit')}, and should hold ${wanted.page.length || 'none'}.`;
}

function comparePage(comparison: Comparison): string | undefined {
  const { seen, wanted, describe } = comparison;
  const ranks = ranksIn(wanted);
  const position = seen.page.findIndex((hit, at) => {
    return at < wanted.page.length && ranks.get(keyOf(hit)) !== ranks.get(keyOf(wanted.page[at]));
  });
  if (position < 0) return compareSize(comparison);
  const rank = ranks.get(keyOf(seen.page[position]));
  const belongs = rank === undefined ? 'should not be found at all' : `is number ${rank + 1} of the whole result`;
  return `Hit ${position + 1} of the response is not the right one: ${describe(seen.page[position])} ${belongs}.`;
}

function compareTotal({ seen, wanted }: Comparison): string | undefined {
  const [total, right] = [seen, wanted].map((search) => at(search.response, 'hits', 'total'));
  return sameValue(total, right) ? undefined : `The total of hits is ${quote(total)}, and should be ${quote(right)}.`;
}

/** Judges only documents that both searches find; which ones are found is a check of its own. */
function compareEach(comparison: Comparison, what: string, valueOf: (hit: Hit) => unknown): string | undefined {
  const { seen, wanted, describe } = comparison;
  const right = new Map(wanted.all.map((hit) => [keyOf(hit), valueOf(hit)]));
  const shared = seen.all.filter((hit) => right.has(keyOf(hit)));
  if (shared.length === 0) return NOTHING_IN_COMMON;
  if (seen.page.length === 0 && wanted.page.length > 0) return 'The response holds no hits.';
  const wrong = shared.find((hit) => !sameValue(valueOf(hit), right.get(keyOf(hit))));
  if (!wrong) return undefined;
  return `In ${describe(wrong)}, ${what} is ${quote(valueOf(wrong))}, and should be ${quote(right.get(keyOf(wrong)))}.`;
}

function sourceFields(hit: Hit): string[] {
  return [...flatten(hit._source).keys()].sort();
}

function highlightedFields(hit: Hit): string[] {
  return Object.keys(asObject(hit.highlight)).sort();
}

/** Whatever the inner hits are named, and in the order of the parent's list. */
function innerHits(hit: Hit): unknown[] {
  return Object.values(asObject(hit.inner_hits))
    .flatMap(hitsOf)
    .map((inner) => ({ position: Number(at(inner, '_nested', 'offset')), highlight: inner.highlight }))
    .sort((first, second) => first.position - second.position);
}
