// The compact API model: what the generator writes and the language server reads.

/** A string names a definition, or one of the built-in types in `Primitive`. */
export type Type = string | ArrayType | MapType | UnionType | LiteralType;

export interface ArrayType {
  readonly kind: 'array';
  readonly item: Type;
  /** Elasticsearch refuses one item in place of this list. */
  readonly listOnly?: boolean;
}

export interface MapType {
  readonly kind: 'map';
  readonly key: Type;
  readonly value: Type;
  /** Takes exactly one key, as in `"match": { "title": ... }`. */
  readonly single?: boolean;
}

export interface UnionType {
  readonly kind: 'union';
  readonly options: readonly Type[];
}

export interface LiteralType {
  readonly kind: 'literal';
  readonly value: string | number | boolean;
}

export interface Primitive {
  readonly kind: 'any' | 'string' | 'number' | 'boolean' | 'null';
}

export interface Documented {
  /** Markdown. */
  readonly description?: string;
  readonly link?: string;
  /** The first version of Elasticsearch that has it. */
  readonly since?: string;
  readonly deprecation?: { readonly version: string; readonly description: string };
  /** Accepted, but never offered. */
  readonly hidden?: boolean;
}

/** A key of an object, or a URL parameter. */
export interface Member extends Documented {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly type: Type;
  readonly required?: boolean;
  readonly default?: string;
  /** One of the keys that exclude each other, such as the query types of a clause. */
  readonly variant?: boolean;
}

/**
 * How Elasticsearch treats what a definition does not list. `strict`: it refuses it. `lenient`: it ignores it.
 * `unconfirmed`: only the specification says so, and the specification has gaps. `open`: it takes many more.
 */
export type Strictness = 'strict' | 'lenient' | 'unconfirmed' | 'open';

interface Named extends Documented {
  readonly id: string;
  readonly strictness: Strictness;
}

export interface ObjectDefinition extends Named {
  readonly kind: 'object';
  /** Stored without inherited members; `definitionOf` adds them. */
  readonly members: readonly Member[];
  readonly base?: string;
  /** Keys that the user chooses, beside the members. */
  readonly otherKeys?: MapType;
  /** The member whose value may stand in place of the whole object. */
  readonly shorthand?: string;
  /** Its variants do not exclude each other after all. */
  readonly takesManyVariants?: boolean;
}

export interface EnumValue extends Documented {
  readonly name: string;
  readonly aliases?: readonly string[];
}

export interface EnumDefinition extends Named {
  readonly kind: 'enum';
  readonly values: readonly EnumValue[];
  /** Other strings are allowed too. */
  readonly open?: boolean;
}

/** Objects told apart by the value of one key, such as a field's `type`. */
export interface TaggedDefinition extends Named {
  readonly kind: 'tagged';
  readonly tag: string;
  readonly defaultTag?: string;
  /** Pairs of a tag's value and the id of its object. */
  readonly variants: readonly (readonly [string, string])[];
}

export interface AliasDefinition extends Named {
  readonly kind: 'alias';
  readonly type: Type;
}

export type Definition = ObjectDefinition | EnumDefinition | TaggedDefinition | AliasDefinition;

/** A type with its names and unions resolved. */
export type Shape =
  Primitive | LiteralType | ArrayType | MapType | ObjectDefinition | EnumDefinition | TaggedDefinition;

export interface Endpoint extends Documented {
  readonly name: string;
  readonly strictness: Strictness;
  readonly pathParameters: readonly Member[];
  readonly queryParameters: readonly Member[];
  readonly body?: Type;
}

export interface StoredModel {
  readonly definitions: readonly Definition[];
  /** URL parameters repeat across endpoints, so each is stored once and referred to by position. */
  readonly parameters: readonly Member[];
  readonly endpoints: readonly (Omit<Endpoint, 'queryParameters'> & { readonly queryParameters: number[] })[];
}
