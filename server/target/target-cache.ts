// Keeps what is known about each document's targets. Asking never waits: it gives what is there, and fetches the rest.
import { isDeepStrictEqual } from 'node:util';
import { NO_SURROUNDINGS, type Surroundings, type TargetFacts } from '../context/facts';
import type { ReadTargetParams, ReadTargetResult, TargetDescription, TargetQuestion } from '../protocol';
import { fetchListings, type Listings, readTargetFacts } from './read-target';

export interface TargetSource {
  describe(question: TargetQuestion): Promise<TargetDescription | null>;
  read(parameters: ReadTargetParams): Promise<ReadTargetResult>;
}

interface Snapshot {
  readonly listings: Listings;
  readonly facts: TargetFacts;
}

interface DocumentState {
  surroundings: Surroundings;
  /** What was last asked for: the generation and the connections. */
  request?: string;
  isFetching: boolean;
}

/** Others write to a cluster too, so an edit after this long reads it again. */
const LONGEST_AGE = 60_000;

export class TargetCache {
  private readonly documents = new Map<string, DocumentState>();
  private readonly snapshots = new Map<string, Snapshot>();
  private fetches = new Map<string, Promise<TargetFacts>>();
  private generation = 0;
  private startedAt = Date.now();

  /** `onChange` is called when asking about the document again could give something new. */
  constructor(
    private readonly source: TargetSource,
    private readonly onChange: (uri: string) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** The same object for as long as nothing has changed. */
  surroundingsOf(uri: string): Surroundings {
    return this.documents.get(uri)?.surroundings ?? NO_SURROUNDINGS;
  }

  /** `connections` are the names in the document's directives. */
  keepFresh(uri: string, connections: readonly string[]): void {
    if (Date.now() - this.startedAt > LONGEST_AGE) this.invalidate();
    const state = this.documents.get(uri) ?? { surroundings: NO_SURROUNDINGS, isFetching: false };
    this.documents.set(uri, state);
    const request = JSON.stringify([this.generation, connections]);
    if (state.isFetching || state.request === request) return;
    Object.assign(state, { request, isFetching: true });
    void this.fetchSurroundings(uri, ['', ...connections])
      .then(
        (fresh) => (state.surroundings = isSame(state.surroundings, fresh) ? state.surroundings : fresh),
        this.onError,
      )
      .finally(() => {
        state.isFetching = false;
        this.onChange(uri);
      });
  }

  invalidate(): void {
    this.generation++;
    this.startedAt = Date.now();
    this.fetches = new Map();
  }

  forget(uri: string): void {
    this.documents.delete(uri);
    if (this.documents.size === 0) this.snapshots.clear();
  }

  private async fetchSurroundings(uri: string, names: readonly string[]): Promise<Surroundings> {
    const variables = new Set<string>();
    const targets = new Map<string, TargetFacts>();
    for (const name of names) {
      const question = { uri, connection: name === '' ? undefined : name };
      const description = await this.source.describe(question);
      for (const variable of description?.variables ?? []) variables.add(variable);
      if (description) targets.set(name, await this.factsOf(description.id, question));
    }
    return { variables, targets };
  }

  private factsOf(id: string, question: TargetQuestion): Promise<TargetFacts> {
    const fetching = this.fetches.get(id) ?? this.fetchFacts(id, question);
    this.fetches.set(id, fetching);
    return fetching;
  }

  private async fetchFacts(id: string, question: TargetQuestion): Promise<TargetFacts> {
    const listings = await fetchListings((path) => this.source.read({ ...question, path }));
    const last = this.snapshots.get(id);
    const snapshot =
      last && isDeepStrictEqual(last.listings, listings) ? last : { listings, facts: readTargetFacts(listings) };
    this.snapshots.set(id, snapshot);
    return snapshot.facts;
  }
}

function isSame(first: Surroundings, second: Surroundings): boolean {
  const hasSameTargets = [...first.targets].every(([name, facts]) => second.targets.get(name) === facts);
  return (
    hasSameTargets && first.targets.size === second.targets.size && isDeepStrictEqual(first.variables, second.variables)
  );
}
