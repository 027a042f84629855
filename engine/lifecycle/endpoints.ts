import { allDataStreams, type Cluster } from '../cluster';
import { illegalArgument, resourceNotFound } from '../common';
import { layerSettings } from '../indices/definition';
import { layersOf, templateSettings, templatesOf } from '../indices/templates/store';
import { deepEqual, objectOf, type Output } from '../json';
import { ACKNOWLEDGED, type Endpoint } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { explainPolicies, explainStreamLifecycles } from './explain';
import { parsePolicy } from './policy';
import { policyNameOf } from './progress';
import { isStopped } from './scheduler';
import { moveToStep, removePolicy, retry } from './steering';
import { findPolicy, POLICIES, policyNames, savePolicy, type StoredPolicy } from './store';

export const lifecycleEndpoints: readonly Endpoint[] = [
  { name: 'ilm.put_lifecycle', handle: putPolicy },
  { name: 'ilm.get_lifecycle', handle: getPolicies },
  { name: 'ilm.delete_lifecycle', handle: deletePolicy },
  {
    name: 'ilm.explain_lifecycle',
    parameters: ['only_errors', 'only_managed', 'expand_wildcards'],
    handle: explainPolicies,
  },
  { name: 'ilm.move_to_step', handle: moveToStep },
  { name: 'ilm.remove_policy', handle: removePolicy },
  { name: 'ilm.retry', handle: retry },
  { name: 'ilm.start', handle: ({ cluster }) => setStopped(cluster, false) },
  { name: 'ilm.stop', handle: ({ cluster }) => setStopped(cluster, true) },
  { name: 'ilm.get_status', handle: ({ cluster }) => ({ operation_mode: isStopped(cluster) ? 'STOPPED' : 'RUNNING' }) },
  { name: 'indices.explain_data_lifecycle', handle: explainStreamLifecycles },
];

function putPolicy(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const name = parameters.required('policy');
  const policy = parsePolicy(request.requiredJson());
  const problem = nameProblem(name);
  if (problem) throw illegalArgument(`invalid policy name [${name}]: ${problem}`);
  const existing = findPolicy(cluster, name);
  if (!deepEqual(existing?.policy, policy)) {
    savePolicy(cluster, name, { version: (existing?.version ?? 0) + 1, modified: cluster.now(), policy });
  }
  return ACKNOWLEDGED;
}

function nameProblem(name: string): string | undefined {
  if (name.includes(',')) return "must not contain ','";
  if (name.includes(' ')) return 'must not contain spaces';
  if (name.startsWith('_')) return "must not start with '_'";
  const bytes = Buffer.byteLength(name);
  return bytes > 255 ? `name is too long, (${bytes} > 255)` : undefined;
}

function getPolicies({ cluster, parameters }: RestRequest): Output {
  const describe = (name: string): [string, Output] => {
    const { version, modified, policy } = requirePolicy(cluster, name);
    return [
      name,
      { version, modified_date: new Date(modified).toISOString(), policy, in_use_by: usersOf(cluster, name) },
    ];
  };
  return new Map((parameters.list('policy') ?? policyNames(cluster)).map(describe));
}

function deletePolicy({ cluster, parameters }: RestRequest): Output {
  const name = parameters.required('policy');
  const { indices } = usersOf(cluster, name);
  if (indices.length > 0) {
    throw illegalArgument(
      `Cannot delete policy [${name}]. It is in use by one or more indices: [${indices.join(', ')}]`,
    );
  }
  requirePolicy(cluster, name);
  cluster.collection(POLICIES).delete(name);
  return ACKNOWLEDGED;
}

function requirePolicy(cluster: Cluster, name: string): StoredPolicy {
  const policy = findPolicy(cluster, name);
  if (!policy) throw resourceNotFound(`Lifecycle policy not found: ${name}`);
  return policy;
}

function usersOf(
  cluster: Cluster,
  policy: string,
): Record<'indices' | 'data_streams' | 'composable_templates', string[]> {
  const components = templatesOf(cluster, 'component_templates');
  const setting = 'index.lifecycle.name';
  return {
    indices: [...cluster.indices.values()].filter((index) => policyNameOf(index) === policy).map(({ name }) => name),
    data_streams: allDataStreams(cluster)
      .map(({ name }) => name)
      .filter((name) => templateSettings(cluster, name).string(setting) === policy),
    composable_templates: [...templatesOf(cluster, 'index_templates')]
      .filter(([, body]) => layerSettings(layersOf(body, components)).string(setting) === policy)
      .map(([name]) => name),
  };
}

function setStopped(cluster: Cluster, stopped: boolean): Output {
  cluster.collection('lifecycle').set('status', objectOf({ stopped }));
  return ACKNOWLEDGED;
}
