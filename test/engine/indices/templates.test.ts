import assert from 'node:assert/strict';
import fc from 'fast-check';
import { matchesPattern } from '../../../engine/common';
import { patternsOverlap } from '../../../engine/indices/templates/overlap';
import { TestCluster } from '../support';

const field = (name: string, type: string) => ({ properties: { [name]: { type } } });

describe('templates', () => {
  let cluster: TestCluster;
  beforeEach(() => void (cluster = new TestCluster()));

  it('layers components, the template and the request, and simulates the same', async () => {
    const first = { settings: { number_of_shards: 3, refresh_interval: '7s' }, mappings: field('size', 'long') };
    await cluster.ok('PUT _component_template/first', { template: first });
    await cluster.ok('PUT _component_template/second', { template: { mappings: field('size', 'byte') } });
    const template = { settings: { number_of_shards: 2 }, aliases: { '{index}-all': {} } };
    await cluster.ok('PUT _index_template/trees', {
      index_patterns: 'tree-*',
      composed_of: ['first', 'second'],
      template,
    });
    await cluster.ok('PUT tree-oak', { settings: { refresh_interval: '9s' } });
    const { aliases, mappings, settings } = (await cluster.ok('GET tree-oak'))['tree-oak'];
    assert.deepEqual(aliases, { 'tree-oak-all': {} });
    assert.deepEqual(mappings, field('size', 'byte'));
    assert.deepEqual([settings.index.number_of_shards, settings.index.refresh_interval], ['2', '9s']);
    const simulated = (await cluster.ok('POST _index_template/_simulate_index/tree-elm')).template;
    assert.deepEqual([simulated.mappings, simulated.settings.index.refresh_interval], [mappings, '7s']);
  });

  it('uses legacy templates in their order, and only where no index template matches', async () => {
    await cluster.ok('PUT _template/late', { index_patterns: 'tree-*', order: 2, mappings: field('size', 'byte') });
    await cluster.ok('PUT _template/early', { index_patterns: 'tree-*', order: 1, mappings: field('size', 'long') });
    const { warnings } = await cluster.send('PUT _index_template/elms', { index_patterns: 'tree-elm' });
    assert.match(warnings.join(), /will take precedence/);
    await cluster.ok('PUT tree-oak');
    await cluster.ok('PUT tree-elm');
    assert.deepEqual(await cluster.ok('GET tree-*/_mapping'), {
      'tree-elm': { mappings: {} },
      'tree-oak': { mappings: field('size', 'byte') },
    });
    const { reason } = await cluster.failure('PUT _template/third', { index_patterns: 'tree-e*' });
    assert.match(reason, /use composable templates/);
  });

  it('refuses the priority of a built-in template for its names', async () => {
    const { reason } = await cluster.failure('PUT _index_template/mine', {
      index_patterns: 'logs-web*',
      priority: 100,
    });
    assert.match(reason, /existing templates \[logs\] with patterns \(logs => \[logs-\*-\*\]\)/);
    assert.match((await cluster.failure('PUT logs-web-live')).reason, /creates data streams only/);
  });

  it('keeps a component that a template needs, and keeps it fit for that template', async () => {
    await cluster.ok('PUT _component_template/base', { template: { mappings: field('size', 'long') } });
    const mappings = { properties: { height: { type: 'alias', path: 'size' } } };
    await cluster.ok('PUT _index_template/trees', {
      index_patterns: 'tree-*',
      composed_of: 'base',
      template: { mappings },
    });
    assert.match(
      (await cluster.failure('DELETE _component_template/base')).reason,
      /still in use by index templates \[trees\]/,
    );
    assert.match(
      (await cluster.failure('PUT _component_template/base', { template: {} })).reason,
      /results in invalid/,
    );
  });

  it('finds an overlap exactly when some name fits both patterns', () => {
    const names = [''];
    for (const name of names) if (name.length < 8) names.push(`${name}a`, `${name}b`);
    const pattern = fc.string({ unit: fc.constantFrom('a', 'b', '*'), maxLength: 4 });
    const agrees = (left: string, right: string) =>
      patternsOverlap(left, right) === names.some((name) => matchesPattern(left, name) && matchesPattern(right, name));
    fc.assert(fc.property(pattern, pattern, agrees), { seed: 1, numRuns: 400 });
  });
});
