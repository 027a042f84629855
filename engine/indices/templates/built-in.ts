// The templates that every Elasticsearch starts with and that users run into: a name such as `logs-app-prod` makes a
// data stream, and a template of the same priority for overlapping names is refused.
import { type JsonObject, type OutputObject, toJsonValue } from '../../json';
import type { TemplateKind, Templates } from './store';

const KINDS = ['logs', 'metrics', 'synthetics'];
const KEYWORD = { type: 'keyword', ignore_above: 1024 };

let tables: Record<TemplateKind, Templates> | undefined;

export function builtInTemplates(kind: TemplateKind): Templates {
  tables ??= {
    index_templates: toTemplates(KINDS.map((name) => [name, indexTemplate(name)])),
    component_templates: toTemplates(Object.entries(components()).map(([name, template]) => [name, { template }])),
    legacy_templates: new Map(),
  };
  return tables[kind];
}

function toTemplates(bodies: [string, OutputObject][]): Templates {
  const managed = { version: 1, _meta: { managed: true } };
  return new Map(bodies.map(([name, body]) => [name, toJsonValue({ ...body, ...managed }) as JsonObject]));
}

function indexTemplate(kind: string): OutputObject {
  const parts =
    kind === 'logs'
      ? ['logs@mappings', 'logs@settings', 'logs@custom', 'ecs@mappings']
      : [`${kind}@mappings`, 'data-streams@mappings', `${kind}@settings`, `${kind}@custom`];
  return {
    index_patterns: [`${kind}-*-*`],
    composed_of: parts,
    priority: 100,
    data_stream: { hidden: false, allow_custom_routing: false },
    allow_auto_create: true,
    ignore_missing_component_templates: [`${kind}@custom`],
  };
}

function components(): Record<string, OutputObject> {
  const streamFields = (type?: string): OutputObject => ({
    '@timestamp': { type: 'date' },
    data_stream: {
      properties: {
        type: { type: 'constant_keyword', value: type },
        dataset: { type: 'constant_keyword' },
        namespace: { type: 'constant_keyword' },
      },
    },
  });
  const text = (name: string, rule: OutputObject, mapping: OutputObject): OutputObject => ({
    [name]: { ...rule, match_mapping_type: 'string', mapping },
  });
  const message = { type: 'match_only_text' };
  const lenient = { ignore_malformed: 'true', total_fields: { ignore_dynamic_beyond_limit: 'true' } };
  return {
    ...Object.fromEntries(
      KINDS.flatMap((kind) => [
        [`${kind}@mappings`, { mappings: { date_detection: false, properties: streamFields(kind) } }],
        [`${kind}@settings`, { settings: { index: { lifecycle: { name: kind } } } }],
      ]),
    ),
    'logs@settings': { settings: { index: { lifecycle: { name: 'logs' }, mapping: lenient } } },
    'data-streams@mappings': {
      mappings: {
        dynamic_templates: [
          text('match_ip', { match: 'ip' }, { type: 'ip' }),
          text('match_message', { match: 'message' }, message),
          text('strings_as_keyword', {}, KEYWORD),
        ],
        date_detection: false,
        properties: streamFields(),
      },
    },
    'ecs@mappings': {
      mappings: {
        dynamic_templates: [
          text('ecs_message_match_only_text', { path_match: ['message', '*.message'] }, message),
          text('ecs_ip', { path_match: ['ip', '*.ip', '*_ip'] }, { type: 'ip' }),
          text('ecs_date', { path_match: ['*.timestamp', '*_timestamp', 'created', '*.created'] }, { type: 'date' }),
          text('all_strings_to_keywords', {}, KEYWORD),
        ],
      },
    },
  };
}
