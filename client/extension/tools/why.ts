// "Why didn't this match?", for the search at the cursor or one in the panel.
import { whyNoMatch } from '../../insight';
import { type Destinations, labelOf } from '../connections/destinations';
import type { Panel } from '../panel/panel';
import { withProgress } from '../shell/messages';
import type { AimedRequest } from './prepared';

export class Why {
  private search: AimedRequest | undefined;

  constructor(
    private readonly destinations: Destinations,
    private readonly panel: Panel,
  ) {
    panel.on('why', ({ id }) => this.search && this.explain(this.search, id));
  }

  /** Without an id, explains the nearest miss. The page then takes the id of any other document. */
  async explain(search: AimedRequest, id?: string): Promise<void> {
    const { target } = await this.destinations.open(search.destination);
    const explanation = await withProgress('Taking the query apart', (signal) =>
      whyNoMatch(target, search.request, { id, signal }),
    );
    if (!explanation) return;
    this.search = search;
    this.panel.show({ kind: 'why', title: search.title, connection: labelOf(search.destination), explanation });
  }
}
