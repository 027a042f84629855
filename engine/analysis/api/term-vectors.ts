// `_termvectors` and `_mtermvectors`. Vectors are not stored: the document is analyzed again.
import { type Cluster, type Index, requireAccess, resolveSingleIndex } from '../../cluster';
import {
  asUserError,
  badRequest,
  compareText,
  type EngineError,
  inHashOrder,
  ObjectReader,
  type ReaderErrors,
  splitCommas,
  validationFailed,
} from '../../common';
import { routingFor } from '../../documents/routing';
import { float, JsonObject, type Output, type OutputObject, parseJson } from '../../json';
import type { Field } from '../../mapping';
import { textsOf } from '../../queries/lookup';
import type { RestRequest } from '../../rest/request';
import type { ShardReader } from '../../store';
import type { Token } from '../types';
import { analyzeValues } from './tokens';

export const TERM_VECTOR_PARAMETERS = [
  'fields',
  'field_statistics',
  'term_statistics',
  'offsets',
  'positions',
  'payloads',
  'routing',
  'realtime',
];

const unknownField = (_: ObjectReader, key: string): EngineError =>
  badRequest('parse_exception', `failed to parse term vectors request. unknown field [${key}]`);
const ERRORS: ReaderErrors = { unknownKey: unknownField, wrongType: unknownField, badValue: (_, _key, cause) => cause };

interface VectorRequest {
  readonly index: string;
  readonly id?: string;
  readonly routing?: string;
  readonly doc?: JsonObject;
  readonly fields?: readonly string[];
  readonly analyzers?: JsonObject;
  readonly filter?: TermFilter;
  readonly shows: Readonly<Record<'positions' | 'offsets' | 'terms' | 'field', boolean>>;
  readonly realtime: boolean;
}

interface TermFilter {
  readonly size: number;
  accepts(term: string, count: number, documents: number): boolean;
}

export function termVectors(request: RestRequest): Output {
  return vectorsOf(readRequest(new JsonObject([...fromUrl(request), ...request.json()])), request.cluster);
}

export function multiTermVectors(request: RestRequest): Output {
  const reader = new ObjectReader('mtermvectors', request.json());
  const shared = [...fromUrl(request), ...(reader.object('parameters') ?? [])];
  const ids = reader.strings('ids') ?? request.parameters.list('ids') ?? [];
  const items = [...(reader.objects('docs') ?? []), ...ids.map((id) => new JsonObject([['_id', id]]))];
  reader.finish();
  if (items.length === 0) throw validationFailed('multi term vectors: no documents requested');
  const docs = items
    .map((item) => readRequest(new JsonObject([...shared, ...item])))
    .map((wanted) => {
      try {
        return vectorsOf(wanted, request.cluster);
      } catch (error) {
        return { _index: wanted.index, _id: wanted.id, error: asUserError(error).toResponse().error };
      }
    });
  return { docs };
}

function fromUrl({ parameters }: RestRequest): JsonObject {
  const names = new Map([
    ['index', '_index'],
    ['id', '_id'],
    ...TERM_VECTOR_PARAMETERS.map((name) => [name, name] as const),
  ]);
  const given = new JsonObject();
  for (const [name, value] of parameters.values) {
    const key = names.get(name);
    if (key !== undefined) given.set(key, key === 'fields' ? splitCommas(value) : value || true);
  }
  return given;
}

function readRequest(body: JsonObject): VectorRequest {
  const reader = new ObjectReader('termvectors', body, ERRORS);
  reader.refuse('version', 'version_type');
  reader.boolean('payloads');
  const filter = reader.object('filter');
  const wanted = {
    index: reader.string('_index') ?? '',
    id: reader.string('_id'),
    routing: reader.string('routing'),
    doc: reader.object('doc'),
    fields: reader.strings('fields'),
    analyzers: reader.object('per_field_analyzer'),
    filter: filter && readFilter(new ObjectReader('filter', filter, ERRORS)),
    realtime: reader.boolean('realtime') ?? true,
    shows: {
      positions: reader.boolean('positions') ?? true,
      offsets: reader.boolean('offsets') ?? true,
      terms: reader.boolean('term_statistics') ?? false,
      field: reader.boolean('field_statistics') ?? true,
    },
  };
  reader.finish();
  if (wanted.index === '') throw validationFailed('index is missing');
  if (wanted.id === undefined && !wanted.doc) throw validationFailed('id or doc is missing');
  return wanted;
}

function readFilter(reader: ObjectReader): TermFilter {
  const [length, frequency, spread] = ['word_length', 'term_freq', 'doc_freq'].map((name) => {
    const [min, max] = [reader.integer(`min_${name}`) ?? 0, reader.integer(`max_${name}`) || Infinity];
    return (value: number): boolean => value >= min && value <= max;
  });
  const size = reader.integer('max_num_terms') ?? 25;
  reader.finish();
  return {
    size,
    accepts: (term, count, documents) => length(term.length) && frequency(count) && documents > 0 && spread(documents),
  };
}

