import type { Index } from '../../cluster';
import { illegalArgument, indexNotFound } from '../../common';
import { asList, isScalar, type JsonScalar, parseJson } from '../../json';
import { RangeField, type StoredRange } from '../../mapping';
import { type DocIds, filterDocs, union, valuesOf } from '../../store';
import type { ProcessorFactory } from '../processor';
import { enrichIndicesOf, findPolicy } from './policy';

export const enrich: ProcessorFactory = (options) => {
  const { cluster } = options;
  const name = options.string('policy_name');
  const [field, target] = [options.template('field'), options.template('target_field')];
  const [ignoresMissing, overrides] = [options.flag('ignore_missing'), options.flag('override', true)];
  const most = options.integer('max_matches', 1);
  if (most < 1 || most > 128) throw options.mistake('max_matches', 'should be between 1 and 128');
  options.refuse('shape_relation');
  const policy = findPolicy(cluster, name);
  if (!policy || enrichIndicesOf(cluster, name).length === 0) {
    throw illegalArgument(`no enrich index present for policy with name [${name}]`);
  }
  return (document) => {
    const value = ignoresMissing ? document.find(field(document)) : document.get(field(document));
    if (value === undefined || value === null) return;
    const [index] = enrichIndicesOf(cluster, name);
    if (!index) throw indexNotFound(`.enrich-${name}`);
    const docs = lookUp(index, policy.matchField, asList(value).filter(isScalar), cluster.now());
    const matches = [...docs.subarray(0, most)].map((doc) => parseJson(index.shards[0].reader().stored(doc).source));
    if (matches.length === 0 || (!overrides && document.find(target(document)) !== undefined)) return;
    document.set(target(document), most === 1 ? matches[0] : matches);
  };
};

function lookUp(index: Index, name: string, values: readonly JsonScalar[], now: number): DocIds {
  const reader = index.shards[0].reader();
  const field = index.mapping.fields.get(name);
  if (!(field instanceof RangeField)) return union(values.map((value) => reader.postings(name, String(value)).docs));
  const tests = values.map((value) => field.holding(value, now));
  const ranges = reader.objects<StoredRange>(name);
  return filterDocs(reader.rootDocs(), (doc) =>
    valuesOf(ranges, doc).some((range) => tests.some((holds) => holds(range))),
  );
}
