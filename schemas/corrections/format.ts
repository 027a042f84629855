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
}
