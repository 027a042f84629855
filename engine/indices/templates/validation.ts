// What a template must satisfy before it is stored.
import { allDataStreams, type Cluster } from '../../cluster';
import {
  badRequest,
  type EngineError,
  asUserError,
  illegalArgument,
  type Task,
  validationFailed,
  wrapErrors,
} from '../../common';
import { isObject, type JsonObject } from '../../json';
import { validateAlias } from '../aliases/definition';
import { requireTimestampField } from '../data-streams/timestamp';
import { definitionIn, type IndexDefinition, layerAliases, layerMappings, layerSettings } from '../definition';
import { FORBIDDEN_CHARACTERS, hasForbiddenCharacter } from '../names';
import { indexSettingRegistry } from '../settings/rules';
import { validateNewSettings, validateShardSettings } from '../settings/validation';
import { describeOverlaps, overlappingTemplates } from './overlap';
import {
  layersOf,
  lifecycleOf,
  matchingTemplate,
  type NamedTemplate,
  priorityOf,
  stringsIn,
  type Templates,
  templatesOf,
} from './store';

export function validateIndexTemplate(cluster: Cluster, template: NamedTemplate, task: Task): void {
  const { name, body } = template;
  const components = templatesOf(cluster, 'component_templates');
  const patterns = stringsIn(body, 'index_patterns');
  if (patterns.length === 0) throw illegalArgument('There must be at least one pattern, zero given');
  if (patterns.includes('*') && layerSettings(layersOf(body, components)).has('index.hidden')) {
    throw invalidTemplate(name, validationFailed('global templates may not specify the setting index.hidden').reason);
  }
  requireComponents(template, components);
  rejectEqualPriority(cluster, template);
  warnOfOlderTemplates(cluster, template, task);
  validateOwnParts(cluster, name, patterns, sectionOf(body), task);
  requireStreamsStillMatch(cluster, template);
  if (!body.has('data_stream') && lifecycleOf(body, components)) {
    throw illegalArgument(
      `index template [${name}] specifies lifecycle configuration that can only be used in combination ` +
        'with a data stream',
    );
  }
  validateComposition(template, components);
}

export function validateComponentTemplate(cluster: Cluster, { name, body }: NamedTemplate, task: Task): void {
  const section = sectionOf(body);
  indexSettingRegistry().validate(layerSettings([section]));
  validateOwnParts(cluster, name, [], section, task);
  layerMappings([section], layerSettings([section]));
  const components = templatesOf(cluster, 'component_templates').set(name, body);
  const users = [...templatesOf(cluster, 'index_templates')].filter(([, user]) =>
    stringsIn(user, 'composed_of').includes(name),
  );
  for (const [userName, user] of users) {
    wrapErrors(
      () => validateComposition({ name: userName, body: user }, components),
      (cause) =>
        illegalArgument(
          `updating component template [${name}] results in invalid composable template [${userName}] after ` +
            'templates are merged',
          cause,
        ),
    );
  }
}

export function validateLegacyTemplate(cluster: Cluster, { name, body }: NamedTemplate, task: Task): void {
  const patterns = stringsIn(body, 'index_patterns');
  const definition = definitionIn(body);
  indexSettingRegistry().validate(layerSettings([definition]));
  validateOwnParts(cluster, name, patterns, definition, task);
  layerMappings([definition], layerSettings([definition]));
  const overlaps = overlappingTemplates(templatesOf(cluster, 'index_templates'), '', patterns);
  if (overlaps.size === 0) return;
  const clash =
    `legacy template [${name}] has index patterns [${patterns.join(', ')}] matching patterns from existing ` +
    `composable templates ${describeOverlaps(overlaps)}`;
  // An existing template may be updated in place, and one for every name is let through.
  const existing = templatesOf(cluster, 'legacy_templates').get(name);
  const keepsPatterns = existing !== undefined && stringsIn(existing, 'index_patterns').join() === patterns.join();
  if (!keepsPatterns && !patterns.includes('*'))
    throw illegalArgument(`${clash}, use composable templates (/_index_template) instead`);
  task.warn(
    `${clash}; this template [${name}] may be ignored in favor of a composable template at index creation time`,
  );
}

function sectionOf(body: JsonObject): IndexDefinition {
  const section = body.get('template');
  return isObject(section) ? definitionIn(section) : {};
}

function requireComponents({ name, body }: NamedTemplate, components: Templates): void {
  const optional = stringsIn(body, 'ignore_missing_component_templates');
  const missing = stringsIn(body, 'composed_of').filter((part) => !components.has(part) && !optional.includes(part));
  if (missing.length === 0) return;
  const listed = `[${missing.join(', ')}]`;
  throw invalidTemplate(
    name,
    optional.length === 0
      ? `index template [${name}] specifies component templates ${listed} that do not exist`
      : `index template [${name}] specifies a missing component templates ${listed} that does not exist and ` +
          "is not part of 'ignore_missing_component_templates'",
  );
}

