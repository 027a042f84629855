// Carries out a list of alias actions: all of them, or none.
import {
  allDataStreams,
  type Cluster,
  findDataStream,
  requireAccess,
  resolveIndices,
  resolveNames,
  saveDataStream,
} from '../../cluster';
import { EngineError, illegalArgument, indexNotFound, matchesAny, type Task } from '../../common';
import { JsonObject, type Output } from '../../json';
import { resolveDateMathName } from '../../time';
import { deleteIndices } from '../delete';
import { OPEN_OR_CLOSED } from '../targets';
import type { AliasAction } from './actions';
import { illegalState, rejectTakenAliasName, validateAlias, validateAliasMembers } from './definition';

const TARGETS = { ...OPEN_OR_CLOSED, allowNoIndices: false, ignoreAliases: true };

interface Outcome {
  readonly action: AliasAction;
  readonly holders: readonly string[];
  readonly changed: boolean;
}

export function changeAliases(cluster: Cluster, actions: readonly AliasAction[], task: Task): Output {
  const draft = new AliasDraft(cluster, task);
  const planned = actions.map((action) => ({ action, holders: holdersOf(cluster, action) }));
  // An index goes first, so that an alias can take its name in the same request.
  for (const { action, holders } of planned) if (action.type === 'remove_index') draft.removeIndices(holders);
  const outcomes = planned.map(({ action, holders }) => ({ action, holders, changed: draft.apply(action, holders) }));
  if (outcomes.every(({ changed }) => !changed)) throw aliasesNotFound(actions.flatMap(({ aliases }) => aliases));
  draft.commit();
  const errors = outcomes.some(({ changed }) => !changed);
  return { acknowledged: true, errors, action_results: errors ? outcomes.map(describeOutcome) : undefined };
}

/** The aliases of every index and data stream, as they will be. */
class AliasDraft {
  private readonly aliasesByHolder: Map<string, Map<string, JsonObject>>;
  private readonly touched = new Set<string>();
  private readonly removed = new Set<string>();

  constructor(
    private readonly cluster: Cluster,
    private readonly task: Task,
  ) {
    const holders = [...[...cluster.indices.values()].map(({ metadata }) => metadata), ...allDataStreams(cluster)];
    this.aliasesByHolder = new Map(holders.map(({ name, aliases }) => [name, new Map(aliases)]));
  }

  removeIndices(names: readonly string[]): void {
    for (const name of names) {
      this.removed.add(name);
      this.aliasesByHolder.delete(name);
    }
  }

  /** Whether the action found anything to do. */
  apply(action: AliasAction, holders: readonly string[]): boolean {
    if (action.type === 'remove_index') return true;
    const results = holders.map((holder) => {
      const aliases = this.aliasesByHolder.get(holder);
      if (!aliases) throw indexNotFound(holder);
      this.touched.add(holder);
      return action.type === 'add' ? this.add(holder, aliases, action) : this.remove(aliases, action);
    });
    return results.includes(true);
  }

  commit(): void {
    const { cluster } = this;
    this.validateMembers();
    const doomed = [...this.removed].flatMap((name) => cluster.indices.get(name) ?? []);
    deleteIndices(cluster, doomed);
    for (const [holder, aliases] of this.aliasesByHolder) {
      if (!this.touched.has(holder)) continue;
      const [index, stream] = [cluster.indices.get(holder), findDataStream(cluster, holder)];
      if (index) cluster.updateIndex(index, { aliases });
      if (stream) saveDataStream(cluster, { ...stream, aliases });
    }
  }

  private add(holder: string, aliases: Map<string, JsonObject>, action: AliasAction): boolean {
    const { cluster } = this;
    const { options = new JsonObject() } = action;
    for (const written of action.aliases) {
      const name = resolveDateMathName(written, cluster.now());
      validateAlias(cluster, name, options, this.task);
      if (!this.removed.has(name)) rejectTakenAliasName(cluster, name);
      if (!cluster.indices.has(holder)) this.prepareStreamAlias(name, options);
      aliases.set(name, options);
    }
    return true;
  }

