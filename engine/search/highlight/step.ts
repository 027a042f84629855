// Highlighting as a step of fetching: which fields, which parts of the query, which highlighter.
import { illegalArgument, isPattern, type ObjectReader, unsupported } from '../../common';
import { isScalar } from '../../json';
import type { Field } from '../../mapping';
import { bindSideQuery, type BoundQuery, type ParseContext, type QueryLeaf } from '../../queries';
import type { FetchedShard, FetchStep, Hit, HitWriter } from '../fetch/hit';
import { highlightingPercolated } from '../fetch/percolation';
import { fetchValues, writtenValues } from '../fetch/source-values';
import { FieldText } from './field-text';
import { type HighlightOptions, parseHighlight } from './options';
import { highlightPlain } from './plain';
import { highlightUnified } from './unified';

export const HIGHLIGHTERS: ReadonlyMap<string, (text: FieldText, options: HighlightOptions) => string[]> = new Map([
  ['plain', highlightPlain],
  ['unified', highlightUnified],
]);

const WILDCARD_TYPES = ['text', 'keyword', 'match_only_text', 'constant_keyword', 'search_as_you_type'];

interface Target {
  readonly field: Field;
  readonly options: HighlightOptions;
  readonly query: BoundQuery;
}

export function parseHighlightStep(reader: ObjectReader, context: ParseContext): FetchStep | undefined {
  const body = reader.object('highlight');
  const entries = body && parseHighlight(body, context);
  return entries && highlightingPercolated({ bind: (shard) => bind(entries, shard) });
}

async function bind(entries: readonly [string, HighlightOptions][], shard: FetchedShard): Promise<HitWriter> {
  const { context } = shard;
  const targets = new Map<string, Target>();
  for (const [pattern, options] of entries) {
    const query = options.query ? await bindSideQuery(options.query, context) : shard.query;
    for (const name of context.fields.matching(pattern)) {
      const field = context.fields.get(name);
      if (!field || (isPattern(pattern) && !WILDCARD_TYPES.includes(field.type))) continue;
      checkHighlighter(options.type, field, isPattern(pattern));
      if (HIGHLIGHTERS.has(options.type)) targets.set(name, { field, options, query });
    }
  }
  return async (hit) => {
    const shown = new Map<string, string[]>();
    for (const [name, target] of targets) {
      const text = await textOf(target, hit);
      const fragments = text && HIGHLIGHTERS.get(target.options.type)?.(text, target.options);
      if (fragments?.length) shown.set(name, fragments);
    }
    if (shown.size > 0) hit.parts.highlight = shown;
  };
}

function checkHighlighter(type: string, field: Field, isByPattern: boolean): void {
  if (HIGHLIGHTERS.has(type)) return;
  if (type !== 'fvh') throw illegalArgument(`unknown highlighter type [${type}] for the field [${field.name}]`);
  if (String(field.definition.get('term_vector')).includes('positions_offsets'))
    throw unsupported('the [fvh] highlighter');
  if (isByPattern) return;
  throw illegalArgument(
    `the field [${field.name}] should be indexed with term vector with position offsets to be used with fast vector highlighter`,
  );
}

async function textOf({ field, options, query }: Target, hit: Hit): Promise<FieldText | undefined> {
  // The keys of a flattened field are never highlighted.
  if (!field.text || field.name.endsWith('._keyed')) return undefined;
  const written = writtenValues(hit.source, field, hit.context.fields, hit.prefix);
  const values = (await field.fetchComputed?.(hit.context, hit.doc, undefined)) ?? fetchValues(written, field).values;
  const texts = values.filter(isScalar).map(String);
  if (texts.length === 0) return undefined;
  const exact = followsMatches(options, query, hit);
  const all = exact ? await leavesOf(query, hit.doc) : allLeaves(query, options.type === 'plain');
  const isOwnSpan = (leaf: QueryLeaf & { kind: 'terms' }): boolean =>
    leaf.isSpan === true && leaf.field === field.name && field.nestedPath === hit.path;
  const leaves = all
    .filter((leaf) => !options.requireFieldMatch || leaf.field === field.name)
    .flatMap((leaf) => (exact || options.type !== 'unified' ? [leaf] : withLoosePrefix(leaf)))
    .map((leaf) =>
      leaf.kind === 'terms' && (exact || isOwnSpan(leaf)) ? { ...leaf, positions: leaf.positionsIn?.(hit.doc) } : leaf,
    );
  const lastOffset = offsetLimit(field, texts, options, hit);
  const rules = { isTokenized: field.valueKind === 'text', joinsPhrases: exact, lastOffset };
  return new FieldText(field.name, texts, field.text, leaves, rules);
}

