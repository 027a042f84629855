// Brings a cluster to the state in which a task starts, reusing one that nothing has changed since.

import { type DataVariant, Player, type PlayerOptions } from '../replay/player';
import { changesCluster, parseScript, type Script } from '../replay/script';
import { embeddedNeed } from '../replay/set-up';
import type { Lab } from '../types';
import type { Stage } from './stage';

interface Prepared {
  readonly player: Player;
  readonly history: readonly Script[];
  readonly changes: number;
}

export class Workbench {
  readonly hasUnseenData: boolean;
  private readonly setup: Script;
  private readonly prepared = new Map<DataVariant, Prepared>();
  private readonly oneAtATime: boolean;

  constructor(
    private readonly lab: Lab,
    private readonly stage: Stage,
    private readonly options: PlayerOptions,
  ) {
    this.setup = parseScript(lab.setup);
    this.hasUnseenData = lab.unseenSetup !== '' || this.setup.steps.some((step) => step.kind === 'load');
    // The clock and the other clusters belong to the whole engine.
    this.oneAtATime = !stage.keepsSeveral || embeddedNeed(lab) !== undefined;
  }

  /** `earlier` holds the requests of the tasks before this one. */
  async playerAfter(earlier: readonly Script[], variant: DataVariant): Promise<Player> {
    const history = earlier.filter(changesCluster);
    const kept = this.prepared.get(variant);
    if (kept && kept.player.changes === kept.changes && sameScripts(kept.history, history)) return kept.player;
    if (this.oneAtATime) await this.makeRoom();
    const player = new Player(await this.stage.open(variant), { ...this.options, variant });
    this.prepared.set(variant, { player, history, changes: NaN });
    await player.prepare(this.setup, `${this.lab.id}/setup.es`);
    if (variant === 'unseen') await player.prepare(parseScript(this.lab.unseenSetup), `${this.lab.id}/unseen.es`);
    for (const script of history) await player.play(script, { trusted: false });
    this.prepared.set(variant, { player, history, changes: player.changes });
    return player;
  }

  clear(): Promise<void> {
    this.prepared.clear();
    return this.stage.clear();
  }

  private async makeRoom(): Promise<void> {
    if ([...this.prepared.values()].some(({ player }) => player.clockMoved)) await this.stage.clear();
    this.prepared.clear();
  }
}

function sameScripts(first: readonly Script[], second: readonly Script[]): boolean {
  return first.length === second.length && first.every((script, position) => script === second[position]);
}
