import type { Target } from '../../syntax';
import type { Lab } from '../types';
import { Player } from './player';
import { parseScript } from './script';

/** Runs a lab's setup on an empty cluster. `engine` is the embedded engine that holds that cluster, if one does. */
export async function setUpLab(lab: Lab, cluster: Target, engine?: Target): Promise<void> {
  await new Player({ cluster, engine }).prepare(parseScript(lab.setup), `${lab.id}/setup.es`);
}

/** What a lab uses that only the embedded engine has, if anything. */
export function embeddedNeed(lab: Lab): 'the embedded clock' | 'a second cluster' | undefined {
  const probes = lab.tasks.flatMap((task) => task.checks.map((check) => check.send ?? ''));
  const steps = [lab.setup, lab.unseenSetup, ...probes].flatMap((text) => parseScript(text).steps);
  if (steps.some((step) => step.kind === 'connection')) return 'a second cluster';
  return steps.some((step) => step.kind === 'advance') ? 'the embedded clock' : undefined;
}
