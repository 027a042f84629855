// Generated indices: a mapping with varied options, and documents with few enough words that queries find them.
import type { Dice } from './dice';

export const WORDS = (
  'kiln glaze clay wheel slip potter potters pottery fire fired firing bowl bowls vase jug mug ash salt raku ' +
  'the a of and in blue green stone stoneware earth earthen'
).split(' ');
const TAGS = ['red', 'Red', 'blue', 'green', 'deep blue', 'ochre', 'öker', 'white', 'x'];

export const TEXT_FIELDS = ['title', 'body'];
export const KEYWORD_FIELDS = ['tag', 'kind', 'title.raw'];
export const NUMBER_FIELDS = ['count', 'stock', 'price', 'weight'];

export const word = (dice: Dice) => WORDS[Math.floor(dice.fraction() ** 1.6 * WORDS.length)];
export const words = (dice: Dice, fewest: number, most: number) => dice.list(fewest, most, () => word(dice)).join(' ');
export const tag = (dice: Dice) => dice.pick(...TAGS);
export const number = (dice: Dice) => dice.integer(-4, 30);
export const decimal = (dice: Dice) => dice.integer(-20, 300) / dice.pick(4, 10);
export const point = (dice: Dice) => ({ lat: dice.integer(4000, 5500) / 100, lon: dice.integer(-500, 1500) / 100 });
export const address = (dice: Dice) => `10.${dice.integer(0, 2)}.0.${dice.integer(1, 9)}`;

export function date(dice: Dice) {
  const moment = new Date(
    Date.UTC(2024, dice.integer(0, 14), dice.integer(1, 28), dice.integer(0, 23), dice.pick(0, 30)),
  );
  return moment.toISOString().slice(0, dice.pick(10, 24));
}

function sentence(dice: Dice) {
  const text = dice.list(1, 3, () => words(dice, 1, 7)).join(dice.pick(', ', ' - ', ' (3.5%) ', '-', "'s "));
  return text[0].toUpperCase() + text.slice(1) + dice.pick('. ', '. ', '. ', '! ', '? ', '.\n', '." ', '; ', '.  ');
}

function definition(dice: Dice) {
  const properties = {
    title: {
      type: 'text',
      norms: dice.option(false),
      fields: { raw: { type: 'keyword', ignore_above: dice.option(12) } },
    },
    body: {
      type: 'text',
      position_increment_gap: dice.option(0, 3),
      index_options: dice.option('offsets'),
    },
    tag: { type: 'keyword', null_value: dice.option('none'), index: dice.sometimes(0.1, () => false) },
    // Not to a field with values of its own: each start of Elasticsearch fetches the two sorts in another order.
    kind: { type: 'keyword', copy_to: dice.option('copied') },
    copied: { type: 'text' },
    count: { type: dice.pick('integer', 'short', 'long'), index: dice.sometimes(0.1, () => false) },
    stock: { type: 'long' },
    serial: { type: 'integer' },
    price: { type: dice.pick('float', 'double', 'half_float') },
    weight: { type: 'double' },
    made: { type: dice.pick('date', 'date', 'date_nanos') },
    sold: { type: 'boolean' },
    host: { type: 'ip' },
    place: { type: 'geo_point' },
    sizes: { type: 'integer_range' },
    labels: { type: 'flattened' },
    name: { type: 'completion', analyzer: 'standard' },
    parts: {
      type: 'nested',
      properties: { note: { type: 'text' }, tag: { type: 'keyword' }, count: { type: 'integer' } },
    },
  };
  // A refresh in the middle of loading would make a second segment, and phrase suggestions depend on their number.
  const settings = { number_of_shards: dice.pick(1, 1, 2, 3), number_of_replicas: 0, refresh_interval: -1 };
  return { settings, mappings: { properties } };
}

function document(dice: Dice) {
  const usually = <Value>(make: () => Value) => dice.sometimes(0.85, make);
  const oneOrMore = <Value>(make: () => Value) =>
    usually(() => dice.sometimes(0.25, () => dice.list(0, 3, make)) ?? make());
  const lowest = number(dice);
  return {
    title: usually(() => words(dice, 1, 5)),
    body: oneOrMore(() =>
      dice
        .list(1, 5, () => sentence(dice))
        .join('')
        .trim(),
    ),
    tag: oneOrMore(() => dice.sometimes(0.9, () => tag(dice)) ?? null),
    kind: usually(() => dice.pick('bowl', 'vase', 'jug', 'mug')),
    count: usually(() => number(dice)),
    stock: oneOrMore(() => number(dice)),
    price: usually(() => decimal(dice)),
    weight: oneOrMore(() => decimal(dice)),
    made: usually(() => date(dice)),
    sold: usually(() => dice.pick(true, false)),
    host: usually(() => address(dice)),
    place: oneOrMore(() => point(dice)),
    sizes: usually(() => ({ gte: lowest, lt: lowest + dice.integer(1, 9) })),
    labels: usually(() => ({ colour: tag(dice), maker: { mark: dice.option(word(dice)) } })),
    name: usually(() => ({ input: words(dice, 1, 3), weight: dice.integer(1, 100_000) })),
    parts: usually(() =>
      dice.list(0, 3, () => ({ note: words(dice, 1, 6), tag: tag(dice), count: usually(() => number(dice)) })),
    ),
  };
}

export interface Scenario {
  definition: object;
  documents: object[];
}

export function scenario(dice: Dice): Scenario {
  return {
    definition: definition(dice),
    documents: dice.list(5, 60, () => document(dice)).map((each, serial) => ({ ...each, serial })),
  };
}
