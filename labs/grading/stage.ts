// Supplies the empty clusters that grading replays on.

import type { Target } from '../../syntax';
import { createCluster, type Site } from '../replay/site';
import type { GradeOptions } from '../types';

export interface Stage {
  /** Whether sites of different names can be in use at the same time. */
  readonly keepsSeveral: boolean;
  /** Gives an empty site, in place of any earlier one of that name. */
  open(name: string): Promise<Site>;
  /** Removes all sites. The stage can be used again afterwards. */
  clear(): Promise<void>;
}

/** Named clusters in one scratch engine, since starting an engine costs far more than adding a cluster. */
export class ScratchStage implements Stage {
  readonly keepsSeveral = true;
  private engine: Target | undefined;

  constructor(private readonly createScratch: GradeOptions['createScratch']) {}

  async open(name: string): Promise<Site> {
    const engine = (this.engine ??= await this.createScratch());
    return { engine, cluster: await createCluster(engine, `grading-${name}`) };
  }

  async clear(): Promise<void> {
    const { engine } = this;
    this.engine = undefined;
    await engine?.close();
  }
}
