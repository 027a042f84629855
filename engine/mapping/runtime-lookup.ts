// The `lookup` runtime field, which shows fields of a document in another index. It can only be fetched.
import { resolveIndices, SEARCH_DEFAULTS } from '../cluster/resolve';
import { type EngineError, illegalArgument } from '../common';
import { isScalar, type JsonObject, type JsonScalar, type Output, toJsonValue } from '../json';
import { ShardHost } from '../scripting/hosts';
import { columnReader } from '../search/fetch/doc-value-fields';
import { fetchValues, writtenValues } from '../search/fetch/source-values';
import { contextOfShard, type ShardContext } from '../search/shard-context';
import { Field, type ValueKind } from './field';

export class LookupField extends Field {
  readonly valueKind: ValueKind = 'other';
  override readonly isRuntime = true;
  override readonly isIndexed = false;
  override readonly hasDocValues = false;

  index(): never {
    throw this.notSearchable();
  }

  fetch(): never {
    throw this.notSearchable();
  }

  override equalTo = (): never => this.index();
  override within = (): never => this.index();
  override termsMatching = (): never => this.index();

  override requireDocValues(): never {
    throw illegalArgument(`Fielddata is not supported on field [${this.name}] of type [lookup]`);
  }

  override async fetchComputed(context: ShardContext, doc: number): Promise<Output[]> {
    const inputField = this.textParameter('input_field') ?? '';
    if (context.fields.get(inputField) === this)
      throw illegalArgument(`lookup field [${this.name}] attempted to lookup itself`);
    const inputs = (await shownValues(context, doc, inputField)).map(toJsonValue).filter(isScalar);
    const found = await Promise.all(inputs.map((input) => this.lookUp(context, input)));
    return found.filter((fields) => fields.size > 0);
  }

  /** The fields of the first document that has the value. */
  private async lookUp({ cluster, task }: ShardContext, input: JsonScalar): Promise<Map<string, Output>> {
    for (const { index } of resolveIndices(cluster, this.textParameter('target_index'), SEARCH_DEFAULTS)) {
      for (const shard of index.shards) {
        const target = contextOfShard(cluster, index, shard, task);
        const selection = target.fields.get(this.textParameter('target_field') ?? '')?.equalTo(input, target);
        const [doc] = (await selection?.select(target, target.reader.rootDocs())) ?? [];
        if (doc !== undefined) return this.fetchFields(target, doc);
      }
    }
    return new Map();
  }

  private async fetchFields(context: ShardContext, doc: number): Promise<Map<string, Output>> {
    const fields = new Map<string, Output>();
    for (const request of this.definition.get('fetch_fields') as JsonObject[]) {
      const [pattern, format] = [String(request.get('field')), request.get('format')?.toString()];
      for (const name of context.fields.matching(pattern)) {
        const field = context.fields.get(name);
        if (field instanceof LookupField || (field?.isMetadata && name !== pattern)) continue;
        const values = await shownValues(context, doc, name, format);
        if (values.length > 0) fields.set(name, values);
      }
    }
    return fields;
  }

  private notSearchable(): EngineError {
    return illegalArgument(`Cannot search on field [${this.name}] since it is a lookup field.`);
  }
}

/** A field's values as the `fields` option shows them. */
async function shownValues(context: ShardContext, doc: number, name: string, format?: string): Promise<Output[]> {
  const field = context.fields.get(name);
  if (!field || field instanceof LookupField) return [];
  if (name === '_id') return [context.reader.stored(doc).id];
  if (field.fetchComputed) return field.fetchComputed(context, doc, format);
  if (field.isRuntime || field.definition.has('script')) return columnReader(field, format, context)(doc);
  const source = Object.assign(new ShardHost(context), { doc }).source();
  return fetchValues(writtenValues(source, field, context.fields), field, format).values;
}
