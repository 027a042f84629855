// An embedded engine and a real server, which are sent the same requests.
import { Engine } from '../../../engine';
import { type Answer, findDifference } from './comparison';
import type { Scenario } from './data';
import { knownDifference } from './known-differences';
import type { GeneratedRequest } from './requests';

type Send = (method: string, path: string, body?: string) => Promise<Answer>;

export class Pair {
  private readonly sides: Send[];

  /** `prefix` stands before every path: an index, or nothing. */
  constructor(
    url: string,
    private readonly prefix: string,
  ) {
    const engine = new Engine();
    const embedded: Send = async (method, path, body) => {
      const response = await engine.handle({ method, path, body });
      return { status: response.status, body: JSON.parse(response.body) };
    };
    const remote: Send = async (method, path, body) => {
      const response = await fetch(url + path, { method, body, headers: { 'content-type': 'application/json' } });
      return { status: response.status, body: await response.json() };
    };
    this.sides = [embedded, remote];
  }

  send(method: string, path: string, body?: string) {
    return Promise.all(this.sides.map((send) => send(method, this.prefix + path, body)));
  }

  async load({ definition, documents }: Scenario) {
    await this.send('DELETE', '');
    const lines = documents.flatMap((document, at) => [{ index: { _id: String(at + 1) } }, document]);
    const bulk = lines.map((line) => `${JSON.stringify(line)}\n`).join('');
    const created = await this.send('PUT', '', JSON.stringify(definition));
    const filled = bulk ? await this.send('POST', '/_bulk?refresh=true', bulk) : [];
    const failed = [...created, ...filled].find(({ status, body }) => status !== 200 || body.errors);
    if (failed) throw new Error(`The generated index could not be made: ${JSON.stringify(failed.body).slice(0, 2000)}`);
  }

  async compare(request: GeneratedRequest) {
    const { method = 'POST', path, body } = request;
    const [ours, theirs] = await this.send(method, path, typeof body === 'string' ? body : JSON.stringify(body));
    const difference = findDifference(ours, theirs);
    const known = difference && knownDifference({ request, ours, theirs, difference });
    return {
      statuses: `${ours.status} ${ours.body.error?.root_cause?.[0]?.reason} ${theirs.status}`,
      theirs,
      known,
      difference: known ? undefined : difference,
    };
  }
}
