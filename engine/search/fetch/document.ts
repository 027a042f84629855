// What a hit shows of the stored document: its id, versions, `_source` and stored fields.
import { illegalArgument, type ObjectReader, validationFailed } from '../../common';
import type { Output } from '../../json';
import {
  filterObject,
  filterSource,
  readSourceFilter,
  type SourceFilter,
  visibleSource,
  WHOLE_SOURCE,
} from '../source-filter';
import type { FetchStep, Hit } from './hit';
import { ignoredFields, storedFieldValues } from './stored-fields';

export function parseDocumentStep(reader: ObjectReader): FetchStep {
  const storedFields = reader.strings('stored_fields');
  const disabled = storedFields?.includes('_none_') ?? false;
  const requested = readSourceFilter(reader.value('_source'));
  if (disabled) checkDisabled(reader, storedFields ?? [], requested);
  const isImplied = storedFields ? storedFields.includes('_source') : !reader.source.has('script_fields');
  const filter = requested ?? (isImplied ? WHOLE_SOURCE : undefined);
  const version = reader.boolean('version');
  const sequence = reader.boolean('seq_no_primary_term');
  const write = (hit: Hit): void => {
    const { parts, stored } = hit;
    if (version) parts._version = stored.version;
    if (sequence) Object.assign(parts, { _seq_no: stored.sequenceNumber, _primary_term: 1 });
    if (disabled) return;
    parts._id = stored.id;
    if (filter?.enabled) parts._source = shownSource(hit, filter);
    if (hit.path !== undefined) return;
    parts._routing = stored.routing;
    parts._ignored = ignoredFields(hit.context.reader, hit.doc);
    for (const [name, values] of storedFields ? storedFieldValues(stored, storedFields) : [])
      hit.fields.set(name, values);
  };
  return { bind: () => write };
}

function checkDisabled(reader: ObjectReader, names: readonly string[], source: SourceFilter | undefined): void {
  if (names.length > 1) throw illegalArgument('cannot combine _none_ with other fields');
  if (source?.enabled) throw validationFailed('[stored_fields] cannot be disabled if [_source] is requested');
  if (reader.source.has('fields')) {
    throw validationFailed('[stored_fields] cannot be disabled when using the [fields] option');
  }
}

function shownSource(hit: Hit, filter: SourceFilter): Output {
  const source = visibleSource(hit.stored);
  if (source !== undefined) {
    return hit.path === undefined ? filterSource(source, filter) : filterObject(hit.source, filter, hit.path);
  }
  if (filter.includes.length + filter.excludes.length === 0) return undefined;
  throw illegalArgument(
    `unable to fetch fields from _source field: _source is disabled in the mappings for index [${hit.context.index.name}]`,
  );
}
