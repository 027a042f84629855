// What a list of names and patterns stands for, here and on remote clusters.
import {
  allRemotes,
  type Cluster,
  findDataStream,
  type Index,
  type Remote,
  resolveIndices,
  resolveNames,
  type ResolveOptions,
  resolveRemotes,
  SEARCH_DEFAULTS,
} from '../cluster';
import { asUserError, compareText } from '../common';
import { OPEN_OR_CLOSED } from '../indices/targets';
import type { Output, OutputObject } from '../json';
import type { RestRequest } from '../rest/request';
import { BUILD, COMPATIBILITY, VERSION } from './info';

interface Scope {
  readonly remote?: Remote;
  readonly expression: string;
}

export function resolveIndex({ cluster, parameters }: RestRequest): Output {
  const options = parameters.resolveOptions(OPEN_OR_CLOSED);
  const found = { indices: [] as Output[], aliases: [] as Output[], data_streams: [] as Output[] };
  for (const { remote, expression } of scopesOf(cluster, parameters.list('name') ?? [])) {
    const where = remote ? remote.cluster : cluster;
    if (!where) continue;
    for (const [own, routes] of [...resolveNames(where, expression, options)].sort(([left], [right]) =>
      compareText(left, right),
    )) {
      const name = remote ? `${remote.alias}:${own}` : own;
      const [index, stream] = [where.indices.get(own), findDataStream(where, own)];
      if (index) found.indices.push({ name, ...describeIndex(index) });
      else if (stream)
        found.data_streams.push({ name, backing_indices: stream.indices, timestamp_field: '@timestamp' });
      else found.aliases.push({ name, indices: routes.map((route) => route.index.name).sort(compareText) });
    }
  }
  return found;
}

export function resolveCluster({ cluster, parameters }: RestRequest): Output {
  const names = parameters.list('name');
  const options = parameters.resolveOptions(SEARCH_DEFAULTS);
  const scopes = names ? scopesOf(cluster, names) : allRemotes(cluster).map((remote) => ({ remote, expression: '' }));
  const describe = ({ remote, expression }: Scope): Output => {
    const where = remote ? remote.cluster : cluster;
    const link = { connected: where !== undefined, skip_unavailable: remote?.skipUnavailable ?? false };
    if (!where) return link;
    const version = { number: VERSION, build_flavor: BUILD.build_flavor, ...COMPATIBILITY };
    const matches = names ? lookForIndices(where, expression, options) : {};
    return { ...link, ...matches, version: 'error' in matches ? undefined : version };
  };
  return new Map(scopes.map((scope) => [scope.remote?.alias ?? '(local)', describe(scope)]));
}

function scopesOf(cluster: Cluster, names: readonly string[]): Scope[] {
  const scopes = new Map<string | undefined, Scope>();
  for (const name of names) {
    const [, alias, rest = name] = /^([^<:]+):(.*)$/.exec(name) ?? [];
    for (const remote of alias === undefined ? [undefined] : resolveRemotes(cluster, alias)) {
      const earlier = scopes.get(remote?.alias)?.expression;
      scopes.set(remote?.alias, { remote, expression: earlier === undefined ? rest : `${earlier},${rest}` });
    }
  }
  return [...scopes.values()];
}

function describeIndex({ metadata, settings }: Index): OutputObject {
  const aliases = [...metadata.aliases.keys()].sort(compareText);
  const attributes = [
    metadata.state === 'open' ? 'open' : 'closed',
    ...(settings.boolean('index.hidden') ? ['hidden'] : []),
  ];
  return {
    aliases: aliases.length > 0 ? aliases : undefined,
    attributes: attributes.sort(),
    data_stream: metadata.dataStream,
  };
}

function lookForIndices(cluster: Cluster, expression: string, options: ResolveOptions): OutputObject {
  try {
    const found = resolveIndices(cluster, expression, { ...options, forbidClosed: false });
    return { matching_indices: found.some(({ index }) => index.metadata.state === 'open') };
  } catch (error) {
    return { error: asUserError(error).reason };
  }
}
