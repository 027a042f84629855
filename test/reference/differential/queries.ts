import {
  address,
  date,
  decimal,
  KEYWORD_FIELDS,
  NUMBER_FIELDS,
  number,
  point,
  tag,
  TEXT_FIELDS,
  word,
  words,
} from './data';
import type { Dice } from './dice';

const textField = (dice: Dice) => dice.pick(...TEXT_FIELDS);
const termField = (dice: Dice) => dice.pick(...TEXT_FIELDS, ...KEYWORD_FIELDS);
const common = (dice: Dice) => ({
  boost: dice.option(0.5, 2, 3.3),
  _name: dice.sometimes(0.1, () => `q${dice.integer(0, 1e6)}`),
});
const leastMatches = (dice: Dice) => dice.option<string | number>(1, 2, -1, '50%', '2<75%');
const operator = (dice: Dice) => dice.option('and', 'or');

export function misspelt(dice: Dice) {
  const text = word(dice);
  const at = dice.integer(0, text.length - 1);
  return text.slice(0, at) + dice.pick('', 'e', 'o', text[at] + 's') + text.slice(at + 1);
}

/** A field, and a way to make values of its kind. */
function typedField(dice: Dice): [string, () => unknown] {
  return dice.pick<[string, () => unknown]>(
    [textField(dice), () => word(dice)],
    [dice.pick('tag', 'labels', 'labels.colour'), () => tag(dice)],
    ['kind', () => dice.pick('bowl', 'vase', 'jug')],
    [dice.pick(...NUMBER_FIELDS), () => dice.pick(number, decimal)(dice)],
    ['sizes', () => number(dice)],
    ['made', () => (dice.fraction() < 0.7 ? date(dice) : `${date(dice)}||${dice.pick('/M', '+1w/d', '-1M', '/y')}`)],
    ['host', () => address(dice)],
    ['sold', () => dice.pick(true, false)],
    ['unmapped', () => word(dice)],
  );
}

function queryText(dice: Dice, depth = 0): string {
  const clause = () =>
    dice.pick('', '', '', '+', '-', 'NOT ') +
    dice.oneOf([
      () => word(dice),
      () => `${textField(dice)}:${word(dice)}${dice.option('^2', '~1', '*') ?? ''}`,
      () => `"${words(dice, 2, 3)}"${dice.option('~2') ?? ''}`,
      () => `count:${dice.pick(`>${number(dice)}`, `[${number(dice)} TO *]`, `${dice.integer(0, 9)}`)}`,
      () => (depth < 1 ? `(${queryText(dice, depth + 1)})` : word(dice)),
    ]);
  return dice.list(1, 4, clause).reduce((text, next) => text + dice.pick(' ', ' ', ' AND ', ' OR ') + next);
}

function simpleText(dice: Dice) {
  const clause = () =>
    dice.pick(
      word(dice),
      `-${word(dice)}`,
      `${word(dice).slice(0, 3)}*`,
      `"${words(dice, 2, 2)}"`,
      `(${words(dice, 2, 2)})`,
    );
  return dice.list(1, 4, clause).join(dice.pick(' ', ' + ', ' | '));
}

export function textQuery(dice: Dice): object {
  const fields = dice.pick(['title', 'body'], ['title^2', 'body'], ['body', 'kind']);
  const on = (field: string, options: object) => ({ [field]: { ...options, ...common(dice) } });
  return dice.oneOf<object>([
    () => ({
      match: on(textField(dice), {
        query: words(dice, 1, 4),
        operator: operator(dice),
        minimum_should_match: leastMatches(dice),
      }),
    }),
    () => ({ match: on(textField(dice), { query: words(dice, 1, 2) }) }),
    () => ({
      match: on(textField(dice), {
        query: `${misspelt(dice)} ${word(dice)}`,
        fuzziness: dice.pick<unknown>('AUTO', 1, 2),
      }),
    }),
    () => ({ match_phrase: on(textField(dice), { query: words(dice, 2, 3), slop: dice.option(1, 2, 5) }) }),
    () => ({ match_phrase_prefix: on(textField(dice), { query: `${word(dice)} ${word(dice).slice(0, 2)}` }) }),
    () => ({ match_bool_prefix: on(textField(dice), { query: `${word(dice)} ${word(dice).slice(0, 2)}` }) }),
    () => {
      const type = dice.pick('best_fields', 'most_fields', 'cross_fields', 'phrase', 'bool_prefix');
      return {
        multi_match: {
          query: words(dice, 1, 3),
          fields,
          type,
          operator: operator(dice),
          tie_breaker: dice.option(0.3),
        },
      };
    },
    () => ({
      combined_fields: {
        query: words(dice, 1, 3),
        fields: dice.pick(['title', 'body'], ['title^2', 'body']),
        operator: operator(dice),
      },
    }),
    () => ({ query_string: { query: queryText(dice), fields, default_operator: operator(dice) } }),
    () => ({ simple_query_string: { query: simpleText(dice), fields, default_operator: operator(dice) } }),
    () => ({ prefix: on(termField(dice), { value: word(dice).slice(0, 2), case_insensitive: dice.option(true) }) }),
    () => ({ wildcard: on(termField(dice), { value: dice.pick('*ee*', 'b?ue', 'p*s', 'R*', '*') }) }),
    () => ({ regexp: on(termField(dice), { value: dice.pick('fir(e|ed|ing)', '[a-c].*', '.{3}', 'b.+s?') }) }),
    () => ({ fuzzy: on(termField(dice), { value: misspelt(dice), prefix_length: dice.option(1) }) }),
  ]);
}

