import { Random } from '../random';
import { capitalize, DATE, INTEGER, KEYWORD, momentInYear, sometimesMissing, TEXT } from './data-set';
import { TEXT_WITH_KEYWORD, type DataSet } from './data-set';

// Topics share words, so that a phrase, all words and any word each find different posts.
const TOPICS = [
  'search relevance',
  'shard allocation',
  'vector search',
  'cluster security',
  'log retention',
  'query performance',
  'cluster upgrades',
  'disk allocation',
  'snapshot storage',
  'log parsing',
  'security alerts',
  'shard sizing',
];

const TITLES: readonly ((topic: string, other: string) => string)[] = [
  (topic) => `A first look at ${topic}`,
  (topic) => `${capitalize(topic)} in practice`,
  (topic) => `What we got wrong about ${topic}`,
  (topic, other) => `From ${topic} to ${other}`,
  (topic) => `Five lessons on ${topic} from a busy year`,
  (topic, other) => `Why ${topic} depends on ${other}`,
  (topic) => `${capitalize(topic)}: a checklist`,
  (topic) => `Good practice in ${topic}`,
  (topic) => `Testing ${topic} on a small budget`,
];

const SENTENCES: readonly ((topic: string) => string)[] = [
  (topic) => `Our team spent a month on ${topic}.`,
  (topic) => `${capitalize(topic)} looked simple until traffic doubled.`,
  (topic) => `We measured ${topic} before and after the change.`,
  (topic) => `Most advice on ${topic} assumes a quiet system.`,
  (topic) => `A dashboard for ${topic} paid for itself within a week.`,
  (topic) => `The notes below cover ${topic} step by step.`,
];

const ASIDES = [
  'The allocation of each shard is decided again after a restart.',
  'One slow query can hide the performance of all the others.',
  'We keep a rolling upgrade as the last resort.',
  'A rolling cluster upgrade took the whole weekend.',
  'The upgrade was rolling along until a disk filled up.',
  'A rolling and carefully watched upgrade needs no downtime.',
  'A rolling and unplanned upgrade is a gamble.',
  'Nobody had tested the backup.',
  'Good security starts with a small cluster and few open ports.',
  'Relevance is hard to judge without real search traffic.',
  'The benchmark is included so that you can repeat it.',
];

const AUTHORS = 'amara bjorn chen dalia emeka farah goran hana ivo jun kaia luis mirela noor'.split(' ');
const CATEGORIES = ['Engineering', 'How-To', 'Operations', 'Releases', 'User Stories', 'Culture'];
const TAGS = ['beginner', 'advanced', 'cloud', 'on-premises', 'tutorial', 'benchmark', 'API', 'open source'];

export const blogs: DataSet = {
  name: 'blogs',
  description: 'Posts of a technical blog in 2025',
  sampleCount: 2000,
  properties: {
    title: TEXT_WITH_KEYWORD,
    content: TEXT,
    author: KEYWORD,
    category: KEYWORD,
    tags: KEYWORD,
    status: KEYWORD,
    published: DATE,
    views: INTEGER,
    likes: INTEGER,
    words: INTEGER,
  },
  generate(seed, number) {
    const random = new Random(1, seed, number);
    const [topic, other] = random.sample(TOPICS, 2);
    const status = random.chance(0.75) ? 'published' : random.pick(['draft', 'archived']);
    return {
      title: random.pick(TITLES)(topic, other),
      content: writeContent(random, topic),
      author: random.pickSkewed(AUTHORS),
      category: sometimesMissing(random, 0.08, random.pickSkewed(CATEGORIES)),
      tags: random.sample(TAGS, random.integer(0, 3)),
      status,
      published: status === 'draft' ? undefined : momentInYear(random),
      views: random.chance(0.3) ? random.pick([500, 1000, 2000, 5000]) : random.integer(10, 6000),
      likes: sometimesMissing(random, 0.15, random.integer(0, 60)),
      words: random.integer(6, 50) * 50,
    };
  },
};

function writeContent(random: Random, topic: string): string {
  const [opening, closing] = random.sample(SENTENCES, 2);
  return [
    opening(random.chance(0.7) ? topic : random.pick(TOPICS)),
    ...random.sample(ASIDES, random.integer(0, 2)),
    closing(random.chance(0.4) ? topic : random.pick(TOPICS)),
  ].join(' ');
}
