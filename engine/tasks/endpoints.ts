import type { Cluster } from '../cluster';
import { EngineError, illegalArgument, matchesAny, resourceNotFound, waitAtMost } from '../common';
import type { Output } from '../json';
import type { Endpoint } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { type RunningTask, Tasks } from './tasks';

function find({ cluster, parameters }: RestRequest): RunningTask {
  const id = parameters.required('task_id');
  if (!/^[^:]+:\d+$/.test(id)) throw illegalArgument(`malformed task id ${id}`);
  const task = cluster.service(Tasks).all.get(id);
  if (!task) throw resourceNotFound(`task [${id}] isn't running and hasn't stored its results`);
  return task;
}

function runningTasks({ cluster, parameters }: RestRequest): RunningTask[] {
  const actions = parameters.list('actions') ?? ['*'];
  return [...cluster.service(Tasks).all.values()].filter(
    ({ outcome, job }) => !outcome && matchesAny(actions, job.action),
  );
}

async function waitIfAsked({ parameters, task }: RestRequest, tasks: readonly RunningTask[]): Promise<void> {
  if (!parameters.boolean('wait_for_completion')) return;
  await waitAtMost(
    parameters.duration('timeout') ?? 30_000,
    task.signal,
    Promise.all(tasks.map(({ finished }) => finished)),
  );
  const late = tasks.find(({ outcome }) => !outcome);
  if (late) throw new EngineError(429, 'timeout_exception', `Timed out waiting for completion of task [${late.id}]`);
}

async function get(request: RestRequest): Promise<Output> {
  const task = find(request);
  await waitIfAsked(request, [task]);
  const { outcome } = task;
  return {
    completed: outcome !== undefined,
    task: task.describe(true),
    response: outcome?.response,
    error: outcome?.error?.describe(),
  };
}

async function list(request: RestRequest): Promise<Output> {
  const { cluster, parameters } = request;
  const tasks = runningTasks(request);
  await waitIfAsked(request, tasks);
  const described = new Map(tasks.map((task) => [task.id, task.describe(parameters.boolean('detailed') ?? false)]));
  const grouping = parameters.string('group_by') ?? 'nodes';
  if (grouping === 'nodes') return byNode(cluster, described);
  return { tasks: grouping === 'none' ? [...described.values()] : described };
}

async function cancel(request: RestRequest): Promise<Output> {
  const tasks = request.parameters.has('task_id')
    ? [find(request)].filter(({ outcome }) => !outcome)
    : runningTasks(request);
  for (const task of tasks) task.cancel();
  await waitIfAsked(request, tasks);
  return byNode(request.cluster, new Map(tasks.map((task) => [task.id, task.describe(false)])));
}

function byNode({ nodes: [{ id, name, roles }] }: Cluster, tasks: ReadonlyMap<string, Output>): Output {
  return { nodes: new Map(tasks.size === 0 ? [] : [[id, { name, roles, tasks }]]) };
}

export const taskEndpoints: readonly Endpoint[] = [
  { name: 'tasks.get', parameters: ['wait_for_completion'], handle: get },
  { name: 'tasks.list', parameters: ['actions', 'detailed', 'group_by', 'wait_for_completion'], handle: list },
  { name: 'tasks.cancel', parameters: ['actions', 'wait_for_completion'], handle: cancel },
];
