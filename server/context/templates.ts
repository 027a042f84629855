// What the templates give to a new index.
import { matchesPattern } from '../common/patterns';
import type { Context } from './context';
import type { IndexFacts, TemplateFacts } from './facts';
import { EMPTY_INDEX, mergeIndices, plainField, UNKNOWN_INDEX } from './index-facts';

/** The names that Elasticsearch's own templates cover. */
const BUILT_IN_PATTERNS = ['logs-*-*', 'metrics-*-*', 'synthetics-*-*', 'traces-*-*', 'profiling-*', '.*'];
const TIMESTAMP: IndexFacts = { ...EMPTY_INDEX, fields: new Map([['@timestamp', plainField('date')]]) };

/** The templates that apply, the winning one last. */
export function templatesFor(context: Context, name: string): TemplateFacts[] {
  const matching = (kind: 'indexTemplate' | 'legacyTemplate'): TemplateFacts[] =>
    context
      .names(kind)
      .flatMap((each) => context.get(kind, each) ?? [])
      .filter(({ patterns }) => patterns.some((pattern) => matchesPattern(pattern, name)))
      .sort((first, second) => first.priority - second.priority);
  const composable = matching('indexTemplate');
  return composable.length > 0 ? composable.slice(-1) : matching('legacyTemplate');
}

export function indexFromTemplates(context: Context, name: string): IndexFacts {
  const templates = templatesFor(context, name);
  const knowsAll = context.target?.tables.indexTemplate !== undefined;
  const isBuiltIn = templates.length === 0 && BUILT_IN_PATTERNS.some((pattern) => matchesPattern(pattern, name));
  const isUnsure = !knowsAll && (isBuiltIn || (templates.length === 0 && context.get('unseenSetUp', '')));
  const isDataStream = templates.at(-1)?.makesDataStream;
  const base = isUnsure ? UNKNOWN_INDEX : isDataStream ? { ...TIMESTAMP, isDataStream } : EMPTY_INDEX;
  return templates.map((template) => composedContent(context, template)).reduce(mergeIndices, base);
}

export function composedContent(context: Context, template: TemplateFacts): IndexFacts {
  const components = template.composedOf.map(
    (name) => context.get('componentTemplate', name)?.content ?? UNKNOWN_INDEX,
  );
  return [...components, template.content].reduce(mergeIndices);
}

export function aliasesFromTemplates(context: Context, name: string): string[] {
  return templatesFor(context, name)
    .flatMap((template) => [
      template,
      ...template.composedOf.flatMap((each) => context.get('componentTemplate', each) ?? []),
    ])
    .flatMap(({ aliases }) => aliases.map((alias) => alias.replaceAll('{index}', name)));
}
