import assert from 'node:assert/strict';
import { TestCluster } from '../support';
import { PARAMS } from './programs';

const cluster = new TestCluster({ now: () => Date.UTC(2025, 0, 15) });

export function execute(source: string) {
  return cluster.send('POST /_scripts/painless/_execute', { script: { source, params: PARAMS } });
}

/** A script's result, or its failure as `compile: reason`, `exception_type: reason` or `refused: reason`. */
export async function outcomeOf(source: string): Promise<string> {
  const { status, body, text } = await execute(source);
  if (status === 200) return body.result;
  if (status === 501) return `refused: ${body.error.reason}`;
  assert.equal(body.error.type, 'script_exception', text);
  const { type, reason } = body.error.caused_by;
  return `${body.error.reason === 'compile error' ? 'compile' : type}: ${reason}`;
}

export function checkScripts(cases: [source: string, expected: string | RegExp][]) {
  for (const [source, expected] of cases) {
    it(source.slice(0, 110), async () => {
      if (typeof expected === 'string') assert.equal(await outcomeOf(source), expected);
      else assert.match(await outcomeOf(source), expected);
    });
  }
}
