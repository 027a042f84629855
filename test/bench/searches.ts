// The searches that are timed. Words are drawn as they occur in the text, so the commonest are asked for most.
import { article, AUTHOR_COUNT, CATEGORY_COUNT, DAY_COUNT, DAY_MILLISECONDS, FIRST_DAY, type Random } from './data';

export type SearchMaker = (random: Random) => object;

const day = (number: number) => new Date(FIRST_DAY + number * DAY_MILLISECONDS).toISOString();

function phrase(random: Random) {
  const words = article(random.below(10_000)).body.split(' ');
  const start = random.below(words.length - 3);
  return words.slice(start, start + 2 + random.below(2)).join(' ');
}

/** Between half of the articles and all of them. */
const mostArticles = (random: Random) => ({ range: { views: { gte: random.below(500_000) } } });

export const SEARCHES: Record<string, SearchMaker> = {
  term: (random) => ({
    query: {
      term: random.below(2)
        ? { author: `author-${random.below(AUTHOR_COUNT)}` }
        : { category: `category-${random.below(CATEGORY_COUNT)}` },
    },
  }),
  match: (random) => ({ query: { match: { body: random.words(2 + random.below(2)).join(' ') } } }),
  phrase: (random) => ({ query: { match_phrase: { body: phrase(random) } } }),
  'bool with range': (random) => {
    const first = random.below(DAY_COUNT - 365);
    const published = { gte: day(first), lt: day(first + 30 + random.below(335)) };
    return {
      query: { bool: { must: { match: { body: random.words(2).join(' ') } }, filter: { range: { published } } } },
    };
  },
  sort: (random) => ({
    query: mostArticles(random),
    sort: { [random.below(2) ? 'published' : 'price']: random.below(2) ? 'asc' : 'desc' },
  }),
  'terms with a sub-aggregation': (random) => ({
    size: 0,
    query: mostArticles(random),
    aggs: { categories: { terms: { field: 'category' }, aggs: { price: { avg: { field: 'price' } } } } },
  }),
  date_histogram: (random) => ({
    size: 0,
    query: mostArticles(random),
    aggs: { months: { date_histogram: { field: 'published', calendar_interval: 'month' } } },
  }),
};

export const scriptSearch: SearchMaker = (random) => {
  const source = "doc['price'].value * params.weight + Math.log(2 + doc['views'].value)";
  const script = { source, params: { weight: (1 + random.below(1000)) / 1000 + 0.0005 } };
  return { query: { script_score: { query: { match_all: {} }, script } } };
};
