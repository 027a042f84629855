import type { Cluster } from '../cluster';
import {
  applySettingChanges,
  formatDuration,
  illegalArgument,
  ObjectReader,
  parseDuration,
  Settings,
  validationFailed,
} from '../common';
import { showSettings } from '../indices/settings/endpoints';
import { JsonObject, type Output } from '../json';
import { ACKNOWLEDGED } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { clusterSettingRegistry } from './setting-rules';

type Scope = 'persistent' | 'transient';

/** The settings of a remote cluster that belong to one of its two ways of connecting. */
const MODE_OF_SETTING = new Map(
  Object.entries({
    seeds: 'SNIFF',
    node_connections: 'SNIFF',
    proxy_address: 'PROXY',
    proxy_socket_connections: 'PROXY',
    server_name: 'PROXY',
  }),
);

export function getClusterSettings({ cluster, parameters }: RestRequest): Output {
  const defaults = clusterSettingRegistry()
    .defaults()
    .merge(new Settings([['cluster.name', cluster.name]]))
    .filter((key) => !cluster.settings.has(key));
  return {
    persistent: showSettings(storedSettings(cluster, 'persistent'), parameters),
    transient: showSettings(storedSettings(cluster, 'transient'), parameters),
    defaults: parameters.boolean('include_defaults') ? showSettings(defaults, parameters) : undefined,
  };
}

export function putClusterSettings(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const body = new ObjectReader('cluster_update_settings_request', request.requiredJson());
  const read = (scope: Scope): Settings => Settings.fromJson(body.object(scope) ?? new JsonObject());
  const changes = { transient: read('transient'), persistent: read('persistent') };

  if (changes.persistent.values.size + changes.transient.values.size === 0) {
    throw validationFailed('no settings to update');
  }
  const [transient, persistent] = (['transient', 'persistent'] as const).map((scope) => {
    validateChanges(scope, changes[scope]);
    return applySettingChanges(storedSettings(cluster, scope), changes[scope]);
  });
  validateRemotes(persistent.merge(transient));
  validateKeepAlives(persistent.merge(transient));
  cluster.collection('settings').set('persistent', persistent.toFlatJson());
  cluster.collection('settings').set('transient', transient.toFlatJson());
  const show = (scope: Scope): Output => showSettings(Settings.EMPTY.merge(changes[scope]), parameters);
  return { ...ACKNOWLEDGED, persistent: show('persistent'), transient: show('transient') };
}

export function storedSettings(cluster: Cluster, scope: Scope): Settings {
  return Settings.fromJson(cluster.collection('settings').get(scope) ?? new JsonObject());
}

function validateChanges(scope: Scope, changes: Settings): void {
  const registry = clusterSettingRegistry();
  for (const [key, value] of changes.values) {
    if (value === null && key.endsWith('*')) continue;
    const rule = registry.find(key);
    if (!rule) throw illegalArgument(`${scope} setting [${key}], not recognized`);
    if (rule.mode) throw illegalArgument(`${scope} setting [${key}], not dynamically updateable`);
  }
  registry.validate(changes);
}

function validateRemotes(settings: Settings): void {
  for (const [alias, remote] of settings.groups('cluster.remote')) {
    const mode = remote.string('mode')?.toUpperCase() ?? 'SNIFF';
    for (const key of remote.values.keys()) {
      const setting = `cluster.remote.${alias}.${key}`;
      const required = MODE_OF_SETTING.get(key) ?? mode;
      if (required !== mode) {
        throw illegalArgument(
          `Setting "${setting}" cannot be used with the configured "cluster.remote.${alias}.mode" ` +
            `[required=${required}, configured=${mode}]`,
        );
      }
      const needsAddress = key === 'skip_unavailable' || key.startsWith('transport.');
      if (needsAddress && !remote.list(mode === 'SNIFF' ? 'seeds' : 'proxy_address')?.length) {
        throw illegalArgument(`Cannot configure setting [${setting}] if remote cluster is not enabled.`);
      }
    }
  }
}

function validateKeepAlives(settings: Settings): void {
  const read = (key: string, byDefault: string): number => parseDuration(settings.string(key) ?? byDefault, key);
  const [usual, longest] = [read('search.default_keep_alive', '5m'), read('search.max_keep_alive', '24h')];
  if (usual <= longest) return;
  throw illegalArgument(
    'Default keep alive setting for request [search.default_keep_alive] should be smaller than max keep alive ' +
      `[search.max_keep_alive], was (${formatDuration(usual)} > ${formatDuration(longest)})`,
  );
}
