// Which places of a request name something: a field, an index, an analyzer, a pipeline and so on.
import type { FactKind } from '../context/facts';
import { holderOf, idAt, memberIdAt, type Place } from '../typing/place';

export const ANALYSIS_KINDS = ['analyzer', 'normalizer', 'tokenizer', 'filter', 'char_filter'] as const;

/** As the sections of `analysis` are called. */
export type AnalysisKind = (typeof ANALYSIS_KINDS)[number];
export type NameKind = 'field' | AnalysisKind | Exclude<FactKind, 'unseenSetUp'>;

const BY_MEMBER = new Map<string, NameKind>([
  ['bulk.IndexOperation.pipeline', 'pipeline'],
  ['bulk.CreateOperation.pipeline', 'pipeline'],
  ['bulk.UpdateOperation.pipeline', 'pipeline'],
  ['reindex.Destination.pipeline', 'pipeline'],
  ['transform.Destination.pipeline', 'pipeline'],
  ['indices.IndexSettings.default_pipeline', 'pipeline'],
  ['indices.IndexSettings.final_pipeline', 'pipeline'],
  ['ingest.PipelineProcessor.name', 'pipeline'],
  ['indices.IndexSettingsLifecycle.name', 'lifecyclePolicy'],
  ['ingest.EnrichProcessor.policy_name', 'enrichPolicy'],
  ['indices.put_index_template.Request.composed_of', 'componentTemplate'],
  ['indices.simulate_template.Request.composed_of', 'componentTemplate'],
  ['Script.id', 'script'],
  ['ingest.ScriptProcessor.id', 'script'],
  ['search_template.Request.id', 'script'],
  ['msearch_template.TemplateConfig.id', 'script'],
  ['render_search_template.Request.id', 'script'],
  ['KnnRetriever.field', 'field'],
  ['query_dsl.SemanticQuery.field', 'field'],
  ['search.InnerHits.fields', 'field'],
]);

/** The start of an endpoint's name or its end, and what its `name`, `id` or `policy` in the path stands for. */
const BY_ENDPOINT: readonly (readonly [RegExp, NameKind])[] = [
  [/^ingest\.(?:\w+_pipeline|simulate)$/, 'pipeline'],
  [/^ilm\.\w+_lifecycle$/, 'lifecyclePolicy'],
  [/^enrich\.\w+_policy$/, 'enrichPolicy'],
  [/^indices\.simulate_index_template$|^indices\..*data_stream/, 'index'],
  [/^indices\.(?:\w+_index_template|simulate_template)$/, 'indexTemplate'],
  [/^indices\.\w+_template$/, 'legacyTemplate'],
  [/_component_templates?$/, 'componentTemplate'],
  [/^(?:\w+_script|render_search_template)$/, 'script'],
  [/_alias(?:es)?$/, 'alias'],
];

const HAS_ANALYSIS = /^(?:analysis\.|mapping\.|query_dsl\.|search\.\w+Suggester|indices\.analyze\.)/;

/** `typeNames` are those of the value's type, such as `Fields`, `Field`. */
export function kindOfValue(place: Place, typeNames: readonly string[]): NameKind | undefined {
  const known = BY_MEMBER.get(memberIdAt(place));
  if (known) return known;
  const { member, parent } = holderOf(place);
  const section = ANALYSIS_KINDS.find(
    (kind) => member?.name === kind || (kind === 'analyzer' && member?.name.endsWith('_analyzer')),
  );
  const isQueryFilter = section === 'filter' && !/^(?:analysis|indices)\./.test(idAt(parent));
  if (section && !isQueryFilter && HAS_ANALYSIS.test(idAt(parent))) return section;
  return kindOfType(typeNames);
}

export function kindOfType(typeNames: readonly string[]): NameKind | undefined {
  if (typeNames.includes('Field')) return 'field';
  if (typeNames.includes('IndexAlias')) return 'alias';
  return typeNames.includes('IndexName') || typeNames.includes('DataStreamName') ? 'index' : undefined;
}

export function kindInPath(endpoint: string, parameter: string): NameKind | undefined {
  if (parameter === 'index' || parameter === 'alias' || (parameter === 'target' && !endpoint.includes('info')))
    return 'index';
  if (parameter === 'fields') return 'field';
  if (!['name', 'id', 'policy'].includes(parameter)) return undefined;
  return BY_ENDPOINT.find(([pattern]) => pattern.test(endpoint))?.[1];
}

export function kindInQuery(parameter: string): NameKind | undefined {
  if (parameter === 'pipeline' || parameter === 'analyzer') return parameter;
  return /^(?:df|sort|(?:docvalue_|stored_)?fields|_source(?:_includes|_excludes)?)$/.test(parameter)
    ? 'field'
    : undefined;
}

export function isAnalysisKind(kind: NameKind): kind is AnalysisKind {
  return ANALYSIS_KINDS.some((each) => each === kind);
}
