import type { EngineOptions, EngineRequest, EngineResponse } from './api';
import { type Cluster, IdGenerator, Limits, MAIN_CLUSTER, World } from './cluster';
import { EngineError, resourceNotFound, Task } from './common';
import { runLifecycles } from './lifecycle/scheduler';
import { Journal } from './persistence/journal';
import { Reply } from './rest/endpoint';
import { handleLabRoute } from './rest/lab-routes';
import { render, replyToError } from './rest/render';
import { type Call, dispatch, parseQueryString } from './rest/router';

const CLUSTER_PREFIX = /^\/_eslab\/on\/([^/]+)(\/.*)?$/;

/** The embedded Elasticsearch: a request in, a response out. */
export class Engine {
  private state: { world: World; journal?: Journal };

  /** Throws, and leaves the storage untouched, if what is stored cannot be read. */
  constructor(private readonly options: EngineOptions = {}) {
    this.state = this.open();
  }

  /** Never rejects. When it resolves, what the request wrote is in the storage. */
  async handle(request: EngineRequest, signal?: AbortSignal): Promise<EngineResponse> {
    const task = new Task(signal);
    const call = toCall(request);
    const { state } = this;
    const answer = await this.answer(state.world, task, call).catch(replyToError);
    const reply = this.commit(state) ?? answer;
    const response = render(reply, call.query, [...task.warnings]);
    return call.method === 'HEAD' ? { ...response, body: '' } : response;
  }

  close(): void {
    this.commit(this.state);
    this.options.storage?.close();
  }

  private open(): Engine['state'] {
    const { now = Date.now, seed, storage } = this.options;
    const world = new World(new IdGenerator(undefined), now, new Limits(this.options));
    const journal = storage && new Journal(storage, world);
    // The length of the log is part of the seed, so that a reopened engine does not make the same ids again.
    if (seed !== undefined) world.ids = new IdGenerator(`${seed}/${journal?.recordCount ?? 0}`);
    if (!world.clusters.has(MAIN_CLUSTER)) world.addCluster(MAIN_CLUSTER);
    return { world, journal };
  }

  private async answer(world: World, task: Task, call: Call): Promise<Reply> {
    await task.pause();
    world.limits.reconsider();
    await runLifecycles(world);
    const [, name = MAIN_CLUSTER, rest] = CLUSTER_PREFIX.exec(call.path) ?? [];
    const path = CLUSTER_PREFIX.test(call.path) ? (rest ?? '/') : call.path;
    if (!path.startsWith('/_eslab/')) return dispatch(clusterNamed(world, name), task, { ...call, path });
    const body = handleLabRoute(world, { ...call, path });
    await runLifecycles(world);
    return new Reply(200, body);
  }

  /** Gives the failure, if the storage refused. Memory then goes back to what is stored, so the two never part. */
  private commit(state: Engine['state']): Reply | undefined {
    try {
      if (state !== this.state) throw new Error('another request could not be stored while this one ran');
      state.journal?.commit();
      return undefined;
    } catch (error) {
      if (state === this.state) this.state = this.open();
      const reason = `The request was undone because it could not be stored: ${(error as Error).message}`;
      return replyToError(new EngineError(507, 'storage_exception', reason));
    }
  }
}

function toCall({ method, path, body = '', accept }: EngineRequest): Call {
  const mark = path.includes('?') ? path.indexOf('?') : path.length;
  const query = parseQueryString(path.slice(mark + 1));
  if (path.includes('/_cat') && !query.has('format') && /^[^,]*json(?!.*text\/plain)/.test(accept ?? '')) {
    query.set('format', 'json');
  }
  return { method: method.toUpperCase(), path: path.slice(0, mark), query, body };
}

function clusterNamed(world: World, name: string): Cluster {
  const cluster = world.clusters.get(name);
  if (!cluster) throw resourceNotFound(`there is no embedded cluster named [${name}]`);
  return cluster;
}