/** When it marks every term, the unified highlighter also marks a phrase's last, unfinished word wherever it stands. */
function withLoosePrefix(leaf: QueryLeaf): QueryLeaf[] {
  if (leaf.kind !== 'phrase' || !leaf.prefixes) return [leaf];
  const { field, boost, prefixes } = leaf;
  return [leaf, { kind: 'terms', field, boost, accepts: (term) => prefixes.some((prefix) => term.startsWith(prefix)) }];
}

/** The unified highlighter marks what really matched, except where Lucene cannot tell it. Then it marks every term. */
function followsMatches(
  { type, requireFieldMatch }: HighlightOptions,
  query: BoundQuery,
  { context, path }: Hit,
): boolean {
  const isOpaque = (part: BoundQuery): boolean => part.hidesMatches === true || (part.children ?? []).some(isOpaque);
  const isEnabled = context.index.settings.boolean('index.highlight.weight_matches_mode.enabled') ?? true;
  return type === 'unified' && requireFieldMatch && isEnabled && path === undefined && !isOpaque(query);
}

/** The plain highlighter weighs each term that a fuzzy word stands for; the unified one takes them as one. */
function allLeaves(query: BoundQuery, expands: boolean): QueryLeaf[] {
  if (query.isProhibited) return [];
  if (query.unexpanded && !expands) return [query.unexpanded];
  return [...(query.leaves ?? []), ...(query.children ?? []).flatMap((child) => allLeaves(child, expands))];
}

/** Only those of the clauses that match the document and that Lucene keeps: a filter loses its optional ones. */
async function leavesOf(query: BoundQuery, doc: number, isFilter = false): Promise<QueryLeaf[]> {
  if (query.isProhibited || !(query.leaves?.length || query.children?.length)) return [];
  if ((await query.match(Int32Array.of(doc), false)).docs.length === 0) return [];
  const leaves = [...(query.leaves ?? [])];
  const { children = [], filters = [], onlyScoring = [] } = query;
  const passesOn = isFilter && (query.isBoolean === true || children.length === 1);
  for (const child of query.isBoolean ? withoutRepeatedTerms(children) : children) {
    if (isFilter && onlyScoring.includes(child)) continue;
    leaves.push(...(await leavesOf(child, doc, passesOn || filters.includes(child))));
  }
  return leaves;
}

/** Lucene merges them, so each use of the word counts once. */
function withoutRepeatedTerms(clauses: readonly BoundQuery[]): BoundQuery[] {
  const keyOf = (clause: BoundQuery): unknown => (clause.asTerm ? clause.describe() : clause);
  return [...new Map(clauses.map((clause) => [keyOf(clause), clause])).values()];
}

function offsetLimit(field: Field, values: readonly string[], options: HighlightOptions, hit: Hit): number {
  const { index } = hit.context;
  const limit = index.settings.integer('index.highlight.max_analyzed_offset') ?? 1_000_000;
  const asked = options.maxAnalyzedOffset === -1 ? limit : (options.maxAnalyzedOffset ?? Infinity);
  const length = values.reduce((sum, value) => sum + value.length + 1, -1);
  const hasOffsets = /offsets/.test(`${field.definition.get('index_options')} ${field.definition.get('term_vector')}`);
  if (asked <= limit || length <= limit || (hasOffsets && options.type === 'unified')) return asked;
  throw illegalArgument(
    `The length [${length}] of field [${field.name}] in doc[${hit.doc}]/index[${index.name}] exceeds the ` +
      `[index.highlight.max_analyzed_offset] limit [${limit}]. To avoid this error, set the query parameter ` +
      `[max_analyzed_offset] to a value less than index setting [${limit}] and this will tolerate long field values by ` +
      'truncating them.',
  );
}
