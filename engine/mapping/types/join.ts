// Parents and children in one index. Each document is filed under the id of the parent whose family it belongs to.
import { illegalArgument } from '../../common';
import { asList, isObject, isScalar, JsonObject, type JsonValue, objectOf, type Output, tokenName } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import { type DocIds, type IndexableDocument, intersect, type TermColumn } from '../../store';
import type { Field, FieldOptions } from '../field';
import type { FieldLookup } from '../field-lookup';
import * as parameters from '../parameters';
import { KeywordField } from './keyword';

export class JoinField extends KeywordField {
  /** Each parent relation with its children. */
  readonly relations: ReadonlyMap<string, readonly string[]>;

  constructor(options: FieldOptions) {
    super(options);
    this.relations = relationsOf(options.definition.get('relations'));
    const children = [...this.relations.values()].flat();
    const shared = children.find((child, at) => children.indexOf(child) < at);
    if (shared !== undefined) throw illegalArgument(`[${shared}] cannot have multiple parents`);
    if (this.nestedPath !== undefined || this.name.includes('.')) {
      throw illegalArgument(`join field [${this.name}] cannot be added inside an object or in a multi-field`);
    }
  }

  /** A mapping has at most one. */
  static of(fields: FieldLookup): JoinField | undefined {
    return fields
      .matching('*')
      .map((name) => fields.get(name))
      .find((field) => field instanceof JoinField);
  }

  parentOf(child: string): string | undefined {
    return [...this.relations].find(([, children]) => children.includes(child))?.[0];
  }

  /** The live documents of one relation. */
  docsOf({ reader }: ShardContext, relation: string): DocIds {
    return intersect(reader.postings(this.name, relation).docs, reader.rootDocs());
  }

  /** A parent's own id, and for each of its children that same id. */
  familyIds({ reader }: ShardContext, parent: string): TermColumn {
    return reader.keywords(`${this.name}#${parent}`);
  }

  override impliedFields(): readonly Field[] {
    const definition = objectOf({ type: 'parent' });
    return [...this.relations.keys()].map(
      (parent) => new FamilyField({ ...this.options, definition, name: `${this.name}#${parent}` }),
    );
  }

  override index(value: JsonValue, document: IndexableDocument): void {
    const { name, parent } = this.parse(value);
    const above = this.parentOf(name);
    if (above === undefined && !this.relations.has(name)) {
      throw illegalArgument(`unknown join name [${name}] for field [${this.name}]`);
    }
    if (above !== undefined) {
      if (parent === undefined) throw illegalArgument(`[parent] is missing for join field [${this.name}]`);
      if (document.address?.routing === undefined)
        throw illegalArgument(`[routing] is missing for join field [${this.name}]`);
      this.addToFamily(document, above, parent);
    }
    if (this.relations.has(name)) this.addToFamily(document, name, document.address?.id ?? '');
    super.index(name, document);
  }

  override fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return value;
  }

  private addToFamily(document: IndexableDocument, parent: string, id: string): void {
    document.addTerm(`${this.name}#${parent}`, id);
    document.addKeyword(`${this.name}#${parent}`, id);
  }

  private parse(value: JsonValue): { name: string; parent?: string } {
    if (typeof value === 'string') return { name: value };
    if (!isObject(value))
      throw illegalArgument(`[${this.name}] expected START_OBJECT or VALUE_STRING but was: ${tokenName(value)}`);
    const unknown = [...value.keys()].find((key) => key !== 'name' && key !== 'parent');
    if (unknown !== undefined) throw illegalArgument(`unknown field name [${unknown}] in join field [${this.name}]`);
    const [name, parent] = [value.get('name'), value.get('parent')];
    if (!isScalar(name)) throw illegalArgument(`null name in join field [${this.name}]`);
    return { name: String(name), parent: isScalar(parent) ? String(parent) : undefined };
  }
}

/** `link#question`: filled by the join field, which knows the document's id. */
class FamilyField extends KeywordField {
  override index(): void {
    // See `JoinField.addToFamily`.
  }

  override fetch(): Output {
    return undefined;
  }
}

function relationsOf(value: JsonValue | undefined): Map<string, string[]> {
  return new Map(isObject(value) ? [...value].map(([parent, children]) => [parent, asList(children).map(String)]) : []);
}

const RELATIONS: parameters.Parameter = {
  parse: (value) => {
    if (!isObject(value)) throw parameters.mapperParsing('[relations] must be an object');
    return new JsonObject(
      [...relationsOf(value)].map(([parent, names]) => [parent, names.length === 1 ? names[0] : names]),
    );
  },
  updatable: (from, to) => {
    const after = relationsOf(to);
    return [...relationsOf(from)].every(([parent, children]) =>
      children.every((child) => after.get(parent)?.includes(child)),
    );
  },
};

export const join: parameters.FieldType = {
  parameters: {
    eager_global_ordinals: { ...parameters.flag(undefined, true), shownWhenAbsent: true },
    relations: RELATIONS,
  },
  create: (options) => new JoinField(options),
};
