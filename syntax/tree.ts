// What the parser makes of a `.es` file. Offsets are UTF-16 offsets into the text; lines count from 1.

export interface Span {
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
}

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE' | 'HEAD' | 'PATCH';

export type ValueNode = ObjectNode | ArrayNode | StringNode | NumberNode | BooleanNode | NullNode;

export interface ObjectNode extends Span {
  readonly kind: 'object';
  readonly properties: readonly PropertyNode[];
  /** False while the closing brace has not been typed. */
  readonly closed: boolean;
}

export interface PropertyNode extends Span {
  readonly key: StringNode;
  readonly colonOffset?: number;
  /** Missing in half-typed text. */
  readonly value?: ValueNode;
}

export interface ArrayNode extends Span {
  readonly kind: 'array';
  readonly items: readonly ValueNode[];
  readonly closed: boolean;
}

export interface StringNode extends Span {
  readonly kind: 'string';
  /** With escapes resolved and variables left as written. */
  readonly value: string;
  /** `none` is a bare word: an error, kept so that completion can work on it. */
  readonly quotes: 'double' | 'triple' | 'none';
  readonly closed: boolean;
}

export interface NumberNode extends Span {
  readonly kind: 'number';
  /** As written, because `1.0` and `9007199254740993` must be sent unchanged. */
  readonly text: string;
}

export interface BooleanNode extends Span {
  readonly kind: 'boolean';
  readonly value: boolean;
}

export interface NullNode extends Span {
  readonly kind: 'null';
}

export interface Comment extends Span {
  readonly line: number;
  /** Without the comment markers, trimmed. */
  readonly text: string;
}

/** A comment of the form `# @name argument`. */
export interface Directive extends Span {
  readonly line: number;
  readonly name: string;
  readonly argument: string;
  readonly argumentOffset: number;
}

export interface Problem extends Span {
  readonly line: number;
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
}

export interface RequestNode extends Span {
  readonly line: number;
  readonly method: Method;
  readonly methodSpan: Span;
  /** As written: variables unresolved, nothing encoded. Empty while it has not been typed. */
  readonly url: string;
  readonly urlSpan: Span;
  /** One value for most endpoints; one for each line of a bulk or multi-search body. */
  readonly bodies: readonly ValueNode[];
  /** A `!./file` line. */
  readonly bodyFile?: Span & { readonly line: number; readonly path: string };
  /** The directives above this request, between its lines (outside the JSON), and at the end of its last line. */
  readonly directives: readonly Directive[];
  /** A request with an error among these is never sent. */
  readonly problems: readonly Problem[];
  /**
   * Set by `reparseRequestFile` on a request that an edit only moved: the node as it was first parsed. So
   * `request.origin ?? request` is a key for caching, and offsets cached under it are off by the change in `start`.
   */
  readonly origin?: RequestNode;
}

export interface RequestFile {
  readonly text: string;
  readonly requests: readonly RequestNode[];
  /** The comments that stand outside JSON values, directives included. */
  readonly comments: readonly Comment[];
  readonly directives: readonly Directive[];
  /** Problems that belong to no request, such as stray text. */
  readonly problems: readonly Problem[];
}
