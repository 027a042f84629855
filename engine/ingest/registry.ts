import { enrich } from './enrich/processor';
import type { ProcessorFactory } from './processor';
import * as dates from './processors/dates';
import * as fields from './processors/fields';
import * as flow from './processors/flow';
import * as parsing from './processors/parsing';
import * as patterns from './processors/patterns';
import * as strings from './processors/strings';
import * as values from './processors/values';

export const PROCESSORS: ReadonlyMap<string, ProcessorFactory> = new Map([
  ['append', fields.append],
  ['bytes', strings.bytes],
  ['convert', values.convert],
  ['csv', parsing.csv],
  ['date', dates.date],
  ['date_index_name', dates.dateIndexName],
  ['dissect', patterns.dissect],
  ['dot_expander', fields.dotExpander],
  ['drop', flow.drop],
  ['enrich', enrich],
  ['fail', flow.fail],
  ['fingerprint', values.fingerprint],
  ['foreach', flow.forEach],
  ['grok', patterns.grok],
  ['gsub', strings.gsub],
  ['html_strip', strings.htmlStrip],
  ['join', values.join],
  ['json', parsing.json],
  ['kv', parsing.keyValue],
  ['lowercase', strings.lowercase],
  ['pipeline', flow.pipeline],
  ['remove', fields.remove],
  ['rename', fields.rename],
  ['reroute', flow.reroute],
  ['script', flow.script],
  ['set', fields.set],
  ['sort', values.sort],
  ['split', strings.split],
  ['terminate', flow.terminate],
  ['trim', strings.trim],
  ['uppercase', strings.uppercase],
  ['uri_parts', parsing.uriParts],
  ['urldecode', strings.urlDecode],
]);

/** Valid in Elasticsearch, and refused here. */
export const REAL_CLUSTER_PROCESSORS = [
  ...[
    'attachment',
    'cef',
    'circle',
    'community_id',
    'geo_grid',
    'geoip',
    'inference',
    'ip_location',
    'network_direction',
  ],
  ...[
    'normalize_for_stream',
    'recover_failure_document',
    'redact',
    'registered_domain',
    'set_security_user',
    'user_agent',
  ],
];
