// How a correction to Elastic's specification is written. Types use the notation of generator/notation.ts.

/** Keys or parameters with their types. A key that is already there gets the new type. */
export type Members = Readonly<Record<string, string>>;

export interface EndpointCorrection {
  /** Makes a new endpoint. */
  readonly description?: string;
  /** Further URLs, each as `GET,POST /path`. */
  readonly urls?: readonly string[];
  readonly parameters?: Members;
  /** The type of the body, for an endpoint that the specification gives none. */
  readonly body?: string;
  readonly bodyIsOptional?: true;
  readonly deprecation?: { readonly version: string; readonly description: string };
}

/** Changes a type of the specification, or makes a new one. */
export interface TypeCorrection {
  /** Makes the type another name for this one. */
  readonly is?: string;
  readonly base?: string;
  readonly members?: Members;
  /** Keys that are accepted but not worth offering. */
  readonly hidden?: Members;
  /** Keys that still work, each with its type, the version that deprecated it, and advice. */
  readonly deprecated?: Readonly<Record<string, readonly [type: string, version: string, advice: string]>>;
  /** Other spellings of keys. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** Keys that the specification lists and Elasticsearch refuses. */
  readonly removed?: readonly string[];
  readonly optional?: readonly string[];
  readonly required?: readonly string[];
  /** Keys of a container that may stand beside its one variant. */
  readonly shared?: readonly string[];
  /** Keys whose list Elasticsearch wants as a list, even for one item. */
  readonly lists?: readonly string[];
  readonly shorthand?: string;
  readonly takesManyVariants?: true;
  /** Takes no keys of the user's choosing, though the specification says so. */
  readonly closed?: true;
  /** Further values of an enumeration. */
  readonly values?: readonly string[];
  /** Values that are accepted but not worth offering. */
  readonly hiddenValues?: readonly string[];
  /** Further objects of a tagged union. */
  readonly variants?: readonly string[];
}

export type TypeCorrections = Readonly<Record<string, TypeCorrection>>;
