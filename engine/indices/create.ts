import type { Cluster, Index, IndexMetadata } from '../cluster';
import { illegalArgument, indexNotFound, matchesPattern, splitCommas, Task } from '../common';
import { resolveDateMathName } from '../time';
import { createDataStream } from './data-streams/create';
import { type IndexDefinition, layerSettings } from './definition';

import { addPlannedIndex, planIndex } from './new-index';
import { findIndexTemplate, stringsIn, templateLayers } from './templates/store';

/** Makes an index from the templates that match its name and, over them, the definition. The name may be date math. */
export function createIndex(cluster: Cluster, name: string, definition: IndexDefinition, task = new Task()): Index {
  return addPlannedIndex(cluster, planFromTemplates(cluster, name, definition, task));
}

export function planFromTemplates(
  cluster: Cluster,
  providedName: string,
  definition: IndexDefinition,
  task: Task,
): IndexMetadata {
  const name = resolveDateMathName(providedName, cluster.now());

  const hidden = layerSettings([definition]).string('index.hidden') === 'true';
  const template = findIndexTemplate(cluster, name, hidden);
  if (template?.body.has('data_stream')) {
    throw illegalArgument(
      `cannot create index with name [${name}], because it matches with template [${template.name}] that creates ` +
        'data streams only, use create data stream api instead',
    );
  }
  return planIndex(cluster, { providedName, layers: [...templateLayers(cluster, name, hidden), definition] }, task);
}

/** Makes the index or data stream that a write names and that does not exist yet. */
export function autoCreate(cluster: Cluster, providedName: string, task: Task): void {
  const name = resolveDateMathName(providedName, cluster.now());
  const template = findIndexTemplate(cluster, name);
  const allowed = template?.body.get('allow_auto_create');
  if (template && allowed === false) {
    const patterns = stringsIn(template.body, 'index_patterns').join(', ');
    throw indexNotFound(`composable template [${patterns}] forbids index auto creation`);
  }
  if (allowed !== true) requireAutoCreation(cluster, name);
  if (template?.body.has('data_stream')) createDataStream(cluster, name, task);
  else createIndex(cluster, providedName, {}, task);
}

function requireAutoCreation(cluster: Cluster, name: string): void {
  const rules = cluster.settings.string('action.auto_create_index') ?? 'true';
  if (rules === 'true') return;
  if (rules === 'false') throw indexNotFound(name, '[action.auto_create_index] is [false]');
  const rule = splitCommas(rules).find((each) => matchesPattern(each.replace(/^[-+]/, ''), name));
  if (rule === undefined) throw indexNotFound(name, `[action.auto_create_index] ([${rules}]) doesn't match`);
  if (!rule.startsWith('-')) return;
  throw indexNotFound(
    name,
    `[action.auto_create_index] contains [${rule}] which forbids automatic creation of the index`,
  );
}