function rejectEqualPriority(cluster: Cluster, { name, body }: NamedTemplate): void {
  const patterns = stringsIn(body, 'index_patterns');
  const peers = [...templatesOf(cluster, 'index_templates')].filter(
    ([, other]) => priorityOf(other) === priorityOf(body),
  );
  const overlaps = overlappingTemplates(new Map(peers), name, patterns);
  if (overlaps.size === 0) return;
  throw illegalArgument(
    `index template [${name}] has index patterns [${patterns.join(', ')}] matching patterns from existing templates ` +
      `${describeOverlaps(overlaps)} that have the same priority [${priorityOf(body)}], multiple index templates may ` +
      'not match during index creation, please use a different priority',
  );
}

function warnOfOlderTemplates(cluster: Cluster, { name, body }: NamedTemplate, task: Task): void {
  const patterns = stringsIn(body, 'index_patterns');
  const overlaps = overlappingTemplates(templatesOf(cluster, 'legacy_templates'), '', patterns);
  if (overlaps.size === 0) return;
  task.warn(
    `index template [${name}] has index patterns [${patterns.join(', ')}] matching patterns from existing older ` +
      `templates ${describeOverlaps(overlaps)}; this template [${name}] will take precedence during new index creation`,
  );
}

function validateOwnParts(
  cluster: Cluster,
  name: string,
  patterns: string[],
  definition: IndexDefinition,
  task: Task,
): void {
  const problems = [...nameProblems(name), ...patterns.flatMap(patternProblems), ...settingProblems(definition)];
  if (problems.length > 0) throw invalidTemplate(name, validationFailed(...problems).reason);
  for (const [aliasName, alias] of layerAliases([definition])) {
    if (!aliasName.startsWith('<')) validateAlias(cluster, aliasName, alias, task);
    if (patterns.includes(aliasName)) {
      throw illegalArgument(`alias [${aliasName}] cannot be the same as any pattern in [${patterns.join(', ')}]`);
    }
  }
}

function nameProblems(name: string): string[] {
  return [
    name.includes(' ') && 'name must not contain a space',
    ...[',', '#', '*'].map((character) => name.includes(character) && `name must not contain a '${character}'`),
    name.startsWith('_') && "name must not start with '_'",
    name !== name.toLowerCase() && 'name must be lower cased',
  ].filter((problem) => problem !== false);
}

function patternProblems(pattern: string): string[] {
  const problems = [
    pattern.includes(' ') && 'must not contain a space',
    ...[',', '#', ':'].map((character) => pattern.includes(character) && `must not contain a '${character}'`),
    pattern.startsWith('_') && "must not start with '_'",
    hasForbiddenCharacter(pattern.replaceAll('*', '')) &&
      `must not contain the following characters ${FORBIDDEN_CHARACTERS}`,
  ];
  return problems.filter((problem) => problem !== false).map((problem) => `index_pattern [${pattern}] ${problem}`);
}

function settingProblems(definition: IndexDefinition): string[] {
  try {
    validateNewSettings(layerSettings([definition]));
    return [];
  } catch (error) {
    return [asUserError(error).reason.replace(/^Validation Failed: 1: (.*);$/, '$1')];
  }
}

function requireStreamsStillMatch(cluster: Cluster, { name, body }: NamedTemplate): void {
  const before = templatesOf(cluster, 'index_templates');
  const after = new Map(before).set(name, body);
  const isServed = (templates: Templates, stream: string): boolean =>
    matchingTemplate(templates, stream)?.body.has('data_stream') ?? false;
  const orphans = allDataStreams(cluster)
    .map((stream) => stream.name)
    .filter((stream) => isServed(before, stream) && !isServed(after, stream));
  if (orphans.length === 0) return;
  throw illegalArgument(
    `composable template [${name}] with index patterns [${stringsIn(body, 'index_patterns').join(', ')}], priority ` +
      `[${body.get('priority') ?? null}] ${body.has('data_stream') ? '' : 'and no data stream configuration '}would ` +
      `cause data streams [${orphans.join(', ')}] to no longer match a data stream template`,
  );
}

function validateComposition(template: NamedTemplate, components: Templates): void {
  const parts = stringsIn(template.body, 'composed_of');
  const composition = parts.length > 0 ? `with component templates [${parts.join(', ')}] ` : '';
  wrapErrors(
    () => compose(template, components),
    (cause) =>
      illegalArgument(
        `composable template [${template.name}] template after composition ${composition}is invalid`,
        cause,
      ),
  );
}

function compose({ name, body }: NamedTemplate, components: Templates): void {
  const layers = layersOf(body, components);
  const settings = layerSettings(layers);
  validateShardSettings(settings);
  layerMappings([], settings);
  wrapErrors(
    () => {
      const mapping = layerMappings(layers, settings);
      if (body.has('data_stream')) requireTimestampField(mapping);
    },
    (cause) => illegalArgument(`invalid composite mappings for [${name}]`, cause),
  );
}

function invalidTemplate(name: string, cause: string): EngineError {
  return badRequest('invalid_index_template_exception', `index_template [${name}] invalid, cause [${cause}]`);
}
