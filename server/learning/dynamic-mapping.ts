// The fields that a document adds to a mapping. Where the type would take running something to tell, it is left open.
import type { ExactObject, ValueNode } from '../../syntax';
import { listIn, textIn } from '../common/json';
import { hasVariable } from '../common/nodes';
import type { Field, IndexFacts } from '../context/facts';
import { plainField } from '../context/index-facts';

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:T(?:[01]\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?(?:Z|[+-][01]\d:?[03]0)?)?$/;
const SLASHED_DATE = /^(\d{4})\/(\d\d)\/(\d\d)(?: (?:[01]\d|2[0-3])(?::[0-5]\d){2})?$/;
/** Starts like a date, in a form that may or may not be detected as one. */
const NEARLY_DATE = /^\d{4}[-/]\d\d(?:$|[-/]\d\d(?:[T\dZ+:.,-]*|(?<=\/\d\d) [\d:Z+ -]*)$)/;
const SHORTEST_VECTOR = 128;
/** Elasticsearch's default limit. */
const MOST_FIELDS = 1000;

/** The same index when the documents add nothing. */
export function withDocuments(index: IndexFacts, documents: readonly ValueNode[]): IndexFacts {
  const mapper = new DynamicMapper(index);
  for (const document of documents) mapper.addDocument(document);
  const { added, hasUnknownFields } = mapper;
  if (added.size === 0 && hasUnknownFields === index.hasUnknownFields) return index;
  return { ...index, fields: new Map([...index.fields, ...added]), hasUnknownFields };
}

class DynamicMapper {
  readonly added = new Map<string, Field>();
  hasUnknownFields: boolean;

  constructor(private readonly index: IndexFacts) {
    this.hasUnknownFields = index.hasUnknownFields || hasFlatNames(index.root);
  }

  addDocument(document: ValueNode): void {
    if (document.kind === 'object') this.addMembers(document, '', textIn(this.index.root, 'dynamic') ?? 'true');
    else this.hasUnknownFields = true;
  }

  private addMembers(node: ValueNode, prefix: string, dynamic: string): void {
    for (const { key, value } of node.kind === 'object' ? node.properties : []) {
      if (hasVariable(key.value)) this.hasUnknownFields = true;
      else if (value) this.addValue(value, prefix, key.value.split('.'), dynamic);
    }
  }

  private addValue(node: ValueNode, prefix: string, [name, ...rest]: string[], dynamic: string): void {
    const path = prefix + name;
    if (node.kind === 'array' && (node.items.length < SHORTEST_VECTOR || node.items[0].kind !== 'number')) {
      for (const item of node.items) this.addValue(item, prefix, [name, ...rest], dynamic);
    } else if (rest.length > 0 || node.kind === 'object') {
      const inner = this.enter(path, dynamic);
      if (inner !== undefined && rest.length > 0) this.addValue(node, `${path}.`, rest, inner);
      else if (inner !== undefined) this.addMembers(node, `${path}.`, inner);
    } else if (node.kind !== 'null' && !this.fieldAt(path)) this.addLeaf(node, path, dynamic);
  }

  /** How new fields are treated inside an object; nothing when none are mapped there. */
  private enter(path: string, dynamic: string): string | undefined {
    if (!this.fieldAt(path) && isMapping(dynamic)) this.add(path, plainField(this.isGuesswork() ? '' : 'object'));
    const field = this.fieldAt(path);
    if (!field || !['object', 'nested', ''].includes(field.type)) return undefined;
    this.hasUnknownFields ||= hasFlatNames(field.parameters);
    return textIn(field.parameters, 'enabled') === 'false'
      ? undefined
      : (textIn(field.parameters, 'dynamic') ?? dynamic);
  }

  private addLeaf(node: ValueNode, path: string, dynamic: string): void {
    if (!isMapping(dynamic)) return;
    const type = this.isGuesswork() ? '' : this.detectType(node);
    if (dynamic === 'runtime')
      return this.add(path, plainField({ text: 'keyword', float: 'double' }[type] ?? type, 'runtime'));
    this.add(path, plainField(type));
    if (type === 'text') this.add(`${path}.keyword`, plainField('keyword', 'multi-field'));
  }

  private detectType(node: ValueNode): string {
    const { root } = this.index;
    if (node.kind === 'boolean') return 'boolean';
    if (node.kind === 'number') return /^-?\d+$/.test(node.text) ? 'long' : 'float';
    if (node.kind !== 'string' || hasVariable(node.value)) return '';
    const hasOwnDetection = root.has('dynamic_date_formats') || textIn(root, 'numeric_detection') === 'true';
    if (hasOwnDetection && /\d/.test(node.value)) return '';
    if (textIn(root, 'date_detection') === 'false') return 'text';
    return isDate(node.value) ? 'date' : NEARLY_DATE.test(node.value) ? '' : 'text';
  }

  /** The field may be mapped already, or a dynamic template may decide. */
  private isGuesswork(): boolean {
    return this.hasUnknownFields || listIn(this.index.root, 'dynamic_templates').length > 0;
  }

  private fieldAt(path: string): Field | undefined {
    return this.index.fields.get(path) ?? this.added.get(path);
  }

  private add(path: string, field: Field): void {
    if (this.index.fields.size + this.added.size >= MOST_FIELDS) this.hasUnknownFields = true;
    else this.added.set(path, { ...field, isInferred: true });
  }
}

function isDate(text: string): boolean {
  const [, year, month, day] = (ISO_DATE.exec(text) ?? SLASHED_DATE.exec(text) ?? []).map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** Dots in names then make no objects, which is not followed here. */
function hasFlatNames(parameters: ExactObject): boolean {
  return (textIn(parameters, 'subobjects') ?? 'true') !== 'true';
}

function isMapping(dynamic: string): boolean {
  return dynamic !== 'false' && dynamic !== 'strict';
}
