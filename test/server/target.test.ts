import assert from 'node:assert/strict';
import { fetchListings, readTargetFacts } from '../../server/target/read-target';
import { checkCompletions, checkFindings, checkFix, offered } from './support';

const mapping = (name: string, type: string) => ({ mappings: { properties: { [name]: { type } } } });
const CLUSTER: Record<string, object> = {
  '/': { version: { number: '8.9.0' } },
  '/_mapping': { books: mapping('title', 'text'), '.ds-clicks-1': mapping('page', 'keyword') },
  '/_settings': { books: { settings: { index: { analysis: { analyzer: { mine: { type: 'stop' } } } } } } },
  '/_alias': { books: { aliases: { library: {} } } },
  '/_data_stream': { data_streams: [{ name: 'clicks', indices: [{ index_name: '.ds-clicks-1' }] }] },
  '/_index_template': {
    index_templates: [{ name: 't', index_template: { index_patterns: ['t-*'], template: mapping('level', 'byte') } }],
  },
  '/_ingest/pipeline': { tidy: {} },
  '/_enrich/policy': { policies: [{ config: { match: { name: 'people' } } }] },
};

async function surroundingsOf(answers: Record<string, object>) {
  const listings = await fetchListings(async (path) =>
    answers[path] ? { status: 200, body: JSON.stringify(answers[path]) } : { status: 403, body: '{"error":{}}' },
  );
  return { variables: new Set<string>(), targets: new Map([['', readTargetFacts(listings)]]) };
}

describe('what the target teaches', () => {
  it('gives names and fields', async () => {
    const target = await surroundingsOf(CLUSTER);
    checkCompletions('GET $0', ['books', 'library', 'clicks'], [], target);
    checkCompletions('POST books/_analyze\n{"analyzer":"$0"}', ['mine'], [], target);
    checkCompletions('PUT _enrich/policy/$0', ['people'], [], target);
    assert.deepEqual(offered('GET library,clicks/_search?sort=$0', target), ['page', 'title']);
    assert.deepEqual(offered('PUT t-1\nGET t-1/_search?sort=$0', target), ['level']);
  });

  it('shows traps', async () => {
    const target = await surroundingsOf(CLUSTER);
    checkFix('PUT clicks/«_doc»/1\n{}', 'warning index-on-data-stream', '_create', target);
    checkFindings('POST books/_doc?pipeline=«other»\n{}', ['warning undefined-pipeline'], target);
    checkFindings(
      'PUT books/_mapping\n{"properties":{"title":{"type":«"keyword"»}}}',
      ['warning mapping-conflict'],
      target,
    );
  });

  it('takes a refused listing as unknown, not as empty', async () => {
    checkFindings('PUT a\n{"settings":{"lifecycle.name":"mine"}}', [], await surroundingsOf(CLUSTER));
  });

  it('is not misled by a file that has been run already', async () => {
    const target = await surroundingsOf(CLUSTER);
    const created = 'PUT books\n{"mappings":{"properties":{"year":{"type":"short"}}}}\n';
    checkFindings(`${created}GET books/_search\n{"query":{"match":{"title":"a"}}}`, [], target);
  });

  it('takes no version from another product', async () => {
    const other = await surroundingsOf({ '/': { version: { number: '2.19.0', distribution: 'opensearch' } } });
    checkFindings('GET _search\n{"knn":{"field":"a","query_vector":[1]}}', [], other);
  });
});
