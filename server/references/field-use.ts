// What a request wants a field for.
import { textAt } from '../common/nodes';
import { ancestorOf, childOf, definitionAt, holderOf, idAt, type Place } from '../typing/place';

export interface FieldUse {
  /** `other` is for what is not looked up in the searched mapping, or need not be in it. */
  readonly purpose: 'query' | 'aggregation' | 'sort' | 'fetch' | 'source' | 'other';
  /** The query's or the aggregation's key, such as `term`; `nested` for any nested path. */
  readonly clause: string;
  /** The object that holds that key. */
  readonly container?: Place;
}

const QUERY = ['query_dsl.QueryContainer', 'query_dsl.SpanQuery'];
const AGGREGATION = ['aggregations.AggregationContainer', 'aggregations.CompositeAggregationSource'];
const ELSEWHERE = /^query_dsl\.(?:\w*Lookup|LikeDocument|SpanFieldMaskingQuery|PercolateQuery)|^mapping\.|^ingest\./;
const OTHER: FieldUse = { purpose: 'other', clause: '' };

/** `place` is that of the name, or of the object in which the name is a key. */
export function fieldUseAt(place: Place, isKey: boolean): FieldUse {
  const owner = isKey && definitionAt(place) ? place : ancestorOf(place, (each) => definitionAt(each) !== undefined);
  const ownerId = idAt(owner);
  const member = isKey && definitionAt(place) ? undefined : holderOf(place).member?.name;
  if (ELSEWHERE.test(ownerId) || member === 'runtime_mappings' || member === 'script_fields') return OTHER;
  if (member === 'path' && ownerId.includes('Nested')) return { ...clauseAround(place), clause: 'nested' };
  if (member === 'sort' || ownerId === 'SortOptions' || ownerId === 'GeoDistanceSort') {
    const around = clauseAround(place);
    return around.clause === 'bucket_sort'
      ? OTHER
      : { purpose: 'sort', clause: ownerId === 'GeoDistanceSort' ? 'geo_distance' : 'sort' };
  }
  if (ownerId === 'search.SourceFilter') return { purpose: 'source', clause: '_source' };
  if (ownerId === 'search.Highlight') return { purpose: 'fetch', clause: 'highlight' };
  if (ownerId === 'search.FieldCollapse') return { purpose: 'fetch', clause: 'collapse' };
  if (ownerId === 'query_dsl.FieldAndFormat' || member === 'docvalue_fields')
    return { purpose: 'fetch', clause: 'fields' };
  if (ownerId.startsWith('Knn') || ownerId.endsWith('Suggester')) {
    return {
      purpose: 'fetch',
      clause: ownerId.startsWith('Knn') ? 'knn' : ownerId === 'search.CompletionSuggester' ? 'completion' : 'match',
    };
  }
  if (ownerId.startsWith('aggregations.'))
    return !isKey && (member === 'field' || member === 'fields') ? clauseAround(place) : OTHER;
  return ownerId.startsWith('query_dsl.') ? clauseAround(place) : OTHER;
}

/** The nested path that a query, aggregation or sort at this place looks into; empty at the top. */
export function nestedPathAt(place: Place): string | undefined {
  for (let inner = place, outer = place.parent; outer; inner = outer, outer = outer.parent) {
    const id = idAt(outer);
    if (id === 'query_dsl.NestedQuery' || id === 'NestedSortValue') return textAt(outer.node, 'path');
    // A kNN search finds the nested path of its field by itself.
    if (id.startsWith('Knn')) return undefined;
    if (id !== AGGREGATION[0] || inner.member?.name !== 'aggregations') continue;
    const nesting = childOf(outer, 'nested') ?? childOf(outer, 'reverse_nested');
    if (nesting) return textAt(nesting.node, 'path') ?? '';
  }
  return '';
}

function clauseAround(place: Place): FieldUse {
  for (let inner = place, outer = place.parent; outer; inner = outer, outer = outer.parent) {
    const purpose = QUERY.includes(idAt(outer))
      ? 'query'
      : AGGREGATION.includes(idAt(outer))
        ? 'aggregation'
        : undefined;
    if (purpose) return { purpose, clause: inner.member?.name ?? '', container: outer };
  }
  return OTHER;
}
