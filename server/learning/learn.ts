// What each request teaches the requests below it, whether or not it has been run.
import { exactJsonAt, printExactJson } from '../../syntax';
import { textIn } from '../common/json';
import { matchesPattern } from '../common/patterns';
import type { Context } from '../context/context';
import type { FactKind, Facts, ScriptFacts, TemplateFacts } from '../context/facts';
import { readTemplate } from '../context/index-facts';
import type { Reading } from '../reading/reading';
import { deleteIndices, forgetAlias, learnAlias, learnAliasActions } from './aliases';
import { bodyOf, orUnknown, pathText } from './declarations';
import {
  learnChange,
  learnCopy,
  learnDataStream,
  learnDestination,
  learnDocuments,
  learnIndex,
  learnRollover,
  learnUpdateByQuery,
} from './indices';

type Lesson = (reading: Reading, context: Context) => void;

/** By endpoint. */
const LESSONS = new Map<string, Lesson>([
  ['indices.create', learnIndex],
  ['indices.create_data_stream', learnDataStream],
  ['indices.put_mapping', learnChange],
  ['indices.put_settings', learnChange],
  ['indices.shrink', learnCopy],
  ['indices.split', learnCopy],
  ['indices.clone', learnCopy],
  ['indices.rollover', learnRollover],
  ['indices.delete', forgetIndices('index')],
  ['indices.delete_data_stream', forgetIndices('name')],
  ['indices.put_alias', learnAlias],
  ['indices.delete_alias', forgetAlias],
  ['indices.update_aliases', learnAliasActions],
  ['index', learnDocuments],
  ['create', learnDocuments],
  ['update', learnDocuments],
  ['bulk', learnDocuments],
  ['update_by_query', learnUpdateByQuery],
  ['reindex', learnDestination],
  ['transform.put_transform', learnDestination],
  ['snapshot.restore', (_, context) => context.set('unseenSetUp', '', true)],
  ['indices.put_index_template', define('indexTemplate', 'name', templateOf)],
  ['indices.delete_index_template', forget('indexTemplate', 'name')],
  ['indices.put_template', define('legacyTemplate', 'name', templateOf)],
  ['indices.delete_template', forget('legacyTemplate', 'name')],
  ['cluster.put_component_template', define('componentTemplate', 'name', templateOf)],
  ['cluster.delete_component_template', forget('componentTemplate', 'name')],
  ['ingest.put_pipeline', define('pipeline', 'id', () => true)],
  ['ingest.delete_pipeline', forget('pipeline', 'id')],
  ['ilm.put_lifecycle', define('lifecyclePolicy', 'policy', () => true)],
  ['ilm.delete_lifecycle', forget('lifecyclePolicy', 'policy')],
  ['enrich.put_policy', define('enrichPolicy', 'name', () => true)],
  ['enrich.delete_policy', forget('enrichPolicy', 'name')],
  ['put_script', define('script', 'id', scriptOf)],
  ['delete_script', forget('script', 'id')],
]);

export function learnFrom(reading: Reading, context: Context): void {
  LESSONS.get(reading.route?.name ?? '')?.(reading, context);
}

function define<Kind extends FactKind>(
  kind: Kind,
  parameter: string,
  read: (reading: Reading, context: Context) => Facts[Kind],
): Lesson {
  return (reading, context) => context.set(kind, pathText(reading, parameter), read(reading, context));
}

function forget(kind: FactKind, parameter: string): Lesson {
  return (reading, context) => {
    for (const name of namesIn(context, kind, pathText(reading, parameter))) context.set(kind, name, undefined);
  };
}

function forgetIndices(parameter: string): Lesson {
  return (reading, context) => deleteIndices(context, namesIn(context, 'index', pathText(reading, parameter)));
}

function namesIn(context: Context, kind: FactKind, list: string): string[] {
  return list
    .split(',')
    .flatMap((part) => (part.includes('*') ? context.names(kind).filter((name) => matchesPattern(part, name)) : part));
}

function templateOf(reading: Reading, context: Context): TemplateFacts {
  const template = readTemplate(bodyOf(reading));
  const resolve = (names: readonly string[]): string[] => names.map((name) => context.substitute(name));
  const { content, patterns, composedOf } = template;
  // With its patterns in another file, it may apply to any index.
  if (reading.request.bodyFile) context.set('unseenSetUp', '', true);
  return {
    ...template,
    content: orUnknown(reading, content),
    patterns: resolve(patterns),
    composedOf: resolve(composedOf),
  };
}

function scriptOf(reading: Reading): ScriptFacts {
  const script = exactJsonAt(bodyOf(reading), 'script');
  const source = exactJsonAt(script, 'source') ?? '';
  return {
    language: textIn(script, 'lang') ?? '',
    source: typeof source === 'string' ? source : printExactJson(source),
  };
}
