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
  'bulk.OperationBase': { members: { op_type: 'OpType' }, hidden: { _type: 'string' } },
  'bulk.UpdateOperation': { members: { _source: 'search.SourceConfig', pipeline: 'string' } },
  'bulk.WriteOperation': { members: { require_data_stream: 'boolean', list_executed_pipelines: 'boolean' } },
  Bytes: { hiddenValues: ['k', 'm', 'g', 't', 'p'] },
  VersionType: { hiddenValues: ['external_gt'] },
  'mtermvectors.Request': { members: { parameters: 'mtermvectors.Operation' } },
  'connector.sync_job_update_stats.Request': { members: { last_seen: 'DateTime' } },
  'search_application.SearchApplicationTemplate': { members: { dictionary: 'any' } },
  'inference.ContentObject': { optional: ['text', 'image_url', 'file'] },
  'mget.Operation': { optional: ['_id'] },
  'reindex.Source': { base: 'search.SearchRequestBody' },
  'update_by_query.Request': { base: 'search.SearchRequestBody' },
  'delete_by_query.Request': { base: 'search.SearchRequestBody', members: { conflicts: 'Conflicts' } },
  'ingest.Document': {
    members: { _routing: 'string', _version: 'long', _version_type: 'VersionType', _ingest: 'any' },
    // A search's hit may be pasted in as it is.
    hidden: { _type: 'string', _score: 'double' },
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
