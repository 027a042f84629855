import { allDataStreams, type Cluster } from '../../cluster';
import { EngineError, illegalArgument, isPattern, matchesAny, resourceNotFound, splitCommas } from '../../common';
import { matchingTemplate, stringsIn, type TemplateKind, templatesOf } from './store';

/** Takes one pattern or a list of whole names. All of them go, or none. */
export function deleteTemplates(cluster: Cluster, kind: TemplateKind, expression: string): void {
  const names = namesToDelete(cluster, kind, expression);
  if (kind === 'index_templates') rejectUseByStreams(cluster, names);
  if (kind === 'component_templates') rejectUseByTemplates(cluster, names);
  for (const name of names) cluster.collection(kind).delete(name);
}

function namesToDelete(cluster: Cluster, kind: TemplateKind, expression: string): string[] {
  const written = kind === 'legacy_templates' ? [expression] : splitCommas(expression);
  const existing = [...templatesOf(cluster, kind).keys()];
  const found = (name: string): boolean =>
    written.length === 1 && isPattern(name)
      ? name === '*' || existing.some((each) => matchesAny([name], each))
      : existing.includes(name);
  const missing = written.filter((name) => !found(name));
  if (missing.length === 0) return existing.filter((name) => matchesAny(written, name));
  if (kind === 'component_templates') throw resourceNotFound(missing.join(','));
  throw new EngineError(404, 'index_template_missing_exception', `index_template [${missing}] missing`);
}

/** A template may go if another would serve its data streams. */
function rejectUseByStreams(cluster: Cluster, names: readonly string[]): void {
  const templates = templatesOf(cluster, 'index_templates');
  const remaining = new Map([...templates].filter(([name]) => !names.includes(name)));
  const streams = allDataStreams(cluster)
    .map(({ name }) => name)
    .filter((stream) => names.includes(matchingTemplate(templates, stream)?.name ?? ''))
    .filter((stream) => !matchingTemplate(remaining, stream)?.body.has('data_stream'));
  if (streams.length === 0) return;
  throw illegalArgument(
    `unable to remove composable templates [${names.join(', ')}] as they are in use by a data streams ` +
      `[${streams.join(', ')}]`,
  );
}

function rejectUseByTemplates(cluster: Cluster, names: readonly string[]): void {
  const uses = [...templatesOf(cluster, 'index_templates')].flatMap(([user, body]) =>
    stringsIn(body, 'composed_of')
      .filter((part) => names.includes(part) && !stringsIn(body, 'ignore_missing_component_templates').includes(part))
      .map((part) => ({ user, part })),
  );
  if (uses.length === 0) return;
  const list = (key: 'user' | 'part'): string => [...new Set(uses.map((use) => use[key]))].join(', ');
  throw illegalArgument(
    `component templates [${list('part')}] cannot be removed as they are still in use by index templates ` +
      `[${list('user')}]`,
  );
}
