// The strings of a request that hold Painless or Mustache, and where each runs.
import { offsetInString, type Span, type StringNode } from '../../syntax';
import { textAt } from '../common/nodes';
import { remembered } from '../reading/remembered';
import { ancestorOf, holderOf, idAt, memberIdAt, type Place } from '../typing/place';

/** `unknown` is a stored script, or a context that is not described here. */
export type ScriptUse =
  | 'ingest'
  | 'condition'
  | 'update'
  | 'update_by_query'
  | 'reindex'
  | 'runtime'
  | 'score'
  | 'filter'
  | 'field'
  | 'sort'
  | 'terms_set'
  | 'aggregation'
  | 'bucket_script'
  | 'bucket_selector'
  | 'moving_fn'
  | 'init_script'
  | 'map_script'
  | 'combine_script'
  | 'reduce_script'
  | 'unknown';

export interface EmbeddedScript {
  readonly node: StringNode;
  readonly language: 'painless' | 'mustache';
  readonly use: ScriptUse;
  /** What the engine compiles it for: the use, or where more is known, Elasticsearch's name for the context. */
  readonly context: string;
  /** The script's object, with its `params`; or the string that stands for one. */
  readonly script: Place;
}

/** By the type whose key holds the script. */
const USES = new Map<string, ScriptUse>([
  ['update.Request', 'update'],
  ['bulk.UpdateLine', 'update'],
  ['update_by_query.Request', 'update_by_query'],
  ['reindex.Request', 'reindex'],
  ['query_dsl.ScriptScoreFunction', 'score'],
  ['query_dsl.ScriptScoreQuery', 'score'],
  ['query_dsl.ScriptQuery', 'filter'],
  ['query_dsl.TermsSetQuery', 'terms_set'],
  ['ScriptField', 'field'],
  ['ScriptSort', 'sort'],
  ['aggregations.BucketScriptAggregation', 'bucket_script'],
  ['aggregations.BucketSelectorAggregation', 'bucket_selector'],
  ['aggregations.MovingFunctionAggregation', 'moving_fn'],
  ['aggregations.ScriptedHeuristic', 'unknown'],
]);

const SCRIPT_OBJECTS = ['Script', 'StoredScript', 'ingest.ScriptProcessor'];
export const TEMPLATE_CALLS = [
  'search_template.Request',
  'msearch_template.TemplateConfig',
  'render_search_template.Request',
];

export const scriptsOf = remembered(({ places }): readonly EmbeddedScript[] =>
  places.flatMap((place) => scriptAt(place) ?? []),
);

/** From offsets into the script to offsets into the file. */
export function spanInScript(text: string, node: StringNode, start: number, end: number): Span {
  return { start: offsetInString(text, node, start), end: offsetInString(text, node, end) };
}

/** The same length, with comments and what is inside quotes blanked out. */
export function codeOf(source: string): string {
  const hidden = /\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'])(?:\\[^]|(?!\1)[^\\])*\1?/g;
  return source.replace(hidden, (found: string, quote?: string) => (quote ?? ' ') + ' '.repeat(found.length - 1));
}

function scriptAt(place: Place): EmbeddedScript | undefined {
  const { node, member, parent: script } = place;
  if (node?.kind !== 'string' || !script || (member?.name !== 'source' && member?.name !== 'inline')) return undefined;
  if (TEMPLATE_CALLS.includes(idAt(script)))
    return { node, language: 'mustache', use: 'unknown', context: 'unknown', script };
  if (!SCRIPT_OBJECTS.includes(idAt(script)) || place.mode.isTemplate) return undefined;
  const isTemplate = /^(?:search_application|security)\./.test(idAt(script.parent));
  const language = textAt(script.node, 'lang') ?? (isTemplate ? 'mustache' : 'painless');
  if (language !== 'painless' && language !== 'mustache') return undefined;
  const use = useOf(script);
  return { node, language, use, context: contextOf(use, script.parent), script };
}

function contextOf(use: ScriptUse, owner: Place | undefined): string {
  if (idAt(owner) === 'scripts_painless_execute.Request') return textAt(owner?.node, 'context') ?? 'painless_test';
  const type = use === 'runtime' ? (textAt(owner?.node, 'type') ?? '') : '';
  return /^(?:boolean|composite|date|double|geo_point|ip|keyword|long)$/.test(type) ? `${type}_field` : use;
}

function useOf(script: Place): ScriptUse {
  if (idAt(script) === 'ingest.ScriptProcessor') return 'ingest';
  const owner = idAt(holderOf(script).parent);
  const key = holderOf(script).member?.name ?? '';
  if (owner.startsWith('ingest.')) return 'condition';
  if (owner.startsWith('mapping.'))
    return ancestorOf(script, (outer) => memberIdAt(outer).endsWith('.dynamic_templates')) ? 'unknown' : 'runtime';
  if (owner === 'aggregations.ScriptedMetricAggregation' && key !== 'script') return key as ScriptUse;
  return USES.get(owner) ?? (owner.startsWith('aggregations.') ? 'aggregation' : 'unknown');
}
