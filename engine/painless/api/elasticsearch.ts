// Elasticsearch's helpers that are not about documents.
import { asUserError, EngineError, parseByteSize } from '../../common';
import { parseJson, prettyJson, stringifyJson } from '../../json';
import { encodeAddress, encodeBlock } from '../../mapping/addresses';
import { UTC } from '../../time';
import { machine, spend } from '../machine';
import { Temporal } from '../time/temporal';
import type { Classes, Members } from '../types';
import { fromJson, toJson } from '../values/json';
import type { JavaMap } from '../values/maps';
import { Holder } from '../values/objects';
import { classNameOf, textOf, type Value } from '../values/value';
import { fail, inPackage } from './support';

/** What `grok(...)` and `dissect(...)` give. */
export type Extractor = Holder<(text: string) => Value>;

const define = inPackage('org.elasticsearch.painless.api');

export const elasticsearchClasses = (javaNameOf: (className: string) => string): Classes => ({
  Debug: define('', () => ({
    'static void explain(Object)': (value: Value) => {
      const javaName = value === null ? undefined : javaNameOf(classNameOf(value));
      const details = {
        painless_class: javaName,
        to_string: textOf(value),
        java_class: javaName?.replace(/(?<=\.[A-Z]\w*)\./g, '$'),
      };
      throw new EngineError(400, 'painless_explain_error', '', { details });
    },
  })),
  NamedGroupExtractor: inPackage('org.elasticsearch.runtimefields')('', () => ({
    'Map extract(String)': (self: Extractor, text: string) => (spend(100 + text.length * 8), self.content(text)),
  })),
  CIDR: define('', () => ({
    'new(String)': (block: string) =>
      new Holder('CIDR', encodeBlock(block.includes('/') ? block : `${block}/${block.includes(':') ? 128 : 32}`)),
    'boolean contains(String?)': ({ content: [low, high] }: Holder<[string, string]>, address: string | null) =>
      address !== null && address !== '' && low <= encodeAddress(address) && encodeAddress(address) <= high,
  })),
  Json: define('', () => ({
    'static def load(String)': loadJson,
    'static String dump(def)': (value: Value) => stringifyJson(toJson(value)),
    'static String dump(def,boolean)': (value: Value, isPretty: boolean) =>
      (isPretty ? prettyJson : stringifyJson)(toJson(value)),
  })),
  Processors: inPackage('org.elasticsearch.ingest.common')('', processorMembers),
  Metadata: inPackage('org.elasticsearch.script')('', metadataMembers),
  ExplanationHolder: inPackage('org.elasticsearch.script')('', () => ({
    'void set(String)': (self: Holder<string | undefined>, description: string) => (self.content = description),
  })),
});

function processorMembers(): Members {
  return {
    'static String lowercase(String)': (text: string) => text.toLowerCase(),
    'static String uppercase(String)': (text: string) => text.toUpperCase(),
    'static long bytes(String)': (text: string) => parseByteSize(text, 'Ingest Field'),
    'static Object json(Object)': (text: Value) => loadJson(textOf(text)),
    'static void json(Map,String)': (map: JavaMap, key: string) => {
      const parsed = loadJson(textOf(map.get(key)));
      if (parsed === null || classNameOf(parsed) !== 'HashMap') fail('cannot add non-map fields to root of document');
      map.putAll(parsed as JavaMap);
    },
    'static String urlDecode(String)': (text: string) => {
      if (/%(?![\da-f]{2})/i.test(text)) fail('URLDecoder: Illegal hex characters in escape (%) pattern');
      return text
        .replaceAll('+', ' ')
        .replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
    },
  };
}

/** `metadata()` holds `ctx`, and is another way to its keys. */
function metadataMembers(): Members {
  const keys = {
    Index: '_index',
    Id: '_id',
    Routing: '_routing',
    Op: 'op',
    Version: '_version',
    VersionType: '_version_type',
  };
  const members = Object.entries(keys).flatMap(([name, key]) => [
    [`def get${name}()`, (self: Holder<JavaMap>) => self.content.get(key)],
    [`void set${name}(def)`, (self: Holder<JavaMap>, value: Value) => self.content.put(key, value)],
  ]);
  return {
    ...Object.fromEntries(members),
    'ZonedDateTime getNow()': () => Temporal.at('ZonedDateTime', machine.clock.now(), 0, UTC),
  };
}

function loadJson(text: string): Value {
  spend(text.length);
  try {
    return fromJson(parseJson(text));
  } catch (error) {
    return fail(asUserError(error).reason);
  }
}
