import { TestCluster } from '../support';

export async function openShop(mappings: object = {}) {
  const cluster = new TestCluster({ now: () => Date.UTC(2025, 0, 15) });
  const properties = {
    name: { type: 'text' },
    tags: { type: 'keyword' },
    price: { type: 'double' },
    stock: { type: 'integer' },
    added: { type: 'date' },
    look: { type: 'dense_vector', dims: 2, index: false },
  };
  await cluster.index('shop', { mappings: { properties, ...mappings } }, [
    { name: 'Copper kettle', tags: ['metal', 'kitchen'], price: 30.5, stock: 3, added: '2024-05-06', look: [1, 0] },
    { name: 'Oak stool', tags: ['wood'], price: 12, stock: 9, added: '2024-05-11T22:00:00Z', look: [0, 2] },
    { name: 'Gift card', price: 20, added: '2024-06-03', look: [3, 4] },
  ]);
  const search = (body: object) => cluster.ok('POST /shop/_search', body);
  /** The innermost reason of a request's failure. */
  const cause = async (line: string, body: object) => {
    const { error } = (await cluster.send(line, body)).body;
    let inner = error.failed_shards?.[0].reason ?? error;
    while (inner.caused_by) inner = inner.caused_by;
    return inner.reason as string;
  };
  return { cluster, search, cause };
}

export const fieldsOf = (response: any, name: string) => response.hits.hits.map((hit: any) => hit.fields?.[name]);
