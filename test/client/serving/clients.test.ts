// Elastic's own JavaScript clients, with their default settings, against `eslab serve`.
import assert from 'node:assert/strict';
import { Client as Client9, HttpConnection } from '@elastic/elasticsearch';
import { Client as Client8 } from 'elasticsearch-8';
import { serve } from '../support';

const CLIENTS: [string, (node: string) => any][] = [
  ['8', (node) => new Client8({ node })],
  ['9', (node) => new Client9({ node })],
  ['9, compressing over node:http', (node) => new Client9({ node, compression: true, Connection: HttpConnection })],
];

describe('eslab serve with the official client', () => {
  let server: Awaited<ReturnType<typeof serve>>;
  before(async () => (server = await serve()));
  after(() => server.stop());

  CLIENTS.forEach(([version, create], position) =>
    describe(version, () => {
      const index = `books-${position}`;
      let client;
      before(() => (client = create(server.url)));
      after(() => client.close());

      it('connects, writes and reads', async () => {
        assert.deepEqual([await client.ping(), await client.indices.exists({ index })], [true, false]);
        assert.match((await client.info()).version.number, /^9\./);
        await client.indices.create({ index, mappings: { properties: { n: { type: 'integer' } } } });
        await client.index({ index, id: 'a/é', document: { n: -1 }, refresh: 'wait_for' });
        await client.update({ index, id: 'a/é', doc: { title: 'Café' } });
        assert.deepEqual((await client.get({ index, id: 'a/é' }))._source, { n: -1, title: 'Café' });
        assert.equal((await client.search({ index, query: { match: { title: 'café' } } })).hits.total.value, 1);
        assert.equal((await client.delete({ index, id: 'a/é' })).result, 'deleted');
      });

      it("raises Elasticsearch's errors", async () => {
        await assert.rejects(client.search({ index: 'absent' }), {
          name: 'ResponseError',
          message: /index_not_found_exception/,
        });
      });

      it('loads with the bulk helper', async () => {
        const datasource = [...Array.from({ length: 250 }, (_, n) => ({ n })), { n: 'many' }];
        const dropped: any[] = [];
        const onDocument = () => ({ index: { _index: index } });
        const options = { datasource, onDocument, flushBytes: 2000, refreshOnCompletion: true };
        const { successful } = await client.helpers.bulk({ ...options, onDrop: (drop) => dropped.push(drop.document) });
        assert.deepEqual([successful, dropped], [250, [{ n: 'many' }]]);
      });

      it('reads everything with the scroll helper', async () => {
        const seen: number[] = [];
        for await (const { n } of client.helpers.scrollDocuments({ index, size: 60, sort: 'n' })) seen.push(n);
        assert.deepEqual(seen, [...Array(250).keys()]);
      });

      it('batches with the multi-search helper, and lists with _cat', async () => {
        const batch = client.helpers.msearch({ flushInterval: 10 });
        const answers = await Promise.all([3, 4].map((n) => batch.search({ index }, { query: { term: { n } } })));
        batch.stop();
        assert.deepEqual(
          answers.map(({ documents }) => documents),
          [[{ n: 3 }], [{ n: 4 }]],
        );
        assert.deepEqual(await client.cat.indices({ index, format: 'json', h: 'docs.count' }), [
          { 'docs.count': '250' },
        ]);
        assert.equal(await client.cat.indices({ index, h: 'index' }), `${index}\n`);
      });
    }),
  );
});
