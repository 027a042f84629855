import { unsupported } from '../../common';
import type { LifecycleAction } from './action';
import { deleteIndex } from './delete';
import { allocate, migrate } from './placement';
import { rollover } from './rollover';
import { shrink } from './shrink';
import { doNothing, downsample, forceMerge, readOnly, setPriority } from './upkeep';

export const LIFECYCLE_ACTIONS: ReadonlyMap<string, LifecycleAction> = new Map(
  Object.entries({
    allocate,
    delete: deleteIndex,
    downsample,
    forcemerge: forceMerge,
    freeze: doNothing,
    migrate,
    readonly: readOnly,
    rollover,
    set_priority: setPriority,
    shrink,
    unfollow: doNothing,
  }),
);

/** The phases in order, each with the actions that it allows in the order that they run. */
export const PHASES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    hot: [
      'set_priority',
      'unfollow',
      'rollover',
      'readonly',
      'downsample',
      'shrink',
      'forcemerge',
      'searchable_snapshot',
    ],
    warm: ['set_priority', 'unfollow', 'readonly', 'downsample', 'allocate', 'migrate', 'shrink', 'forcemerge'],
    cold: [
      'set_priority',
      'unfollow',
      'readonly',
      'downsample',
      'searchable_snapshot',
      'allocate',
      'migrate',
      'freeze',
    ],
    frozen: ['unfollow', 'searchable_snapshot'],
    delete: ['wait_for_snapshot', 'delete'],
  }),
);

export function isKnownAction(name: string): boolean {
  return [...PHASES.values()].some((actions) => actions.includes(name));
}

export function actionNamed(name: string): LifecycleAction {
  const action = LIFECYCLE_ACTIONS.get(name);
  if (!action) throw unsupported(`the [${name}] action of a lifecycle policy`);
  return action;
}
