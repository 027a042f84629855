import { date, decimal, NUMBER_FIELDS, number, point } from './data';
import type { Dice } from './dice';
import { query } from './queries';

const numberField = (dice: Dice) => dice.pick(...NUMBER_FIELDS);

function metric(dice: Dice): object {
  const kind = dice.pick(
    'min',
    'max',
    'sum',
    'avg',
    'stats',
    'extended_stats',
    'value_count',
    'cardinality',
    'percentiles',
  );
  return dice.oneOf<object>([
    () => ({ [kind]: { field: numberField(dice), missing: dice.option(3) } }),
    () => ({ [kind]: { field: numberField(dice) } }),
    () => ({ [dice.pick('min', 'max', 'cardinality')]: { field: dice.pick('made', 'sold') } }),
    () => ({ [dice.pick('cardinality', 'value_count')]: { field: dice.pick('tag', 'host', 'labels.colour') } }),
    () => ({ weighted_avg: { value: { field: 'weight' }, weight: { field: 'count', missing: dice.option(2) } } }),
    () => ({
      top_hits: {
        size: dice.integer(1, 3),
        sort: [dice.pick<object>({ price: 'desc' }, { made: 'asc' }, { _score: 'desc' }), 'serial'],
        _source: ['kind'],
      },
    }),
  ]);
}

function terms(dice: Dice): object {
  const field = dice.pick('tag', 'kind', 'count', 'stock', 'price', 'sold', 'host', 'labels.colour');
  const text = field === 'tag' || field === 'kind';
  const order = dice.option<object>({ _key: 'asc' }, { _key: 'desc' }, { _count: 'asc' });
  const filters = text
    ? { missing: dice.option('none'), include: dice.option('.*e.*'), exclude: dice.option('blue') }
    : {};
  return {
    terms: {
      field,
      size: dice.option(1, 3),
      shard_size: dice.option(3, 5),
      min_doc_count: dice.option(2, text ? 0 : 1),
      order,
      ...filters,
    },
  };
}

function dateHistogram(dice: Dice): object {
  const interval = dice.pick<object>(
    { calendar_interval: dice.pick('month', 'quarter', 'week', 'year') },
    { fixed_interval: dice.pick('30d', '1000h') },
  );
  const options = {
    time_zone: dice.option('Europe/Berlin', '-03:30', 'America/Sao_Paulo'),
    format: dice.option('yyyy-MM-dd'),
    offset: dice.option('+6h'),
  };
  return {
    date_histogram: { field: 'made', ...interval, ...options, min_doc_count: dice.option(1), keyed: dice.option(true) },
  };
}

function bucket(dice: Dice): object {
  const ranges = (value: () => unknown) =>
    dice.list(1, 3, () => dice.pick<object>({ from: value() }, { to: value() }, { from: value(), to: value() }));
  const bounds = dice.option({ min: -10, max: 40 });
  return dice.oneOf<object>([
    () => terms(dice),
    () => terms(dice),
    () => dateHistogram(dice),
    () => ({
      histogram: {
        field: numberField(dice),
        interval: dice.pick(2.5, 5, 10),
        offset: dice.option(1),
        min_doc_count: dice.option(1),
        extended_bounds: bounds,
      },
    }),
    () => ({
      range: {
        field: numberField(dice),
        ranges: ranges(() => dice.pick(number, decimal)(dice)),
        keyed: dice.option(true),
      },
    }),
    () => ({ date_range: { field: 'made', ranges: ranges(() => date(dice)), time_zone: dice.option('+02:00') } }),
    () => ({ filter: query(dice, 2) }),
    () => ({ filters: { filters: { one: query(dice, 2), two: query(dice, 2) }, other_bucket: dice.option(true) } }),
    () => ({ missing: { field: dice.pick('tag', 'count', 'made') } }),
    () => ({
      geo_distance: { field: 'place', origin: point(dice), unit: 'km', ranges: ranges(() => dice.integer(100, 900)) },
    }),
  ]);
}

function topLevel(dice: Dice): object {
  const source = (field: string) => ({
    [field]: { terms: { field, order: dice.option('desc'), missing_bucket: dice.option(true) } },
  });
  const parts = {
    tags: { terms: { field: 'parts.tag' }, aggs: { up: { reverse_nested: {} } } },
    sum: { sum: { field: 'parts.count' } },
  };
  return dice.pick<object>(
    {
      composite: {
        size: dice.integer(1, 8),
        sources: [source(dice.pick('tag', 'kind')), source(dice.pick('count', 'sold'))],
      },
    },
    { nested: { path: 'parts' }, aggs: parts },
    { global: {}, aggs: { inner: metric(dice) } },
    {
      terms: { field: 'kind', order: { inner: dice.pick('asc', 'desc') } },
      aggs: { inner: { [dice.pick('avg', 'max', 'sum')]: { field: 'count' } } },
    },
    {
      ...dateHistogram(dice),
      aggs: { sum: { sum: { field: 'count' } }, running: { cumulative_sum: { buckets_path: 'sum' } } },
    },
  );
}

export function aggregation(dice: Dice, depth = 0): object {
  const share = dice.fraction();
  if (depth === 0 && share < 0.15) return topLevel(dice);
  if (depth === 2 || share > 0.8 - 0.3 * depth) return metric(dice);
  return { ...bucket(dice), aggs: dice.sometimes(0.6, () => ({ inner: aggregation(dice, depth + 1) })) };
}
