import type { WireRequest } from '../../../syntax';
import { prepareRequest } from '../../running';
import type { Destination } from '../connections/destinations';
import { chosenRequests } from '../running/places';
import type { Runner } from '../running/runner';

export interface AimedRequest {
  readonly request: WireRequest;
  readonly destination: Destination;
  /** The request line as written. */
  readonly title: string;
}

/** The chosen requests as they would be sent, each with its destination. Nothing is sent. */
export function preparedRequests(runner: Runner, place: unknown): Promise<AimedRequest[]> {
  const { source, requests } = chosenRequests(runner, place);
  return Promise.all(
    requests.map(async (node) => {
      const { request, connectionName } = await prepareRequest(source.file, node, runner.prepareOptions(source));
      return {
        request,
        destination: runner.destinationOf(source, connectionName),
        title: `${node.method} ${node.url}`,
      };
    }),
  );
}

export async function preparedRequest(runner: Runner, place: unknown): Promise<AimedRequest> {
  const [first, ...others] = await preparedRequests(runner, place);
  if (others.length > 0) throw new Error('This works on one request, and several are selected.');
  return first;
}
