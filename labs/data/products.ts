import { Random } from '../random';
import { BOOLEAN, capitalize, DATE, DOUBLE, INTEGER, KEYWORD, momentInYear, sometimesMissing } from './data-set';
import { TEXT, TEXT_WITH_KEYWORD, type DataSet } from './data-set';

const ARTICLES: Record<string, readonly string[]> = {
  Electronics: ['speaker', 'keyboard', 'headphones', 'desk lamp', 'monitor'],
  Kitchen: ['kettle', 'coffee grinder', 'coffee maker', 'frying pan', 'water filter'],
  Outdoor: ['tent', 'backpack', 'water bottle', 'camping lamp', 'camping stove'],
  Office: ['desk', 'chair', 'monitor stand', 'notebook'],
  Sports: ['yoga mat', 'bike light', 'running vest'],
  'Home & Garden': ['coffee table', 'floor lamp', 'planter'],
};
const STYLES = ['compact', 'portable', 'classic', 'lightweight', 'premium', 'everyday'];
const MATERIALS = ['stainless steel', 'recycled plastic', 'bamboo', 'aluminium', 'carbon steel'];
const REMARKS = [
  'Comes with a two year warranty.',
  'Portable enough for a weekend trip.',
  'Easy to clean with warm water.',
  'The steel parts have a stainless finish.',
  'A good gift for coffee lovers.',
  'Ships in recycled packaging.',
  'Lightweight and easy to store.',
];
const BRANDS = 'Alderline Brightwick Corvane Dunmoor eLumen Fjellby Greyfen Halvik iKora Junipero KESTO Lumark'.split(
  ' ',
);
const TAGS = ['sale', 'new', 'eco', 'bestseller', 'gift', 'refurbished'];

export type Product = {
  sku: string;
  name: string;
  category: string;
  price: number;
} & Record<string, unknown>;

export const products: DataSet = {
  name: 'products',
  description: 'The catalogue of a general store',
  sampleCount: 1000,
  properties: {
    sku: KEYWORD,
    name: TEXT_WITH_KEYWORD,
    description: TEXT,
    brand: KEYWORD,
    category: KEYWORD,
    tags: KEYWORD,
    price: DOUBLE,
    discount_percent: INTEGER,
    stock: INTEGER,
    rating: DOUBLE,
    discontinued: BOOLEAN,
    released: DATE,
  },
  generate: generateProduct,
};

export function generateProduct(seed: number, number: number): Product {
  const random = new Random(3, seed, number);
  const category = random.pickSkewed(Object.keys(ARTICLES));
  const article = random.pick(ARTICLES[category]);
  const remarks = random.sample(REMARKS, random.integer(1, 2));
  return {
    // Unique, and not in the order of indexing, so that sorting by it shows.
    sku: `SKU-${String((number * 7919 + seed * 1237) % 100_000).padStart(5, '0')}`,
    name: `${capitalize(random.pick(STYLES))} ${article}`,
    description: [`${capitalize(article)} made of ${random.pick(MATERIALS)}.`, ...remarks].join(' '),
    brand: random.pickSkewed(BRANDS),
    category,
    tags: random.sample(TAGS, random.integer(0, 3)),
    price: random.chance(0.35) ? random.pick([25, 50, 100, 200, 500]) : (random.integer(5, 620) * 100 - 1) / 100,
    discount_percent: sometimesMissing(random, 0.55, random.pick([5, 10, 15, 25, 50])),
    stock: random.chance(0.3) ? random.pick([0, 0, 1, 10]) : random.integer(2, 90),
    rating: sometimesMissing(random, 0.15, random.integer(4, 10) / 2),
    discontinued: sometimesMissing(random, 0.25, random.chance(0.25)),
    released: momentInYear(random),
  };
}
