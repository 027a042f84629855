import type { Cluster } from '../../cluster';
import { illegalArgument, isPattern, matchesAny, resourceNotFound, Settings, type Task } from '../../common';
import { isObject, JsonObject, type Output } from '../../json';
import { ACKNOWLEDGED, type Endpoint, Reply } from '../../rest/endpoint';
import type { Parameters, RestRequest } from '../../rest/request';
import { showSettings } from '../settings/endpoints';
import { deleteTemplates } from './delete';
import { parseComponentTemplate, parseIndexTemplate, parseLegacyTemplate } from './parse';
import { simulateIndex, simulateTemplate } from './simulate';
import { type NamedTemplate, type TemplateKind, templatesOf } from './store';
import { validateComponentTemplate, validateIndexTemplate, validateLegacyTemplate } from './validation';

interface TemplateApi {
  readonly kind: TemplateKind;
  /** The name of each endpoint is this, with its verb in place of the star. */
  readonly endpoint: string;
  /** How errors name one. */
  readonly label: string;
  parse(body: JsonObject, parameters: Parameters): JsonObject;
  validate(cluster: Cluster, template: NamedTemplate, task: Task): void;
}

const APIS: readonly TemplateApi[] = [
  {
    kind: 'index_templates',
    endpoint: 'indices.*_index_template',
    label: 'index template',
    parse: parseIndexTemplate,
    validate: validateIndexTemplate,
  },
  {
    kind: 'component_templates',
    endpoint: 'cluster.*_component_template',
    label: 'component template',
    parse: parseComponentTemplate,
    validate: validateComponentTemplate,
  },
  {
    kind: 'legacy_templates',
    endpoint: 'indices.*_template',
    label: 'index_template',
    parse: parseLegacyTemplate,
    validate: validateLegacyTemplate,
  },
];

export const templateEndpoints: readonly Endpoint[] = [
  ...APIS.flatMap(endpointsOf),
  { name: 'indices.simulate_index_template', parameters: ['create', 'cause'], handle: simulateIndex },
  { name: 'indices.simulate_template', parameters: ['create', 'cause'], handle: simulateTemplate },
];

function endpointsOf(api: TemplateApi): Endpoint[] {
  const name = (verb: string): string => api.endpoint.replace('*', verb);
  const isLegacy = api.kind === 'legacy_templates';
  const get = (request: RestRequest): Reply => (isLegacy ? getLegacy(request) : getComposable(api, request));
  const writing = ['create', 'cause', ...(isLegacy ? ['order', 'index_patterns'] : [])];
  return [
    { name: name('put'), parameters: writing, handle: (request) => put(api, request) },
    { name: name('get'), parameters: ['flat_settings'], handle: get },
    { name: name('exists'), parameters: ['flat_settings'], handle: get },
    { name: name('delete'), handle: (request) => remove(api, request) },
  ];
}

function put({ kind, label, parse, validate }: TemplateApi, request: RestRequest): Output {
  const { cluster, parameters, task } = request;
  const name = parameters.required('name');
  if (kind === 'legacy_templates') task.warn('Legacy index templates are deprecated in favor of composable templates.');
  const body = parse(request.requiredJson(), parameters);
  if (parameters.boolean('create') && templatesOf(cluster, kind).has(name)) {
    throw illegalArgument(`${label} [${name}] already exists`);
  }
  validate(cluster, { name, body }, task);
  cluster.collection(kind).set(name, body);
  return ACKNOWLEDGED;
}

function remove({ kind }: TemplateApi, { cluster, parameters }: RestRequest): Output {
  deleteTemplates(cluster, kind, parameters.required('name'));
  return ACKNOWLEDGED;
}

function getComposable({ kind, label }: TemplateApi, { cluster, parameters }: RestRequest): Reply {
  const pattern = parameters.string('name');
  if (kind === 'index_templates' && pattern?.includes(',')) throw illegalArgument("template name may not contain ','");
  const found = [...templatesOf(cluster, kind)].filter(([name]) => matchesAny([pattern ?? '*'], name));
  if (found.length === 0 && !isPattern(pattern ?? '*'))
    throw resourceNotFound(`${label} matching [${pattern}] not found`);
  const shown = found.map(([name, body]) => {
    const section = body.get('template');
    const template = isObject(section)
      ? new JsonObject(body).set('template', withShownSettings(section, parameters))
      : body;
    return { name, [kind.slice(0, -1)]: template };
  });
  return new Reply(found.length > 0 || pattern === undefined ? 200 : 404, { [kind]: shown });
}

function getLegacy({ cluster, parameters }: RestRequest): Reply {
  const patterns = parameters.list('name');
  const found = [...templatesOf(cluster, 'legacy_templates')].filter(([name]) => matchesAny(patterns ?? ['*'], name));
  const shown = new Map(found.map(([name, body]) => [name, withShownSettings(body, parameters)]));
  return new Reply(found.length > 0 || patterns === undefined ? 200 : 404, shown);
}

function withShownSettings(holder: JsonObject, parameters: Parameters): JsonObject {
  const settings = holder.get('settings');
  if (!isObject(settings)) return holder;
  return new JsonObject(holder).set('settings', showSettings(Settings.fromJson(settings), parameters));
}
