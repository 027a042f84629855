// Turns the specification's types into the model's, filling in generics. Only types that are asked for are kept.
import { strictnessOf } from '../corrections/strictness';
import type { Definition, Documented, MapType, Member, ObjectDefinition, Type } from '../model-types';
import { definitionOf, typeId } from './specification';
import type { Alias, Annotated, Instance, Interface, Property, Request, Specification, ValueOf } from './specification';

type Generics = ReadonlyMap<string, Type>;
type Content<Each = Definition> = Each extends Definition ? Omit<Each, 'id' | 'strictness'> : never;

const BUILT_IN = new Map([
  ['string', 'string'],
  ['number', 'number'],
  ['boolean', 'boolean'],
  ['null', 'null'],
  ['void', 'any'],
  ['binary', 'any'],
]);

export class TypeConverter {
  readonly definitions: Definition[] = [];
  private readonly started = new Set<string>();

  constructor(private readonly specification: Specification) {}

  body(request: Request): Type | undefined {
    // A request's own type parameters all stand for the user's documents.
    const generics = new Map((request.generics ?? []).map((name) => [typeId(name), this.named('Document')]));
    if (request.body.kind === 'no_body') return undefined;
    if (request.body.kind === 'value') return this.type(request.body.value, generics);
    const id = typeId(request.name);
    const members = request.body.properties.map((property) => this.member(property, generics));
    const base = request.inherits && this.instance(request.inherits, generics);
    this.started.add(id);
    this.definitions.push({ kind: 'object', id, strictness: strictnessOf(id), members, base: base as string });
    return id;
  }

  named(id: string): Type {
    return this.instance({ type: { namespace: '', name: id } }, new Map());
  }

  member(property: Property, generics: Generics = new Map()): Member {
    return {
      name: property.name,
      aliases: property.aliases,
      type: this.type(property.type, generics),
      required: property.required || undefined,
      default: property.serverDefault === undefined ? undefined : String(property.serverDefault),
      ...documentationOf(property),
    };
  }

  private type(value: ValueOf, generics: Generics): Type {
    switch (value.kind) {
      case 'instance_of':
        return this.instance(value, generics);
      case 'array_of':
        return { kind: 'array', item: this.type(value.value, generics), listOnly: value.listOnly };
      case 'union_of':
        return { kind: 'union', options: value.items.map((item) => this.type(item, generics)) };
      case 'dictionary_of':
        return this.map([value.key, value.value], value.singleKey, generics);
      case 'literal_value':
        return { kind: 'literal', value: value.value };
      case 'user_defined_value':
        return 'any';
    }
  }

  private map([key, value]: ValueOf[], single: boolean, generics: Generics): MapType {
    return {
      kind: 'map',
      key: this.type(key, generics),
      value: this.type(value, generics),
      single: single || undefined,
    };
  }

  private instance(instance: Instance, generics: Generics): Type {
    const name = typeId(instance.type);
    const known = generics.get(name) ?? BUILT_IN.get(name);
    if (known) return known;
    const values = (instance.generics ?? []).map((value) => this.type(value, generics));
    const id = values.length === 0 ? name : `${name}<${JSON.stringify(values)}>`;
    if (this.started.has(id)) return id;
    this.started.add(id);
    this.definitions.push({ id, strictness: strictnessOf(name), ...this.content(name, values) });
    return id;
  }

  private content(name: string, values: Type[]): Content {
    const definition = this.specification.types.get(name);
    if (!definition || definition.kind === 'request') throw new Error(`There is no type named ${name}.`);
    const generics = new Map((definition.generics ?? []).map((generic, index) => [typeId(generic), values[index]]));
    const documentation = documentationOf(definition);
    if (definition.kind === 'interface') return { ...this.object(definition, generics), ...documentation };
    if (definition.kind === 'type_alias') return { ...this.alias(definition, generics), ...documentation };
    const members = definition.members.map((each) => ({
      name: each.name,
      aliases: each.aliases,
      ...documentationOf(each),
    }));
    return { kind: 'enum', values: members, open: definition.isOpen, ...documentation };
  }

  private object(definition: Interface, generics: Generics): Content<ObjectDefinition> {
    const additional = definition.behaviors?.find(({ type }) => type.name.startsWith('AdditionalPropert'));
    const single = additional?.type.name === 'AdditionalProperty';
    return {
      kind: 'object',
      members: definition.properties.map((property) => ({
        ...this.member(property, generics),
        variant: (definition.variants && !property.containerProperty) || undefined,
      })),
      base: definition.inherits && (this.instance(definition.inherits, generics) as string),
      otherKeys: additional?.generics && this.map(additional.generics, single, generics),
      shorthand: definition.shortcutProperty,
      takesManyVariants: definition.takesManyVariants,
    };
  }

  private alias({ type, variants }: Alias, generics: Generics): Content {
    if (variants?.kind === 'untagged') {
      return { kind: 'alias', type: this.instance({ type: variants.untypedVariant }, generics) };
    }
    const converted = this.type(type, generics);
    if (variants?.kind !== 'internal_tag') return { kind: 'alias', type: converted };
    const options = typeof converted === 'object' && converted.kind === 'union' ? converted.options : [converted];
    const pairs = (options as string[]).map((id) => [this.tagOf(id, variants.tag), id] as const);
    return { kind: 'tagged', tag: variants.tag, defaultTag: variants.defaultTag, variants: pairs };
  }

  private tagOf(id: string, tag: string): string {
    const type = definitionOf(this.specification, id, 'interface').properties.find(({ name }) => name === tag)?.type;
    if (type?.kind !== 'literal_value') throw new Error(`${id} has no fixed value for its tag "${tag}".`);
    return String(type.value);
  }
}

export function documentationOf(source: Annotated): Documented {
  const { since, visibility } = source.availability?.stack ?? {};
  const isServerlessOnly = source.availability !== undefined && !source.availability.stack;
  return {
    description: shorten(source.description),
    link: source.docUrl ?? source.extDocUrl,
    since: since === '0.0.0' ? undefined : since,
    deprecation: source.deprecation,
    hidden: source.hidden || visibility === 'private' || isServerlessOnly || undefined,
  };
}

const DESCRIPTION_LENGTH = 700;

/** Keeps whole paragraphs, up to about what a hover can show; the link has the rest. */
function shorten(description: string | undefined): string | undefined {
  if (!description) return undefined;
  const [first, ...rest] = description.split('```')[0].trim().split('\n\n');
  let text = first;
  for (const paragraph of rest) {
    if (text.length + paragraph.length > DESCRIPTION_LENGTH) break;
    text += `\n\n${paragraph}`;
  }
  return text;
}
