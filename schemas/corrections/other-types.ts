// Documents, ingest, and the remaining APIs.
import type { TypeCorrections } from './format';

export const otherCorrections: TypeCorrections = {
  /** The user's own data. It has a name so that completion can offer the index's fields in it. */
  Document: { is: 'any' },
  'bulk.UpdateLine': {
    members: {
      doc: 'Document',
      doc_as_upsert: 'boolean',
      detect_noop: 'boolean',
      script: 'Script',
      scripted_upsert: 'boolean',
      upsert: 'Document',
      _source: 'search.SourceConfig',
    },
    hidden: { if_seq_no: 'long', if_primary_term: 'long' },
  },
  'update.Request': { hidden: { if_seq_no: 'long', if_primary_term: 'long' } },
  'bulk.OperationBase': { hidden: { _type: 'string', op_type: 'OpType' } },
  'bulk.UpdateOperation': { members: { _source: 'search.SourceConfig', pipeline: 'string' } },
  'bulk.WriteOperation': { members: { require_data_stream: 'boolean', list_executed_pipelines: 'boolean' } },
  'mget.Operation': { optional: ['_id'] },
  'reindex.Source': { base: 'search.SearchRequestBody' },
  'update_by_query.Request': { base: 'search.SearchRequestBody' },
  'delete_by_query.Request': { base: 'search.SearchRequestBody', members: { conflicts: 'Conflicts' } },
  'ingest.Document': {
    members: { _routing: 'string', _version: 'long', _version_type: 'VersionType', _ingest: 'any' },
  },
  'ingest.ProcessorContainer': { takesManyVariants: true },
  'ingest.put_pipeline.Request': { required: ['processors'], lists: ['processors', 'on_failure'] },
  'ingest.simulate.Request': { lists: ['docs'] },
  'ingest.GrokProcessor': { lists: ['patterns'] },
  'ingest.DateProcessor': { lists: ['formats'] },
  'ingest.RemoveProcessor': { optional: ['field'] },
  'ingest.ScriptProcessor': { hidden: { inline: 'ScriptSource', options: 'Map<string, string>' } },
  'ingest.JsonProcessor': { members: { strict_json_parsing: 'boolean' } },
};
