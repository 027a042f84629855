import assert from 'node:assert/strict';
import { TestCluster } from '../support';
import { PROCESSOR_CASES } from './processor-cases';

describe('ingest processors', () => {
  const cluster = new TestCluster({ now: () => Date.UTC(2025, 5, 1) });
  const simulate = async (processors: object[], source: object, query = '') =>
    (
      await cluster.ok(`POST /_ingest/pipeline/_simulate${query}`, {
        pipeline: { processors },
        docs: [{ _source: source }],
      })
    ).docs[0];

  for (const [processor, source, expected] of PROCESSOR_CASES) {
    it(`${JSON.stringify(processor)} on ${JSON.stringify(source)}`, async () => {
      const { doc, error } = await simulate([processor], source);
      assert.deepEqual(typeof expected === 'string' ? error?.reason : doc?._source, expected);
    });
  }

  it('takes a date without a year to be of this year', async () => {
    const { doc } = await simulate([{ date: { field: 'a', formats: ['MMM d HH:mm:ss'] } }], { a: 'Mar 7 10:00:00' });
    assert.equal(doc._source['@timestamp'], '2025-03-07T10:00:00.000Z');
  });

  it('tells on_failure what failed, and goes on afterwards', async () => {
    const note = {
      set: { field: 'why', value: '{{_ingest.on_failure_processor_tag}}: {{_ingest.on_failure_message}}' },
    };
    const { doc } = await simulate(
      [{ fail: { message: 'no {{a}}', tag: 'gate', on_failure: [note] } }, { remove: { field: 'a' } }],
      { a: 1 },
    );
    assert.deepEqual(doc._source, { why: 'gate: no 1' });
  });

  it('shows each step of a verbose simulation', async () => {
    const steps = [
      { set: { field: 'b', value: 1 } },
      { drop: { if: 'ctx.b == 2' } },
      { trim: { field: 'c', ignore_failure: true } },
      { drop: {} },
      { drop: {} },
    ];
    const { processor_results: results } = await simulate(steps, {}, '?verbose');
    assert.deepEqual(
      results.map((result: any) => result.status),
      ['success', 'skipped', 'error_ignored', 'dropped'],
    );
    assert.deepEqual(results[0].doc._source, { b: 1 });
  });

  it('rejects a faulty pipeline when it is stored, and refuses a processor that it lacks', async () => {
    const failure = (processor: object) => cluster.failure('PUT /_ingest/pipeline/p', { processors: [processor] });
    assert.equal((await failure({ set: { field: 'a' } })).reason, '[value] required property is missing');
    assert.match((await failure({ trim: { field: 'a', b: 1 } })).reason, /configuration parameters \[b\]$/);
    assert.equal((await failure({ nope: {} })).reason, 'No processor type exists with name [nope]');
    assert.equal((await failure({ geoip: { field: 'a', ignore_failure: true } })).status, 501);
  });
});