  /** Among data streams, naming a new write stream relieves the old one. */
  private prepareStreamAlias(name: string, options: JsonObject): void {
    const refused = ['index_routing', 'search_routing', 'is_hidden'].find((key) => options.has(key));
    if (refused) throw illegalArgument(`aliases that point to data streams don't support ${refused}`);
    if (options.get('is_write_index') !== true) return;
    for (const [holder, aliases] of this.aliasesByHolder) {
      const other = aliases.get(name);
      if (!other || this.cluster.indices.has(holder)) continue;
      aliases.set(name, new JsonObject([...other].filter(([key]) => key !== 'is_write_index')));
      this.touched.add(holder);
    }
  }

  private remove(aliases: Map<string, JsonObject>, action: AliasAction): boolean {
    const patterns = action.aliases.map((name) =>
      name === '_all' ? '*' : resolveDateMathName(name, this.cluster.now()),
    );
    const found = [...aliases.keys()].filter((name) => matchesAny(patterns, name));
    if (found.length === 0 && action.mustExist) throw aliasesNotFound(action.aliases);
    for (const name of found) aliases.delete(name);
    return found.length > 0;
  }

  private validateMembers(): void {
    const membersByAlias = new Map<string, Map<string, JsonObject>>();
    for (const [holder, aliases] of this.aliasesByHolder) {
      for (const [name, options] of aliases) {
        membersByAlias.set(name, (membersByAlias.get(name) ?? new Map<string, JsonObject>()).set(holder, options));
      }
    }
    for (const [name, members] of membersByAlias) {
      validateAliasMembers(name, members);
      if (new Set([...members.keys()].map((holder) => this.cluster.indices.has(holder))).size === 1) continue;
      throw illegalState(
        'index, alias, and data stream names need to be unique, but the following duplicates were found ' +
          `[data stream alias and indices alias have the same name (${name})]`,
      );
    }
  }
}

/** The names of the indices or data streams that an action is aimed at. */
function holdersOf(cluster: Cluster, { type, indices }: AliasAction): string[] {
  // Unlike a path, a body does not split a name at its commas.
  const listed = indices.find((name) => name.includes(','));
  if (listed) throw indexNotFound(listed);
  const expression = indices.join(',');
  const lenient = { ...OPEN_OR_CLOSED, ignoreUnavailable: true };
  const streams = [...resolveNames(cluster, expression, lenient).keys()].filter((name) =>
    findDataStream(cluster, name),
  );
  if (streams.length === 0 || type === 'remove_index') return plainIndices(cluster, expression);
  const others = resolveIndices(cluster, expression, { ...lenient, ignoreAliases: true }).map(
    ({ index }) => index.name,
  );
  if (others.length === 0 || type === 'remove') return [...streams, ...others];
  throw illegalArgument(
    `expressions [${indices.join(', ')}] that match with both data streams and regular indices are disallowed`,
  );
}

function plainIndices(cluster: Cluster, expression: string): string[] {
  return resolveIndices(cluster, expression, TARGETS).map(({ index }) => {
    requireAccess(index, 'metadata_write');
    const { dataStream } = index.metadata;
    if (dataStream === undefined) return index.name;
    throw illegalArgument(
      `The provided expressions [${expression}] match a backing index belonging to data stream [${dataStream}]. ` +
        "Data stream backing indices don't support aliases.",
    );
  });
}

function describeOutcome({ action, holders, changed }: Outcome): Output {
  return {
    action: { type: action.type, indices: holders, aliases: action.aliases },
    status: changed ? 200 : 404,
    error: changed ? undefined : aliasesNotFound(action.aliases).describe(),
  };
}

function aliasesNotFound(names: readonly string[]): EngineError {
  const details = { 'resource.type': 'aliases', 'resource.id': names.length === 1 ? names[0] : names };
  return new EngineError(404, 'aliases_not_found_exception', `aliases [${names.join(', ')}] missing`, { details });
}
