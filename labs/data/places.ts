import { Random } from '../random';
import { BOOLEAN, capitalize, DOUBLE, INTEGER, KEYWORD, sometimesMissing, TEXT } from './data-set';
import { TEXT_WITH_KEYWORD, type DataSet } from './data-set';

const CITIES = [
  { city: 'Lisbon', country: 'PT', lat: 38.72, lon: -9.14 },
  { city: 'New York', country: 'US', lat: 40.73, lon: -73.99 },
  { city: 'York', country: 'GB', lat: 53.96, lon: -1.08 },
  { city: 'Porto', country: 'PT', lat: 41.15, lon: -8.61 },
  { city: 'São Paulo', country: 'BR', lat: -23.55, lon: -46.63 },
  { city: 'Kyoto', country: 'JP', lat: 35.01, lon: 135.77 },
];
const KINDS = ['restaurant', 'cafe', 'bar', 'hotel'];
const COLOURS = ['Blue', 'Golden', 'Old', 'Little', 'Quiet', 'Copper', 'Green', 'Crooked'];
const EMBLEMS = ['Heron', 'Lantern', 'Anchor', 'Fig', 'Kettle', 'Garden', 'Compass', 'Fox'];
const CUISINES = ['Italian', 'Japanese', 'Portuguese', 'Indian', 'Mexican', 'Middle Eastern'];
const FEATURES = [
  'a roof terrace',
  'live music',
  'a quiet garden',
  'a river view',
  'music on the terrace',
  'long tables',
];

export const places: DataSet = {
  name: 'places',
  description: 'Restaurants, cafes, bars and hotels in six cities',
  sampleCount: 1500,
  properties: {
    name: TEXT_WITH_KEYWORD,
    description: TEXT,
    kind: KEYWORD,
    cuisine: KEYWORD,
    city: KEYWORD,
    country: KEYWORD,
    location: { type: 'geo_point' },
    rating: DOUBLE,
    reviews: INTEGER,
    price_level: INTEGER,
    open_late: BOOLEAN,
  },
  generate(seed, number) {
    const random = new Random(5, seed, number);
    const { city, country, lat, lon } = random.pickSkewed(CITIES);
    const kind = random.pickSkewed(KINDS);
    const rating = sometimesMissing(random, 0.12, random.integer(5, 10) / 2);
    return {
      name: `${random.pick(['The ', 'The ', 'the ', ''])}${random.pick(COLOURS)} ${random.pick(EMBLEMS)}`,
      description: `${capitalize(kind)} in ${city} with ${random.sample(FEATURES, 2).join(' and ')}.${aside(seed, number)}`,
      kind,
      cuisine: kind === 'restaurant' ? random.pickSkewed(CUISINES) : undefined,
      city,
      country,
      location: { lat: near(random, lat), lon: near(random, lon) },
      rating,
      reviews: rating === undefined ? 0 : random.chance(0.25) ? random.pick([50, 100]) : random.integer(1, 400),
      price_level: random.integer(1, 4),
      open_late: sometimesMissing(random, 0.2, random.chance(0.4)),
    };
  },
};

/** Some descriptions name another kind and city, so that a search of the text cannot pass for one of the keyword. */
function aside(seed: number, number: number): string {
  const random = new Random(6, seed, number);
  return random.chance(0.15) ? ` The owners also run a ${random.pick(KINDS)} in ${random.pick(CITIES).city}.` : '';
}

function near(random: Random, degrees: number): number {
  return (Math.round(degrees * 10_000) + random.integer(-500, 500)) / 10_000;
}
