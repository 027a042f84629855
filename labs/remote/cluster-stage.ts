// A real cluster as a stage. It is somebody's own, so only what a plan lists is ever written or removed.

import type { Target, WireRequest, WireResponse } from '../../syntax';
import { LabError } from '../errors';
import type { Stage } from '../grading/stage';
import { asList, asObject, at, parseLeniently, valuesAt } from '../json';
import { call, type Exchange, failureOf } from '../replay/exchange';
import { isRead, routeOf } from '../replay/routes';
import type { Site } from '../replay/site';
import { labelOf, type Resource, RESOURCE_PATHS, type ResourceKind, resourcesOf } from './resources';

export class ClusterStage implements Stage {
  readonly keepsSeveral = false;
  private readonly owned = new Map<string, Resource>();
  private needsRefresh = false;

  /** `planned` holds labels of resources. */
  constructor(
    private readonly cluster: Target,
    private readonly planned: readonly string[],
  ) {}

  /** The planned things that are on the cluster already. */
  async conflicts(): Promise<string[]> {
    const found: string[] = [];
    for (const kind of Object.keys(RESOURCE_PATHS) as ResourceKind[]) {
      for (const label of this.planned) {
        const name = label.slice(kind.length + 1);
        const isOfKind = label.startsWith(`${kind} `) && !(kind === 'index' && name.includes(' '));
        if (isOfKind && (await this.exists({ kind, name }))) found.push(label);
      }
    }
    return found;
  }

  async open(): Promise<Site> {
    await this.clear();
    return { cluster: { send: (request, signal) => this.send(request, signal), close: async () => undefined } };
  }

  /** Takes no signal: a cancelled grade is cleaned up too. */
  async clear(): Promise<void> {
    const kinds = Object.keys(RESOURCE_PATHS);
    const resources = [...this.owned.values()].sort(
      (first, second) => kinds.indexOf(first.kind) - kinds.indexOf(second.kind),
    );
    this.owned.clear();
    for (const resource of resources) await this.remove(resource);
    const left: string[] = [];
    for (const resource of resources) if (await this.exists(resource)) left.push(labelOf(resource));
    if (left.length > 0) throw new LabError(`The lab could not remove what it created: ${left.join(', ')}.`);
  }

  private async send(request: WireRequest, signal?: AbortSignal): Promise<WireResponse> {
    const refusal = await this.claim(request);
    if (refusal)
      return { status: 403, contentType: 'application/json', body: JSON.stringify({ error: refusal }), warnings: [] };
    await this.refresh();
    const response = await this.cluster.send(request, signal);
    if (!isRead(request)) this.needsRefresh = true;
    const body = routeOf(request).includes('/_rollover') ? parseLeniently(response.body) : undefined;
    if (at(body, 'rolled_over') === true) this.own({ kind: 'index', name: String(at(body, 'new_index')) });
    return response;
  }

  /** Makes everything that the request touches the lab's own, or says why it cannot be sent. */
  private async claim(request: WireRequest): Promise<string | undefined> {
    const resources = resourcesOf(request);
    if (!resources) return 'it was not sent, because it may change more on this cluster than the lab created';
    for (const resource of resources) {
      const isPattern = resource.name.includes('*');
      const touched = isPattern ? await this.matching(resource.name) : [resource];
      for (const other of touched.filter((candidate) => !this.owned.has(labelOf(candidate)))) {
        const isFree = !isPattern && this.planned.includes(labelOf(other)) && !(await this.exists(other));
        if (!isFree) return `it was not sent, because the lab did not create the ${labelOf(other)}`;
        this.own(other);
      }
    }
    return undefined;
  }

  private own(resource: Resource): void {
    this.owned.set(labelOf(resource), resource);
  }

  /** On the embedded engine a write shows at once, and labs are written for that. */
  private async refresh(): Promise<void> {
    const names = [...this.owned.values()].flatMap(({ kind, name }) =>
      kind === 'index' ? [encodeURIComponent(name)] : [],
    );
    if (this.needsRefresh && names.length > 0)
      await this.ask('POST', `/${names.join(',')}/_refresh?ignore_unavailable=true`);
    this.needsRefresh = false;
  }

  private async matching(pattern: string): Promise<Resource[]> {
    const exchange = await this.ask('GET', `/_resolve/index/${encodeURIComponent(pattern)}?expand_wildcards=all`);
    if (failureOf(exchange)) return [{ kind: 'index', name: pattern }];
    return valuesAt(exchange.body, '*.*.name').map((name) => ({ kind: 'index', name: String(name) }));
  }

  private async exists(resource: Resource): Promise<boolean> {
    const exchange = await this.ask(resource.kind === 'index' ? 'HEAD' : 'GET', pathOf(resource));
    if (exchange.status === 404) return false;
    const failure = failureOf(exchange);
    if (failure) throw new LabError(`Cannot tell whether the cluster has the ${labelOf(resource)}: ${failure}`);
    // An unknown enrich policy is an empty list, not an error.
    return resource.kind !== 'enrich policy' || asList(asObject(exchange.body).policies).length > 0;
  }

  /** An alias goes with its indices, which are all the lab's own. */
  private async remove(resource: Resource): Promise<void> {
    const { status } = await this.ask('DELETE', pathOf(resource));
    if (resource.kind === 'index' && status >= 400) await this.ask('DELETE', `/_data_stream${pathOf(resource)}`);
  }

  private ask(method: string, path: string): Promise<Exchange> {
    return call(this.cluster, { method, path });
  }
}

function pathOf({ kind, name }: Resource): string {
  return `/${RESOURCE_PATHS[kind]}${encodeURIComponent(name)}`;
}
