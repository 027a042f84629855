// Finds out whether a target answers and what it is. Many users may not call `GET /`, so nothing depends on it.
import type { Target, WireResponse } from '../../syntax';
import { TargetError } from './errors';

export interface ClusterDescription {
  /** Unknown when the user may not read any API that tells. */
  readonly product?: 'Elasticsearch' | 'OpenSearch';
  readonly version?: string;
  readonly clusterName?: string;
  /** One line for a message, such as `Elasticsearch 8.19.21, cluster "logs"`. */
  readonly summary: string;
}

export const AUTHENTICATION_ADVICE =
  "Authentication failed: the cluster did not accept the credentials, or none were sent. Check the connection's " +
  'user name and password, API key or token.';

interface Answer {
  cluster_name?: string;
  version?: { number?: string; distribution?: string };
  nodes?: Record<string, { version?: string; build_flavor?: string }>;
  error?: { type?: string };
}

/** Rejects with a `TargetError` that says what is wrong: unreachable, untrusted, wrong credentials, or no cluster. */
export async function testConnection(target: Target, signal?: AbortSignal): Promise<ClusterDescription> {
  const statuses: number[] = [];
  let restricted = false;
  for (const path of ['/', '/_nodes/_local?filter_path=cluster_name,nodes.*.version,nodes.*.build_flavor']) {
    const response = await target.send({ method: 'GET', path }, signal);
    if (response.status === 401) throw new TargetError('authentication', AUTHENTICATION_ADVICE);
    const answer = readAnswer(response);
    const description = describe(answer);
    if (description) return description;
    restricted ||= response.status === 403 && answer.error?.type === 'security_exception';
    statuses.push(response.status);
  }
  if (restricted) return { summary: 'Connected; this user may not read the version' };
  throw new TargetError(
    'misconfigured',
    `The address answers (status ${statuses.at(-1)}), but not as Elasticsearch or OpenSearch does. ` +
      "Check the scheme, port and path prefix, and that it is not Kibana's address.",
  );
}

function readAnswer(response: WireResponse): Answer {
  try {
    return (JSON.parse(response.body) as Answer | null) ?? {};
  } catch {
    return {};
  }
}

function describe(answer: Answer): ClusterDescription | undefined {
  const node = Object.values(answer.nodes ?? {})[0];
  const version = answer.version?.number ?? node?.version;
  const clusterName = answer.cluster_name;
  if (!version || !clusterName) return undefined;
  const openSearch = node ? node.build_flavor === undefined : answer.version?.distribution === 'opensearch';
  const product = openSearch ? 'OpenSearch' : 'Elasticsearch';
  return { product, version, clusterName, summary: `${product} ${version}, cluster "${clusterName}"` };
}
