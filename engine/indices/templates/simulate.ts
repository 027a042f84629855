// What an index would get from the templates, without making it.
import type { Cluster } from '../../cluster';
import { illegalArgument, Settings, validationFailed } from '../../common';
import { isObject, type Output } from '../../json';
import type { RestRequest } from '../../rest/request';
import { layerMappings, layerSettings } from '../definition';
import { planAliases, TIER_PREFERENCE } from '../new-index';
import { overlappingTemplates } from './overlap';
import { parseIndexTemplate } from './parse';
import { layersOf, lifecycleOf, matchingTemplate, type NamedTemplate, stringsIn, templatesOf } from './store';
import { validateIndexTemplate } from './validation';

export function simulateIndex(request: RestRequest): Output {
  const indexName = request.parameters.required('name');
  const templates = templatesOf(request.cluster, 'index_templates');
  const given = givenTemplate(request, 'simulate_index_template');
  if (given) templates.set(given.name, given.body);
  const chosen = matchingTemplate(templates, indexName);
  return chosen ? describeOutcome(request, chosen, indexName) : {};
}

export function simulateTemplate(request: RestRequest): Output {
  const name = request.parameters.string('name');
  const given = givenTemplate(request, name ?? 'simulate_template');
  if (given) return describeOutcome(request, given, 'simulate_template_index');
  if (name === undefined) {
    throw validationFailed('either index name or index template body must be specified for simulation');
  }
  const body = templatesOf(request.cluster, 'index_templates').get(name);
  if (!body) throw illegalArgument(`unable to simulate template [${name}] that does not exist`);
  return describeOutcome(request, { name, body }, 'simulate_template_index');
}

function givenTemplate(request: RestRequest, name: string): NamedTemplate | undefined {
  const { cluster, parameters, task } = request;
  if (request.body.trim() === '') return undefined;
  const template = { name, body: parseIndexTemplate(request.json()) };
  if (parameters.boolean('create') && templatesOf(cluster, 'index_templates').has(name)) {
    throw illegalArgument(`index template [${name}] already exists`);
  }
  validateIndexTemplate(cluster, template, task);
  return template;
}

function describeOutcome({ cluster, task }: RestRequest, template: NamedTemplate, indexName: string): Output {
  const components = templatesOf(cluster, 'component_templates');
  const layers = layersOf(template.body, components);
  const tier = template.body.has('data_stream') ? 'data_hot' : 'data_content';
  const settings = new Settings([[TIER_PREFERENCE, tier]]).merge(layerSettings(layers));
  const mappings = layerMappings(layers, settings);
  return {
    template: {
      settings: settings.toNestedJson(),
      mappings: layers.some((layer) => isObject(layer.mappings)) ? mappings : undefined,
      aliases: planAliases(cluster, indexName, layers, task),
      lifecycle: lifecycleOf(template.body, components),
    },
    overlapping: describeOverlapping(cluster, template),
  };
}

function describeOverlapping(cluster: Cluster, { name, body }: NamedTemplate): Output {
  const patterns = stringsIn(body, 'index_patterns');
  return [
    ...overlappingTemplates(templatesOf(cluster, 'legacy_templates'), '', patterns),
    ...overlappingTemplates(templatesOf(cluster, 'index_templates'), name, patterns),
  ].map(([other, own]) => ({ name: other, index_patterns: own }));
}
