import { type Cluster, compileMapping, type Index, requireAccess, requireShardCapacity } from '../../cluster';
import { applySettingChanges, illegalArgument, matchesAny, Settings, validationFailed } from '../../common';
import { isObject, type JsonObject, type Output, type OutputObject } from '../../json';
import { ACKNOWLEDGED, type Endpoint } from '../../rest/endpoint';
import { type Parameters, RESOLVE_PARAMETERS, type RestRequest } from '../../rest/request';
import { byIndexName, OPEN_OR_CLOSED, readableIndices, targetIndices } from '../targets';
import { indexSettingRegistry } from './rules';
import { readIndexSettings, withExpandedReplicas } from './validation';

export const settingsEndpoints: readonly Endpoint[] = [
  {
    name: 'indices.get_settings',
    parameters: [...RESOLVE_PARAMETERS, 'flat_settings', 'include_defaults'],
    handle: getSettings,
  },
  {
    name: 'indices.put_settings',
    parameters: [...RESOLVE_PARAMETERS, 'flat_settings', 'preserve_existing', 'reopen'],
    handle: putSettings,
  },
];

export function showSettings(settings: Settings, parameters: Parameters): JsonObject {
  return parameters.boolean('flat_settings') ? settings.toFlatJson() : settings.toNestedJson();
}

/** The `settings` and `defaults` of an index in a response. */
export function describeSettings(index: Index, parameters: Parameters, names: string[] = ['*']): OutputObject {
  const wanted = (key: string): boolean => matchesAny(names, key);
  const own = index.settings.filter((key) => wanted(key) && key !== 'index.number_of_routing_shards');
  const defaults = parameters.boolean('include_defaults')
    ? indexSettingRegistry()
        .defaults()
        .filter((key) => wanted(key) && !own.has(key))
    : Settings.EMPTY;
  if (own.values.size + defaults.values.size === 0) return {};
  return {
    settings: showSettings(own, parameters),
    defaults: defaults.values.size > 0 ? showSettings(defaults, parameters) : undefined,
  };
}

function getSettings(request: RestRequest): Output {
  const { parameters } = request;
  const names = parameters.list('name')?.map((name) => (name === '_all' ? '*' : name));
  return byIndexName(readableIndices(request, { ...OPEN_OR_CLOSED, expand: ['open', 'closed'] }), (index) => {
    const described = describeSettings(index, parameters, names);
    return described.settings === undefined ? undefined : described;
  });
}

function putSettings(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const body = request.requiredJson();
  const wrapped = body.get('settings');
  const written = isObject(wrapped) ? wrapped : body;
  const changes = readIndexSettings(written);
  if (changes.values.size === 0) throw validationFailed('no settings to update');
  const indices = targetIndices(request, { ...OPEN_OR_CLOSED, allowNoIndices: false, expand: ['open', 'closed'] });

  if (!passesBlocks(Settings.fromJson(written))) for (const index of indices) requireAccess(index, 'metadata_write');
  indexSettingRegistry().validate(changes);
  rejectFixedSettings(changes, indices, parameters.boolean('reopen') ?? false);
  const preserve = parameters.boolean('preserve_existing');
  const planned = indices.map((index) => {
    const own = changes.filter((key) => !(preserve && index.settings.has(key)));
    return { index, settings: withExpandedReplicas(cluster, changedSettings(index, own)) };
  });
  checkPlan(cluster, planned, changes);
  for (const { index, settings } of planned) cluster.updateIndex(index, { settings });
  return ACKNOWLEDGED;
}

/** A change to a block must get past it, or it could never be lifted. Elasticsearch wants the `index.` written out. */
function passesBlocks({ values }: Settings): boolean {
  if (values.has('index.blocks.read_only') || values.has('index.blocks.read_only_allow_delete')) return true;
  return values.size === 1 && values.has('index.blocks.metadata');
}

/** A pattern resets only the settings that can change at any time. */
function changedSettings({ settings }: Index, changes: Settings): Settings {
  const registry = indexSettingRegistry();
  const fixed = settings.filter((key) => registry.find(key)?.mode !== undefined && !changes.values.has(key));
  return new Settings([['index.number_of_replicas', '1']]).merge(applySettingChanges(settings, changes)).merge(fixed);
}

function checkPlan(cluster: Cluster, planned: { index: Index; settings: Settings }[], changes: Settings): void {
  const replicas = (settings: Settings): number => settings.integer('index.number_of_replicas') ?? 1;
  const added = planned
    .filter(({ index }) => index.metadata.state === 'open')
    .map(({ index, settings }) => index.shards.length * Math.max(0, replicas(settings) - replicas(index.settings)));
  if (changes.has('index.number_of_replicas')) {
    requireShardCapacity(
      cluster,
      added.reduce((sum, count) => sum + count, 0),
    );
  }
  for (const { index, settings } of planned) compileMapping({ settings, mapping: index.metadata.mapping });
}

function rejectFixedSettings(changes: Settings, indices: readonly Index[], reopen: boolean): void {
  const withMode = (...modes: unknown[]): string[] =>
    [...changes.values.keys()].filter((key) => modes.includes(indexSettingRegistry().find(key)?.mode));
  const [managed] = withMode('private');
  if (managed) {
    throw illegalArgument(`can not update private setting [${managed}]; this setting is managed by Elasticsearch`);
  }
  const fixed = withMode('static', 'final');
  const open = indices.filter(({ metadata }) => metadata.state === 'open');
  if (fixed.length > 0 && open.length > 0 && !reopen) {
    const listed = open.map(({ name, uuid }) => `[${name}/${uuid}]`).join(', ');
    throw illegalArgument(
      `Can't update non dynamic settings [[${fixed.join(', ')}]] for open indices [${listed}] unless the \`reopen\` ` +
        'query parameter is set to true. Alternatively, close the indices, apply the settings changes, and reopen ' +
        'the indices',
    );
  }
  const [final] = withMode('final');
  if (final && indices.length > 0) throw illegalArgument(`final ${indices[0].name} setting [${final}], not updateable`);
}
