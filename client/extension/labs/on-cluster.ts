// Grading on a real cluster, after saying what will be created there.
import { gradeOnCluster, planClusterGrading } from '../../../labs';
import { isEmbeddedName } from '../../targets';
import { pickDestination } from '../connections/commands';
import type { Destinations } from '../connections/destinations';
import { ask, withProgress } from '../shell/messages';
import type { Grading } from './desk';
import type { Library } from './library';

export async function clusterGrading(destinations: Destinations, library: Library): Promise<Grading | undefined> {
  const destination = await pickDestination(
    destinations,
    'Grade on which cluster?',
    ({ name }) => !isEmbeddedName(name),
  );
  if (!destination) return undefined;
  const on = destination.name;
  if (destinations.requireConnection(on).readOnly) throw new Error(`"${on}" is read-only, and grading has to write.`);
  return {
    on,
    async grade(lab, text, overtaken) {
      const plan = await planClusterGrading(lab, text, library.gradeOptions(overtaken));
      if (plan.refusal) throw new Error(plan.refusal);
      const detail = `These are created there, and removed afterwards:\n\n${plan.creates.join('\n') || 'nothing'}`;
      if (!(await ask(`Grade "${lab.title}" on "${on}"?`, detail, 'Grade'))) return undefined;
      const { target } = await destinations.open(destination);
      return withProgress(`Grading on ${on}`, (signal) => gradeOnCluster(lab, text, target, plan, { signal }));
    },
  };
}
