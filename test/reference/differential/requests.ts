import { aggregation } from './aggregations';
import { KEYWORD_FIELDS, NUMBER_FIELDS, number, point, tag, word } from './data';
import type { Dice } from './dice';
import { misspelt, nestedQuery, query, textQuery } from './queries';

export interface GeneratedRequest {
  method?: string;
  /** After the index name. */
  path: string;
  /** A string is sent as it is. */
  body?: object | string;
  /** For a follow-up question: what was written. */
  about?: string;
}

function sortKey(dice: Dice): unknown {
  const order = dice.pick('asc', 'desc');
  const mode = dice.option('min', 'max', 'avg', 'median', 'sum');
  return dice.pick<unknown>(
    { [dice.pick(...NUMBER_FIELDS)]: { order, mode, missing: dice.option<unknown>('_first', 7) } },
    {
      [dice.pick(...KEYWORD_FIELDS, 'host', 'labels.colour')]: {
        order,
        mode: dice.option('min', 'max'),
        missing: dice.option('_first'),
      },
    },
    { made: { order, format: dice.option('yyyy-MM-dd') } },
    { sold: order },
    { _score: order },
    { _geo_distance: { place: point(dice), order, unit: dice.option('km'), mode: dice.option('avg') } },
    {
      'parts.count': {
        order,
        mode,
        nested: { path: 'parts', filter: dice.option({ term: { 'parts.tag': tag(dice) } }) },
      },
    },
  );
}

function highlight(dice: Dice): object {
  return {
    fields: dice.pick<object>({ body: {} }, { body: {}, title: {} }, { '*': {} }),
    type: dice.option('plain'),
    fragment_size: dice.option(0, 20, 45, 70),
    number_of_fragments: dice.option(0, 1, 2),
    order: dice.option('score'),
    no_match_size: dice.option(10, 40),
    require_field_match: dice.sometimes(0.1, () => false),
    encoder: dice.sometimes(0.1, () => 'html'),
  };
}

function suggestion(dice: Dice): object {
  const text = dice.list(1, 3, () => dice.pick(word, misspelt)(dice)).join(' ');
  const field = dice.pick('title', 'body');
  return dice.pick<object>(
    {
      text,
      term: {
        field,
        suggest_mode: dice.option('popular', 'always'),
        sort: dice.option('frequency'),
        min_word_length: dice.option(2),
        max_term_freq: dice.option(50),
      },
    },
    {
      text,
      phrase: {
        field,
        confidence: dice.option(0),
        max_errors: dice.option(2),
        highlight: dice.option({ pre_tag: '[', post_tag: ']' }),
      },
    },
    {
      prefix: text.slice(0, dice.integer(1, 7)),
      completion: { field: 'name', fuzzy: dice.option({}), skip_duplicates: dice.option(true) },
    },
  );
}

function searchOptions(dice: Dice): object {
  const innerHits = { name: 'group', size: 2, _source: false, sort: dice.option({ price: 'asc' }) };
  const rescore = {
    rescore_query: textQuery(dice),
    query_weight: dice.option(0.5),
    score_mode: dice.option('max', 'multiply', 'avg'),
  };
  return dice.pick<object>(
    { sort: dice.list(1, 3, () => sortKey(dice)), track_scores: dice.option(true), from: dice.option(3) },
    { sort: dice.list(1, 2, () => sortKey(dice)) },
    { sort: [{ count: dice.pick('asc', 'desc') }, 'kind'], search_after: [number(dice), 'jug'] },
    {
      collapse: { field: dice.pick('kind', 'count'), inner_hits: dice.option(innerHits) },
      sort: dice.option(sortKey(dice)),
    },
    { rescore: { window_size: dice.option(3, 20), query: rescore } },
    { post_filter: query(dice, 2), aggs: { kinds: { terms: { field: 'kind' } } } },
    { min_score: dice.pick(0.45, 1.05, 2.1), track_total_hits: dice.option<unknown>(false, 5) },
    {
      fields: dice.list(1, 3, () => dice.pick('*', 'title*', 'parts.*', 'made', 'place', 'body', 'labels.colour')),
      size: 2,
    },
    { docvalue_fields: dice.list(1, 3, () => dice.pick(...NUMBER_FIELDS, 'tag', 'made', 'host', 'sold')), size: 3 },
    {
      _source: {
        includes: dice.option('p*', 'labels.maker', 'parts.tag'),
        excludes: dice.option('*.count', 'body', 'labels.*'),
      },
      size: 2,
    },
  );
}

export function searchRequest(dice: Dice): GeneratedRequest {
  const innerHits = {
    size: dice.option(1),
    sort: dice.option({ 'parts.count': 'desc' }),
    highlight: dice.option({ fields: { 'parts.note': {} } }),
  };
  const body = dice.oneOf<object>([
    () => ({ query: query(dice) }),
    () => ({ query: query(dice) }),
    () => ({ query: query(dice), size: 60 }),
    () => ({ query: dice.sometimes(0.7, () => query(dice, 1)), ...searchOptions(dice) }),
    () => ({ query: dice.sometimes(0.7, () => query(dice, 1)), ...searchOptions(dice) }),
    () => ({
      query: dice.sometimes(0.3, () => query(dice, 1)) ?? textQuery(dice),
      highlight: highlight(dice),
      size: 4,
    }),
    () => ({ query: dice.sometimes(0.4, () => query(dice, 1)), size: 0, aggs: { outer: aggregation(dice) } }),
    () => ({ query: dice.sometimes(0.4, () => query(dice, 1)), size: 0, aggs: { outer: aggregation(dice) } }),
    () => dice.pick<object>({ query: nestedQuery(dice, innerHits), size: 3 }, { suggest: { fix: suggestion(dice) } }),
  ]);
  const type = dice.sometimes(0.1, () => '&search_type=dfs_query_then_fetch') ?? '';
  // Through JSON, so that the options that were not chosen are gone before anything is shrunk.
  return { path: `/_search?request_cache=false${type}`, body: JSON.parse(JSON.stringify({ _source: false, ...body })) };
}