function termQuery(dice: Dice): object {
  const [field, value] = typedField(dice);
  const bounds = () => ({
    [dice.pick('gt', 'gte')]: dice.sometimes(0.8, value),
    [dice.pick('lt', 'lte')]: dice.sometimes(0.6, value),
  });
  const relation = field === 'sizes' ? dice.option('within', 'contains') : undefined;
  return dice.oneOf<object>([
    () => ({ term: { [field]: { value: value(), ...common(dice) } } }),
    () => ({ terms: { [field]: dice.list(0, 4, value), ...common(dice) } }),
    () => ({
      range: { [field]: { ...bounds(), relation, time_zone: field === 'made' ? dice.option('+05:30') : undefined } },
    }),
    () => ({ range: { [field]: bounds() } }),
    () => ({ exists: { field } }),
    () => ({ ids: { values: dice.list(1, 6, () => String(dice.integer(1, 30))) } }),
    () => ({ geo_distance: { distance: `${dice.integer(100, 900)}km`, place: point(dice) } }),
  ]);
}

function positionalQuery(dice: Dice): object {
  const span = () => ({ span_term: { body: word(dice) } });
  const rule = () => ({ match: { query: words(dice, 1, 2), max_gaps: dice.option(0, 3), ordered: dice.option(true) } });
  return dice.oneOf<object>([
    () => ({
      span_near: { clauses: dice.list(2, 3, span), slop: dice.integer(0, 6), in_order: dice.pick(true, false) },
    }),
    () => ({ span_first: { match: span(), end: dice.integer(1, 8) } }),
    () => ({ intervals: { body: { [dice.pick('all_of', 'any_of')]: { intervals: dice.list(1, 2, rule) } } } }),
  ]);
}

export function nestedQuery(dice: Dice, innerHits?: object): object {
  const inner = dice.pick<object>(
    { match: { 'parts.note': words(dice, 1, 3) } },
    { range: { 'parts.count': { gte: number(dice) } } },
  );
  return {
    nested: {
      path: 'parts',
      query: inner,
      score_mode: dice.option('max', 'min', 'sum', 'none'),
      inner_hits: innerHits,
    },
  };
}

function scoreFunction(dice: Dice): object {
  const curve = dice.pick('gauss', 'exp', 'linear');
  const kind = dice.pick<object>(
    { field_value_factor: { field: 'count', modifier: 'square', factor: dice.option(1.5), missing: 1 } },
    { [curve]: { price: { origin: 10, scale: dice.integer(2, 20), offset: dice.option(2), decay: dice.option(0.3) } } },
    { [curve]: { place: { origin: point(dice), scale: '400km' } } },
    { weight: 2.5 },
  );
  return { filter: dice.sometimes(0.4, () => termQuery(dice)), weight: dice.option(3), ...kind };
}

function compoundQuery(dice: Dice, depth: number): object {
  const inner = () => query(dice, depth + 1);
  const clauses = (share: number) => dice.sometimes(share, () => dice.list(1, 3, inner));
  const bool = () => ({
    bool: {
      must: dice.sometimes(0.4, inner),
      should: clauses(0.7),
      filter: dice.sometimes(0.3, inner),
      must_not: dice.sometimes(0.3, inner),
      minimum_should_match: leastMatches(dice),
      ...common(dice),
    },
  });
  const modes = {
    score_mode: dice.option('sum', 'avg', 'first', 'max', 'min'),
    boost_mode: dice.option('replace', 'sum', 'avg', 'max', 'min'),
  };
  return dice.oneOf<object>([
    bool,
    bool,
    bool,
    () => ({ dis_max: { queries: dice.list(1, 3, inner), tie_breaker: dice.option(0.4) } }),
    () => ({ constant_score: { filter: inner(), ...common(dice) } }),
    () => ({ boosting: { positive: inner(), negative: inner(), negative_boost: 0.25 } }),
    () => ({
      function_score: {
        query: inner(),
        functions: dice.list(1, 2, () => scoreFunction(dice)),
        ...modes,
        max_boost: dice.option(20),
      },
    }),
  ]);
}

export function query(dice: Dice, depth = 0): object {
  const share = dice.fraction();
  if (share < 0.4 - 0.2 * depth) return compoundQuery(dice, depth);
  if (share < 0.66) return textQuery(dice);
  if (share < 0.92) return termQuery(dice);
  return share < 0.96 ? nestedQuery(dice) : positionalQuery(dice);
}
