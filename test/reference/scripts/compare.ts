// Runs generated scripts on the embedded engine and on a server that has Painless.
import { Engine } from '../../../engine';
import { PARAMS, ProgramMaker } from '../../engine/painless/programs';
import { Dice } from '../differential/dice';

const PATH = '/_scripts/painless/_execute';

export async function compareScripts(url: string, seeds: readonly number[]) {
  const engine = new Engine();
  const tally = { results: 0, errors: 0, differences: [] as { source: string; ours: string; theirs: string }[] };
  for (const seed of seeds) {
    const source = new ProgramMaker(new Dice(seed)).program();
    const body = JSON.stringify({ script: { source, params: PARAMS } });
    const ours = outcomeOf(JSON.parse((await engine.handle({ method: 'POST', path: PATH, body })).body));
    const response = await fetch(url + PATH, { method: 'POST', body, headers: { 'content-type': 'application/json' } });
    const theirs = outcomeOf(await response.json());
    tally[response.ok ? 'results' : 'errors']++;
    // The server sometimes makes bytecode that Java rejects, as for `byte >>>= def`.
    if (ours !== theirs && !theirs.endsWith('verify_error')) tally.differences.push({ source, ours, theirs });
  }
  return tally;
}

/** The result, or the kind of exception. The messages and the stage depend on what the server folds and inlines. */
function outcomeOf({ result, error }: any): string {
  if (error) return `${error.type}: ${error.caused_by?.type}`.replace('wrong_method_type', 'class_cast');
  // Before Java 19, some fractions printed with more digits than they need.
  return result.replace(/\d\.\d+E-?\d+/g, (digits: string) => Number(digits).toPrecision(7));
}
