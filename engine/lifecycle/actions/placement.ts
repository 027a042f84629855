// The actions that say where an index's shards live and how many there are.
import { passesFilters } from '../../cluster';
import { illegalArgument, type ObjectReader, Settings } from '../../common';
import { TIER_PREFERENCE } from '../../indices/new-index';
import { changeSettings } from '../../indices/state';
import { JsonObject, objectOf } from '../../json';
import { type ActionContext, DONE, type Done, type LifecycleAction, type Waiting } from './action';

const FILTERS = ['include', 'exclude', 'require'];
const TIERS: Readonly<Record<string, string>> = { warm: 'data_warm,data_hot', cold: 'data_cold,data_warm,data_hot' };

export const allocate: LifecycleAction = { step: 'allocate', read: readAllocation, run: runAllocation };

export const migrate: LifecycleAction = {
  step: 'migrate',
  read: (reader) => objectOf({ enabled: reader.boolean('enabled') ?? true }),
  run: ({ cluster, index, phase, options }) => {
    if (options.get('enabled') !== false) changeSettings(cluster, index, { [TIER_PREFERENCE]: TIERS[phase] });
    return DONE;
  },
};

function readAllocation(reader: ObjectReader): JsonObject {
  const [replicas, perNode] = [reader.integer('number_of_replicas'), reader.integer('total_shards_per_node')];
  const filters = FILTERS.map((kind) => [kind, reader.object(kind) ?? new JsonObject()] as const);
  reader.finish();
  if (replicas === undefined && perNode === undefined && filters.every(([, rules]) => rules.size === 0)) {
    throw illegalArgument(
      'At least one of include, exclude or require must contain attributes for action allocate. Otherwise the ' +
        'number_of_replicas or the total_shards_per_node options must be configured.',
    );
  }
  if (Number(replicas) < 0) throw illegalArgument('[number_of_replicas] must be >= 0');
  if (Number(perNode) < -1) throw illegalArgument('[total_shards_per_node] must be >= -1');
  return objectOf({ number_of_replicas: replicas, total_shards_per_node: perNode, ...Object.fromEntries(filters) });
}

function runAllocation({ cluster, index, options, step }: ActionContext): Waiting | Done {
  if (step !== 'check-allocation') {
    const { number_of_replicas: replicas, ...routing } = Object.fromEntries(options);
    const written = objectOf({ 'index.number_of_replicas': replicas, 'index.routing.allocation': objectOf(routing) });
    changeSettings(cluster, index, Object.fromEntries(Settings.fromJson(written).values));
  }
  const filters = index.settings.under('index.routing.allocation');
  if (cluster.nodes.some((node) => passesFilters(filters, node))) return DONE;
  const message = `Waiting for [${index.shards.length}] shards to be allocated to nodes matching the given filters`;
  return { step: 'check-allocation', message };
}