function vectorsOf(wanted: VectorRequest, cluster: Cluster): OutputObject {
  const target = resolveSingleIndex(cluster, wanted.index);
  const { index } = target;
  requireAccess(index, 'read');
  const shard = index.shardFor(wanted.id ?? '', wanted.doc ? wanted.routing : routingFor(target, wanted));
  const reader = wanted.realtime ? shard.realtimeReader() : shard.reader();
  const doc = wanted.doc ? undefined : reader.findById(wanted.id ?? '');
  const stored = doc === undefined ? undefined : reader.stored(doc);
  const source = stored ? (parseJson(stored.source) as JsonObject) : wanted.doc;
  const head = {
    _index: index.name,
    _id: wanted.doc ? undefined : wanted.id,
    _version: stored?.version ?? 0,
    found: source !== undefined,
    took: 0,
  };
  if (!source) return head;
  const vectors = chosenFields(wanted, index).flatMap((field): [string, Output][] => {
    const tokens = tokensOf(field, source, wanted, index);
    return tokens.length === 0 ? [] : [[field.name, describeVector(field, tokens, wanted, reader)]];
  });
  return { ...head, term_vectors: new Map(vectors) };
}

/** Unless fields are named, an indexed document shows only those that are mapped to keep a term vector. */
function chosenFields({ fields: patterns, doc }: VectorRequest, { mapping: { fields } }: Index): Field[] {
  const named = inHashOrder(new Set((patterns ?? ['*']).flatMap((pattern) => fields.matching(pattern)))).flatMap(
    (name) => fields.get(name) ?? [],
  );
  return [...new Set(named)]
    .filter((field) => field.text && field.isIndexed && !field.isMetadata && field.nestedPath === undefined)
    .filter((field) => patterns !== undefined || doc !== undefined || field.definition.has('term_vector'));
}

function tokensOf(field: Field, source: JsonObject, { analyzers }: VectorRequest, { mapping }: Index): Token[] {
  const name = analyzers?.get(field.name);
  const { analysis } = mapping.environment;
  const analyzer =
    (name === undefined ? field.text?.indexAnalyzer : analysis.analyzer(String(name))) ?? analysis.defaultAnalyzer;
  return analyzeValues(analyzer, textsOf(source, field, mapping.fields), field.text?.positionGap ?? 0);
}

function describeVector(field: Field, tokens: readonly Token[], wanted: VectorRequest, reader: ShardReader): Output {
  const { shows, filter } = wanted;
  const kept = wanted.doc || wanted.analyzers?.has(field.name) ? undefined : field.definition.get('term_vector');
  const [positions, offsets] = (['positions', 'offsets'] as const).map(
    (part) => shows[part] && String(kept ?? part).includes(part),
  );
  const byTerm = new Map<string, Token[]>();
  for (const token of tokens) byTerm.set(token.term, [...(byTerm.get(token.term) ?? []), token]);
  const scores = filter && bestScores(byTerm, filter, field, reader);
  const terms = [...(scores ?? byTerm).keys()].sort(compareText).map((term): [string, Output] => {
    const postings = reader.postings(field.name, term);
    const places = (byTerm.get(term) ?? []).map((token) => ({
      position: positions ? token.position : undefined,
      ...(offsets && { start_offset: token.startOffset, end_offset: token.endOffset }),
    }));
    const statistics = shows.terms &&
      postings.docs.length > 0 && { doc_freq: postings.docs.length, ttf: postings.totalFrequency };
    const score = scores && float(scores.get(term) ?? 0);
    return [
      term,
      { ...statistics, term_freq: places.length, tokens: positions || offsets ? places : undefined, score },
    ];
  });
  return { field_statistics: shows.field ? fieldStatistics(field, reader) : undefined, terms: new Map(terms) };
}

function bestScores(
  byTerm: ReadonlyMap<string, Token[]>,
  filter: TermFilter,
  field: Field,
  reader: ShardReader,
): Map<string, number> {
  const { docCount } = reader.statistics(field.name);
  const scored = [...byTerm].flatMap(([term, { length: count }]): [string, number][] => {
    const documents = reader.postings(field.name, term).docs.length;
    const rarity = Math.fround(Math.log((docCount + 1) / (documents + 1)) + 1);
    return filter.accepts(term, count, documents) ? [[term, count * rarity]] : [];
  });
  return new Map(
    scored.sort((left, right) => right[1] - left[1] || compareText(left[0], right[0])).slice(0, filter.size),
  );
}

function fieldStatistics({ name }: Field, reader: ShardReader): Output {
  const { docCount, sumTotalTermFrequency } = reader.statistics(name);
  const postings = reader
    .dictionary(name)
    .terms.reduce((sum, term) => sum + reader.postings(name, term).docs.length, 0);
  return { sum_doc_freq: postings, doc_count: docCount, sum_ttf: sumTotalTermFrequency };
}
