import { badRequest, compareText, EngineError, illegalArgument, resourceNotFound } from '../../common';
import { isObject, type JsonValue, type Output } from '../../json';
import { createParseContext } from '../../queries';
import { ACKNOWLEDGED, type Endpoint, type Reply } from '../../rest/endpoint';
import type { RestRequest } from '../../rest/request';
import { Tasks } from '../../tasks/tasks';
import { PIPELINES } from '../store';
import { checkSources, executePolicy } from './execution';
import { ENRICH_POLICIES, enrichIndicesOf, parsePolicy } from './policy';

function put(request: RestRequest): Output {
  const { cluster, parameters, task } = request;
  const name = parameters.required('name');
  const body = request.requiredJson();
  const policy = parsePolicy(body);
  if (name !== name.toLowerCase()) throw illegalArgument(`Invalid policy name [${name}], must be lowercase`);
  if (cluster.collection(ENRICH_POLICIES).get(name))
    throw badRequest('resource_already_exists_exception', `policy [${name}] already exists`);
  if (policy.query) createParseContext(cluster, task).parseQuery(policy.query);
  checkSources(cluster, name, policy);
  cluster.collection(ENRICH_POLICIES).set(name, body);
  return ACKNOWLEDGED;
}

function get({ cluster, parameters }: RestRequest): Output {
  const names = parameters.list('name');
  const found = [...cluster.collection(ENRICH_POLICIES).all].filter(([name]) => names?.includes(name) ?? true);
  const policies = found
    .sort(([left], [right]) => compareText(left, right))
    .map(([name, body]) => {
      const { type, query, indices, matchField, enrichFields } = parsePolicy(body);
      return { config: { [type]: { name, query, indices, match_field: matchField, enrich_fields: enrichFields } } };
    });
  return { policies };
}

function remove({ cluster, parameters }: RestRequest): Output {
  const name = parameters.required('name');
  if (!cluster.collection(ENRICH_POLICIES).get(name)) throw resourceNotFound(`policy [${name}] not found`);
  const users = [...cluster.collection(PIPELINES).all]
    .filter(([, pipeline]) => usesPolicy(pipeline, name))
    .map(([id]) => id);
  if (users.length > 0) {
    throw new EngineError(
      409,
      'status_exception',
      `Could not delete policy [${name}] because a pipeline is referencing it [${users.join(', ')}]`,
    );
  }
  for (const index of enrichIndicesOf(cluster, name)) cluster.removeIndex(index);
  cluster.collection(ENRICH_POLICIES).delete(name);
  return ACKNOWLEDGED;
}

function usesPolicy(value: JsonValue, name: string): boolean {
  if (!isObject(value) && !Array.isArray(value)) return false;
  const processor = isObject(value) ? value.get('enrich') : undefined;
  return (
    (isObject(processor) && processor.get('policy_name') === name) ||
    [...value.values()].some((member) => usesPolicy(member, name))
  );
}

function execute(request: RestRequest): Promise<Output | Reply> {
  const name = request.parameters.required('name');
  return request.cluster.service(Tasks).run(request, {
    action: 'policy_execution',
    description: `executing enrich policy [${name}]`,
    status: () => undefined,
    work: async (task) => {
      await executePolicy(request.cluster, name, task);
      return { status: { phase: 'COMPLETE' } };
    },
  });
}

export const enrichEndpoints: readonly Endpoint[] = [
  { name: 'enrich.put_policy', handle: put },
  { name: 'enrich.get_policy', handle: get },
  { name: 'enrich.delete_policy', handle: remove },
  { name: 'enrich.execute_policy', parameters: ['wait_for_completion'], handle: execute },
];
