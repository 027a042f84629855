// Seeded articles of about 40 words. Word frequencies follow Zipf's law, as those of real text do.

const VOCABULARY_SIZE = 30_000;
const SYLLABLES = [...'bdfgklmnprstvz'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));
const BATCH_SIZE = 5000;

export const CATEGORY_COUNT = 50;
export const AUTHOR_COUNT = 2000;
export const FIRST_DAY = Date.UTC(2022, 0, 1);
export const DAY_COUNT = 3 * 365;
export const DAY_MILLISECONDS = 86_400_000;

export const INDEX_DEFINITION = {
  settings: { number_of_shards: 1, number_of_replicas: 0, 'requests.cache.enable': false },
  mappings: {
    properties: {
      title: { type: 'text' },
      body: { type: 'text' },
      category: { type: 'keyword' },
      author: { type: 'keyword' },
      price: { type: 'double' },
      views: { type: 'integer' },
      published: { type: 'date' },
    },
  },
};

/** A linear congruential generator whose output is mixed, so that neighbouring seeds part at once. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to 1. */
  next() {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }

  below(limit: number) {
    return Math.floor(this.next() * limit);
  }

  /** From 0 up to `limit`, each about as likely as one over its rank. */
  skewedBelow(limit: number) {
    return Math.floor((limit + 1) ** this.next()) - 1;
  }

  words(count: number) {
    return Array.from({ length: count }, () => wordOfRank(this.skewedBelow(VOCABULARY_SIZE)));
  }
}

/** The commoner a word, the shorter. */
function wordOfRank(rank: number): string {
  const last = SYLLABLES[rank % SYLLABLES.length];
  return rank < SYLLABLES.length ? `${last}n` : wordOfRank(Math.floor(rank / SYLLABLES.length) - 1) + last;
}

export function article(number: number) {
  const random = new Random(number);
  const sentence = (length: number) =>
    random
      .words(length)
      .join(' ')
      .replace(/^./, (first) => first.toUpperCase());
  return {
    title: sentence(3 + random.below(5)),
    body: Array.from({ length: 3 }, () => `${sentence(6 + random.below(12))}.`).join(' '),
    category: `category-${random.skewedBelow(CATEGORY_COUNT)}`,
    author: `author-${random.below(AUTHOR_COUNT)}`,
    price: random.below(50_000) / 100,
    views: random.below(1_000_000),
    published: new Date(FIRST_DAY + random.below(DAY_COUNT * 86_400) * 1000).toISOString(),
  };
}

/** The bodies of the `_bulk` requests that load the first `count` articles. */
export function bulkBodies(count: number) {
  return Array.from({ length: Math.ceil(count / BATCH_SIZE) }, (_, batch) => {
    let body = '';
    for (let number = batch * BATCH_SIZE; number < Math.min(count, (batch + 1) * BATCH_SIZE); number++) {
      body += `{"index":{"_id":"${number}"}}\n${JSON.stringify(article(number))}\n`;
    }
    return Buffer.from(body);
  });
}
