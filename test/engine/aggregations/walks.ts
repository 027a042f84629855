// Eight walks, few enough to work every expected number out by hand.
import { TestCluster } from '../support';

const PROPERTIES = {
  trail: { type: 'keyword' },
  tags: { type: 'keyword' },
  km: { type: 'integer' },
  rating: { type: 'float' },
  day: { type: 'date' },
  wet: { type: 'boolean' },
  client: { type: 'ip' },
  start: { type: 'geo_point' },
  note: { type: 'text' },
  stops: { type: 'nested', properties: { name: { type: 'keyword' }, minutes: { type: 'integer' } } },
};

// prettier-ignore
const WALKS = [
  { trail: 'ridge', km: 12, rating: 4.5, day: '2024-01-05', wet: false, tags: ['steep', 'views'], client: '10.0.0.1', start: '10,170', note: 'windy summit path', stops: [{ name: 'hut', minutes: 30 }, { name: 'cairn', minutes: 5 }] },
  { trail: 'ridge', km: 14, rating: 3.5, day: '2024-01-20', wet: true, tags: ['steep'], client: '10.0.0.9', start: '20,-170', note: 'windy summit again', stops: [{ name: 'hut', minutes: 10 }, { name: 'hut', minutes: 20 }] },
  { trail: 'ridge', km: 10, rating: 1.1, day: '2024-01-31T23:30:00Z', wet: true, client: '10.0.1.1', note: 'windy path' },
  { trail: 'lake', km: 4, rating: 5, day: '2024-02-10', wet: false, tags: ['views'], client: '10.1.0.1', note: 'calm path' },
  { trail: 'lake', km: 6, day: '2024-04-02', wet: false, client: '2001:db8::1', note: 'calm water' },
  { trail: 'forest', km: 8, rating: 2, day: '2024-04-15', wet: true, note: 'muddy path', stops: [{ name: 'spring', minutes: 15 }] },
  { trail: 'coast', km: 20, day: '2024-04-30', wet: false, note: 'long path' },
  { km: 2, day: '2024-05-01', wet: false, note: 'short stroll' },
];

export class Walks {
  readonly cluster = new TestCluster();

  create() {
    return this.cluster.index('walks', { mappings: { properties: PROPERTIES } }, WALKS);
  }

  async all(aggs: object, query?: object) {
    return (await this.cluster.ok('POST /walks/_search', { size: 0, query, aggs })).aggregations;
  }

  async one(aggregation: object, query?: object) {
    return (await this.all({ it: aggregation }, query)).it;
  }

  /** Each bucket as `key=count`. */
  async counts(aggregation: object, query?: object) {
    return countsOf(await this.one(aggregation, query));
  }

  /** The status and the innermost reason. */
  async failure(aggs: object) {
    const { status, body } = await this.cluster.send('POST /walks/_search', { size: 0, aggs });
    let error = body.error?.failed_shards?.[0]?.reason ?? body.error;
    while (error?.caused_by) error = error.caused_by;
    return `${status} ${error?.reason}`;
  }
}

export function countsOf({ buckets }: any): string[] {
  return buckets.map((bucket: any) => `${bucket.key_as_string ?? bucket.key}=${bucket.doc_count}`);
}

export function walksForSuite() {
  const walks = new Walks();
  before(() => walks.create());
  return walks;
}
