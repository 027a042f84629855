// The fields that every document has: `_id`, `_index` and their kin.
import { illegalArgument, matchesPattern, type Settings, unsupported } from '../common';
import { type JsonScalar, type JsonValue, objectOf, type Output } from '../json';
import type { ShardContext } from '../search/shard-context';
import { intersect, NO_DOCS, type NumberColumn, type StoredDocument, type TermColumn, TermDictionary } from '../store';
import { Field, type FieldOptions, type MappingEnvironment, type ValueKind } from './field';
import { SELECT_ALL, type Selection } from './selection';
import { KeywordField } from './types/keyword';
import { NumberField } from './types/number';
import { NUMBER_KINDS } from './types/number-kinds';

/** A document may not have these keys at its root. */
export const RESERVED_NAMES: ReadonlySet<string> = new Set([
  ...['_id', '_index', '_routing', '_ignored', '_source', '_version', '_seq_no', '_field_names', '_nested_path'],
  ...['_tier', '_feature', '_data_stream_timestamp', '_ignored_source', '_index_mode'],
]);

class MetadataKeyword extends KeywordField {
  override readonly isMetadata = true;
  override readonly isRuntime = false;
}

class MetadataNumber extends NumberField {
  override readonly isMetadata = true;
  override readonly isRuntime = false;
}

/** The same for every document of an index. Term queries on it take `*` patterns, and `_index` takes aliases too. */
class PerIndexField extends MetadataKeyword {
  override equalTo(value: JsonScalar): Selection {
    return this.anyOf([value]);
  }

  override anyOf(values: readonly JsonScalar[]): Selection {
    return {
      description: `${this.name}:(${values.join(' ')})`,
      select: (context, within) => {
        const names = this.name === '_index' ? namesOfIndex(context) : [tierOf(context.index.settings)];
        const fits = values.some((value) => names.some((name) => matchesPattern(String(value), name)));
        return fits ? within : NO_DOCS;
      },
    };
  }
}

class IdField extends MetadataKeyword {
  override equalTo(value: JsonScalar): Selection {
    return this.anyOf([value]);
  }

  override anyOf(values: readonly JsonScalar[]): Selection {
    return {
      description: `_id:(${values.join(' ')})`,
      select: ({ reader }, within) => {
        const docs = new Set(values.flatMap((value) => reader.findById(String(value)) ?? []));
        return intersect(Int32Array.from(docs).sort(), within);
      },
    };
  }

  override within(): Selection {
    throw this.notSupported('range queries');
  }

  override termsMatching(query: string, accepts: (term: string) => boolean, description: string): Selection {
    return Field.prototype.termsMatching.call(this, query, accepts, description);
  }

  override exists(): Selection {
    return SELECT_ALL;
  }

  override get isAggregatable(): boolean {
    return false;
  }

  override keywords(context: ShardContext): TermColumn {
    if (context.cluster.settings.boolean('indices.id_field_data.enabled')) return this.keywordColumn(context);
    throw illegalArgument(
      'Fielddata access on the _id field is disallowed, you can re-enable it by updating the dynamic cluster setting: ' +
        'indices.id_field_data.enabled',
    );
  }

  /** Left to `keywords`, which knows the cluster's setting. */
  override requireDocValues(): void {}
}

class SourceField extends Field {
  readonly valueKind: ValueKind = 'other';
  override readonly isMetadata = true;

  index(): void {
    throw unsupported('indexing into [_source]');
  }

  fetch(_value: JsonValue): Output {
    throw illegalArgument('Cannot fetch values for internal field [_source].');
  }

  override exists(): Selection {
    throw illegalArgument('The _source field is not searchable');
  }
}

export function createMetadataFields(environment: MappingEnvironment): Field[] {
  const options = (name: string, computed?: FieldOptions['computed']): FieldOptions => ({
    name,
    environment,
    computed,
    definition: objectOf({
      type: name,
      index: name === '_routing',
      doc_values: !['_routing', '_source'].includes(name),
    }),
  });
  return [
    new IdField(options('_id', (context) => termColumn((doc) => context.reader.stored(doc).id))),
    new PerIndexField(options('_index', (context) => termColumn(() => context.indexName))),
    new PerIndexField(options('_tier', (context) => termColumn(() => tierOf(context.index.settings)))),
    new MetadataKeyword(options('_routing')),
    new MetadataKeyword(options('_ignored')),
    new MetadataNumber(options('_seq_no', storedNumber('sequenceNumber')), NUMBER_KINDS.long),
    new MetadataNumber(options('_version', storedNumber('version')), NUMBER_KINDS.long),
    new SourceField(options('_source')),
  ];
}

function namesOfIndex({ index, indexName }: ShardContext): string[] {
  const prefix = indexName.slice(0, -index.name.length);
  const stream = index.metadata.dataStream;
  return [index.name, ...index.metadata.aliases.keys(), ...(stream ? [stream] : [])].map((name) => prefix + name);
}

function tierOf(settings: Settings): string {
  return settings.list('index.routing.allocation.include._tier_preference')?.[0] ?? '';
}

function termColumn(valueOf: (doc: number) => string): TermColumn {
  const dictionary = new TermDictionary();
  return { dictionary, count: () => 1, at: valueOf, ordinalAt: (doc) => dictionary.add(valueOf(doc)) };
}

function storedNumber(
  key: keyof StoredDocument & ('version' | 'sequenceNumber'),
): (context: ShardContext) => NumberColumn {
  return ({ reader }) => ({
    count: () => 1,
    at: (doc) => Number(reader.stored(doc)[key]),
    exactAt: (doc) => reader.stored(doc)[key],
  });
}
