// Grading on a real cluster: first a rehearsal on a scratch engine, to learn what will be created.

import type { Target } from '../../syntax';
import { LabError } from '../errors';
import { withGrader } from '../grading/grader';
import { ScratchStage, type Stage } from '../grading/stage';
import { embeddedNeed } from '../replay/set-up';
import type { ClusterPlan, Grade, GradeOptions, Lab } from '../types';
import { ClusterStage } from './cluster-stage';
import { labelOf, resourcesOf } from './resources';

/** Sends nothing to the cluster. */
export async function planClusterGrading(lab: Lab, answer: string, options: GradeOptions): Promise<ClusterPlan> {
  const need = embeddedNeed(lab);
  if (need) return { creates: [], refusal: `This lab needs ${need}, so it is graded only on the embedded engine.` };
  const creates = new Set<string>();
  await withGrader(lab, recordingStage(options, creates), options, async (grader) => {
    await grader.grade(lab.solution);
    await grader.grade(answer);
  });
  return { creates: [...creates].sort() };
}

export async function gradeOnCluster(
  lab: Lab,
  answer: string,
  cluster: Target,
  plan: ClusterPlan,
  options: Omit<GradeOptions, 'createScratch'> = {},
): Promise<Grade> {
  if (plan.refusal) throw new LabError(plan.refusal);
  const stage = new ClusterStage(cluster, plan.creates);
  const conflicts = await stage.conflicts();
  if (conflicts.length > 0) {
    throw new LabError(
      `Nothing was changed, because the cluster already has: ${conflicts.join(', ')}. ` +
        'A lab never overwrites what it did not create. Remove them, or grade on the embedded engine.',
    );
  }
  return withGrader(lab, stage, options, (grader) => grader.grade(answer));
}

function recordingStage(options: GradeOptions, labels: Set<string>): Stage {
  const scratch = new ScratchStage(options.createScratch);
  return {
    keepsSeveral: true,
    clear: () => scratch.clear(),
    async open(name) {
      const { cluster } = await scratch.open(name);
      const send: Target['send'] = (request, signal) => {
        for (const resource of resourcesOf(request) ?? [])
          if (!resource.name.includes('*')) labels.add(labelOf(resource));
        return cluster.send(request, signal);
      };
      return { cluster: { ...cluster, send } };
    },
  };
}
