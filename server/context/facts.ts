// What is known about a cluster: read from the target, or learnt from the requests of a file. All of it is plain
// data that is never changed in place, so that two states can be compared.
import type { ExactJson, ExactObject } from '../../syntax';

export interface Field {
  /** Empty when it cannot be told, as under a dynamic template. */
  readonly type: string;
  /** Its mapping, without `properties` and `fields`. */
  readonly parameters: ExactObject;
  readonly origin: 'mapping' | 'multi-field' | 'runtime';
  /** Mapped by a document of the file, not by a mapping. */
  readonly isInferred?: boolean;
}

/** What an index has, or what a template gives to one. */
export interface IndexFacts {
  /** By full dotted name, objects included. */
  readonly fields: ReadonlyMap<string, Field>;
  /** The top-level mapping parameters, such as `dynamic`. */
  readonly root: ExactObject;
  /** By dotted name, without `index.`. */
  readonly settings: ReadonlyMap<string, ExactJson>;
  /** It may have fields that are not listed: something wrote to it that cannot be followed without running it. */
  readonly hasUnknownFields: boolean;
  /** A template that is not known may have given it settings. */
  readonly hasUnknownSettings: boolean;
  readonly isDataStream?: boolean;
}

export interface TemplateFacts {
  readonly content: IndexFacts;
  readonly aliases: readonly string[];
  readonly patterns: readonly string[];
  readonly priority: number;
  readonly composedOf: readonly string[];
  readonly makesDataStream: boolean;
}

export interface ScriptFacts {
  readonly language: string;
  readonly source: string;
}

export interface Facts {
  /** Data streams too. */
  index: IndexFacts;
  /** The indices that it points to. */
  alias: readonly string[];
  indexTemplate: TemplateFacts;
  legacyTemplate: TemplateFacts;
  componentTemplate: TemplateFacts;
  pipeline: true;
  lifecyclePolicy: true;
  enrichPolicy: true;
  script: ScriptFacts;
  /** Under the empty name: a lab, sample data or a snapshot has set up things that the file does not show. */
  unseenSetUp: true;
}

export type FactKind = keyof Facts;

export interface Table<Value> {
  get(name: string): Value | undefined;
  keys(): Iterable<string>;
}

export interface TargetFacts {
  /** Of Elasticsearch; missing for any other product. */
  readonly version?: string;
  /** A kind is missing when the target would not list it. */
  readonly tables: { readonly [Kind in FactKind]?: Table<Facts[Kind]> };
}

/** What comes from outside the file. */
export interface Surroundings {
  readonly variables: ReadonlySet<string>;
  /** By the name in a `# @connection` directive; the empty name is the active target. */
  readonly targets: ReadonlyMap<string, TargetFacts>;
}

export const NO_SURROUNDINGS: Surroundings = { variables: new Set(), targets: new Map() };
