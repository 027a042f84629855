// The `fields` option: values from `_source`, read as their mapping reads them.
import { illegalArgument, isPattern, matchesAny, type ObjectReader, wrapErrors } from '../../common';
import type { GeoPoint } from '../../geo';
import { asList, double, isObject, type JsonObject, type JsonValue, type Output } from '../../json';
import type { Field, FieldLookup } from '../../mapping';
import { valuesOf } from '../../store';
import type { ShardContext } from '../shard-context';
import { valuesAtPath } from '../source-filter';
import { columnReader } from './doc-value-fields';
import { type FieldRequest, readFieldRequests } from './field-requests';
import type { FetchStep, Hit } from './hit';
import { fetchValues, writtenValues } from './source-values';

interface Wanted {
  readonly name: string;
  readonly field: Field;
  readonly format: string | undefined;
}

export function parseFields(reader: ObjectReader): FetchStep | undefined {
  const requests = readFieldRequests(reader, 'fields');
  if (!requests) return undefined;
  return {
    bind: ({ context }) => {
      const fetcher = new FieldFetcher(requests, context);
      return (hit) => fetcher.write(hit);
    },
  };
}

class FieldFetcher {
  private readonly wanted: readonly Wanted[];
  private readonly unmappedPatterns: readonly string[];
  private readonly fields: FieldLookup;

  constructor(
    requests: readonly FieldRequest[],
    private readonly context: ShardContext,
  ) {
    this.fields = context.fields;
    this.wanted = expand(requests, context.fields);
    this.unmappedPatterns = requests.filter((request) => request.includeUnmapped).map(({ pattern }) => pattern);
  }

  async write(hit: Hit): Promise<void> {
    const ignored = new Map<string, Output>();
    const found = this.fetchLevel(hit.source, hit.path, ignored);
    for (const [name, values] of this.wrap(found, hit.path)) hit.fields.set(name, values);
    if (ignored.size > 0) hit.parts.ignored_field_values = ignored;
    for (const wanted of this.wanted) {
      const values = await this.computedValues(wanted, hit);
      if (values.length > 0) hit.fields.set(wanted.name, values);
    }
  }

  private async computedValues({ field, format }: Wanted, { doc, stored }: Hit): Promise<Output[]> {
    if (!isComputed(field)) return [];
    if (field.fetchComputed) return field.fetchComputed(this.context, doc, format);
    if (field.name === '_id') return [stored.id];
    if (field.name === '_routing') return asList(stored.routing);
    if (field.name === '_source') return [field.fetch(null, format)];
    if (field.valueKind === 'geo_point') {
      const points = valuesOf(field.objects<GeoPoint>(this.context), doc);
      return points.map(({ lat, lon }) => field.fetch([double(lon), double(lat)], format));
    }
    return columnReader(field, format, this.context)(doc);
  }

  /** The fields of one object, by their names below `path`. A nested field becomes a list of such objects. */
  private fetchLevel(source: JsonObject, path: string | undefined, ignored: Map<string, Output>): Map<string, Output> {
    const prefix = path === undefined ? '' : `${path}.`;
    const found = new Map<string, Output>();
    for (const wanted of this.wanted) {
      if (wanted.field.nestedPath !== path || isComputed(wanted.field)) continue;
      const fetched = fetchValues(
        writtenValues(source, wanted.field, this.fields, prefix),
        wanted.field,
        wanted.format,
      );
      if (fetched.values.length > 0) found.set(wanted.name.slice(prefix.length), fetched.values);
      if (fetched.ignored.length > 0) ignored.set(wanted.name, fetched.ignored);
    }
    for (const child of this.nestedPathsBelow(path)) {
      const name = child.slice(prefix.length);
      const objects = valuesAtPath(source, name).flatMap(asList).filter(isObject);
      const levels = objects.map((object) => this.fetchLevel(object, child, new Map())).filter(({ size }) => size > 0);
      if (levels.length > 0) found.set(name, levels);
    }
    if (this.unmappedPatterns.length === 0) return found;
    for (const [name, value] of this.unmappedValues(source, prefix)) {
      const key = name.slice(prefix.length);
      found.set(key, [...((found.get(key) as Output[] | undefined) ?? []), value]);
    }
    return found;
  }

  /** A nested hit shows its fields as its root document would. */
  private wrap(found: Map<string, Output>, path: string | undefined): Map<string, Output> {
    if (path === undefined || found.size === 0) return found;
    const above = this.nestedPathAround(path);
    return this.wrap(new Map([[above === undefined ? path : path.slice(above.length + 1), [found]]]), above);
  }

  private nestedPathsBelow(path: string | undefined): string[] {
    return this.fields
      .objectPaths()
      .filter((child) => this.fields.object(child)?.isNested && this.nestedPathAround(child) === path);
  }

  private nestedPathAround(path: string): string | undefined {
    return path.includes('.') ? this.fields.object(path.slice(0, path.lastIndexOf('.')))?.nestedPath : undefined;
  }

  private *unmappedValues(source: JsonObject, prefix: string): Generator<[string, JsonValue]> {
    for (const [key, member] of source) {
      const name = prefix + key;
      const isMapped = this.fields.get(name) !== undefined && this.wanted.some((wanted) => wanted.name === name);
      if (isMapped || this.fields.object(name)?.isNested) continue;
      for (const value of asList(member)) {
        if (isObject(value)) yield* this.unmappedValues(value, `${name}.`);
        else if (value !== null && matchesAny(this.unmappedPatterns, name)) yield [name, value];
      }
    }
  }
}

function isComputed(field: Field): boolean {
  return field.isMetadata || field.isRuntime || field.definition.has('script') || field.fetchComputed !== undefined;
}

/** A later entry decides the format of a field that two entries name. */
function expand(requests: readonly FieldRequest[], fields: FieldLookup): Wanted[] {
  const wanted = new Map<string, Wanted>();
  for (const { pattern, format } of requests) {
    for (const name of fields.matching(pattern)) {
      const field = fields.get(name);
      if (!field || (field.isMetadata && field.name === name && isPattern(pattern))) continue;
      if (format !== undefined) checkFormat(name, field, format, isPattern(pattern) ? pattern : undefined);
      wanted.set(name, { name, field, format });
    }
  }
  return [...wanted.values()];
}

function checkFormat(name: string, field: Field, format: string, pattern: string | undefined): void {
  wrapErrors(
    () => field.checkFetchFormat(format),
    ({ reason }) =>
      illegalArgument(`error fetching [${name}]${pattern ? ` which matched [${pattern}]` : ''}: ${reason}`),
  );
}
