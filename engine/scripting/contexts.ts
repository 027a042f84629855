// The places where a script can stand, each with its variables, its functions and the type of its result.
import { compileDissect, compileGrok } from '../grok';
import type { JsonObject } from '../json';
import type { Extractor } from '../painless/api/elasticsearch';
import type { ProgramShape } from '../painless/compiler/program';
import { WriteField } from '../painless/documents/fields';
import { readMembers } from '../painless/registry';
import type { Members } from '../painless/types';
import { mapFromJson } from '../painless/values/json';
import type { JavaMap } from '../painless/values/maps';
import { Holder } from '../painless/values/objects';
import type { Value } from '../painless/values/value';
import type { DocumentHost, Host } from './hosts';
import { scoreFunctions } from './score-functions';

interface ContextDefinition {
  readonly returns: string;
  /** Beside `params`. */
  readonly variables?: Readonly<Record<string, string>>;
  readonly functions?: () => Members;
}

const DOC = { doc: 'Map' };
const SCORED = { ...DOC, _score: 'double' };
const WRITING: ContextDefinition = { returns: 'void', variables: { ctx: 'Map' }, functions: writingFunctions };

/** By Elasticsearch's names for them. */
export const SCRIPT_CONTEXTS = {
  painless_test: { returns: 'def' },
  filter: reading('boolean', DOC),
  field: reading('def', DOC),
  score: reading('double', { ...SCORED, explanation: 'ExplanationHolder', _termStats: 'def' }, scoreFunctions),
  number_sort: reading('double', SCORED),
  string_sort: reading('String', SCORED),
  terms_set: reading('Number', DOC),
  aggs: reading('def', { ...DOC, _score: 'Number', _value: 'def' }),
  aggs_init: { returns: 'void', variables: { state: 'def' } },
  aggs_map: reading('void', { ...SCORED, state: 'Map' }),
  aggs_combine: { returns: 'def', variables: { state: 'Map' } },
  aggs_reduce: { returns: 'def', variables: { states: 'List' } },
  bucket_aggregation: { returns: 'Number' },
  aggregation_selector: { returns: 'boolean' },
  'moving-function': { returns: 'double', variables: { values: 'double[]' } },
  update: WRITING,
  update_by_query: WRITING,
  reindex: WRITING,
  ingest: WRITING,
  processor_conditional: { ...WRITING, returns: 'boolean' },
  boolean_field: emitting('boolean'),
  composite_field: emitting('String,Object', 'Map'),
  date_field: emitting('long'),
  double_field: emitting('double'),
  geo_point_field: emitting('double,double'),
  ip_field: emitting('String'),
  keyword_field: emitting('String'),
  long_field: emitting('long'),
} satisfies Record<string, ContextDefinition>;

export type ContextName = keyof typeof SCRIPT_CONTEXTS;

const shapes = new Map<ContextName, ProgramShape>();

export function isContextName(name: string): name is ContextName {
  return Object.hasOwn(SCRIPT_CONTEXTS, name);
}

export function shapeOf(context: ContextName): ProgramShape {
  const { returns, variables, functions }: ContextDefinition = SCRIPT_CONTEXTS[context];
  const shape = shapes.get(context) ?? {
    returns,
    variables: { params: 'Map', ...variables },
    functions: readMembers(functions?.() ?? {}),
  };
  shapes.set(context, shape);
  return shape;
}

function reading(
  returns: string,
  variables: ContextDefinition['variables'],
  further?: () => Members,
): ContextDefinition {
  const functions = (): Members => ({
    'def field(String)': (host: DocumentHost, name: string) => host.scriptField(name),
    'def $(String,def)': (host: DocumentHost, name: string, otherwise: Value) =>
      host.scriptField(name).get(0, otherwise),
    ...further?.(),
  });
  return { returns, variables, functions };
}

function emitting(...parameterLists: string[]): ContextDefinition {
  const emit = (host: DocumentHost, first: never, second: never): void => host.emit(first, second);
  return reading('void', DOC, () => ({
    ...Object.fromEntries(parameterLists.map((list) => [`void emit(${list})`, emit])),
    'NamedGroupExtractor grok(String)': (_host: Host, pattern: string) => {
      const grok = compileGrok(pattern);
      return extractor((text) => grok.match(text));
    },
    'NamedGroupExtractor dissect(String)': dissect,
    'NamedGroupExtractor dissect(String,String)': dissect,
  }));
}

function dissect(_host: Host, pattern: string, separator = ''): Extractor {
  const parser = compileDissect(pattern, separator);
  return extractor((text) => parser.match(text));
}

function extractor(match: (text: string) => JsonObject | undefined): Extractor {
  return new Holder('NamedGroupExtractor', (text): Value => {
    const captures = match(text);
    return captures ? mapFromJson(captures) : null;
  });
}

function writingFunctions(): Members {
  const field = (host: Host, path: string): WriteField => new WriteField(path, () => host.written?.source() as JavaMap);
  return {
    'WriteField field(String)': field,
    'def $(String,def)': (host: Host, path: string, otherwise: Value) =>
      field(host, path).exists() ? field(host, path).whole() : otherwise,
    'Metadata metadata()': (host: Host) => new Holder('Metadata', host.written?.ctx),
  };
}
