import { JsonSyntaxError, type OutputObject, type TextPosition } from '../json';

export interface ErrorOptions {
  /** Further members of the error object, such as `index` or `script_stack`. */
  readonly details?: OutputObject;
  readonly causedBy?: EngineError;
  /** Given where the root cause is not this error, as when every shard fails. */
  readonly rootCauses?: readonly EngineError[];
}

/** Elasticsearch's own, as opposed to Java's. Only those count as the root cause of a rejected document. */
const OWN_PARSE_ERRORS = /^(parse|parsing|document_parsing|mapper_parsing|query_shard)_exception$/;

/** Every failure that a user should see, with Elasticsearch's status, type and reason. */
export class EngineError extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    readonly reason: string,
    readonly options: ErrorOptions = {},
  ) {
    super(reason);
  }

  /** A refusal must reach the user as it is: never wrap it, and never let `ignore_failure` or `lenient` swallow it. */
  get isRefusal(): boolean {
    return this.type === UNSUPPORTED || this.type === CANCELLED;
  }

  /** The error as it stands in a bulk item or under `caused_by`. */
  describe(): OutputObject {
    return { ...this.summary(), caused_by: this.options.causedBy?.describe() };
  }

  /** The body of a failed response. */
  toResponse(): OutputObject {
    const causes = this.rootCauses().map((cause) => cause.summary());
    return { error: { root_cause: causes, ...this.describe() }, status: this.status };
  }

  rootCauses(): readonly EngineError[] {
    const { rootCauses, causedBy } = this.options;
    // Elasticsearch looks through nested parse errors to the innermost, which names the actual mistake.
    const seeThrough = this.type === 'x_content_parse_exception' && /pars/.test(causedBy?.type ?? '');
    const hasOwnCause = this.type === 'document_parsing_exception' && OWN_PARSE_ERRORS.test(causedBy?.type ?? '');
    return rootCauses ?? ((seeThrough || hasOwnCause) && causedBy ? causedBy.rootCauses() : [this]);
  }

  private summary(): OutputObject {
    return { type: this.type, reason: this.reason, ...this.options.details };
  }
}

/** Lucene raises it, after the query or document has been parsed, so it does not get the wrapping of a parse error. */
export class LateError extends EngineError {
  constructor(reason: string) {
    super(400, 'illegal_argument_exception', reason);
  }
}

const UNSUPPORTED = 'unsupported_by_embedded_engine';
const CANCELLED = 'task_cancelled_exception';

/** For what is valid in Elasticsearch and not implemented here. `feature` reads like "the [geo_shape] query". */
export function unsupported(feature: string): EngineError {
  return new EngineError(
    501,
    UNSUPPORTED,
    `The embedded engine does not support ${feature}. A real cluster can run it.`,
  );
}

export function cancelled(): EngineError {
  return new EngineError(400, CANCELLED, 'task cancelled [by user request]');
}

export function badRequest(type: string, reason: string, causedBy?: EngineError): EngineError {
  return new EngineError(400, type, reason, { causedBy });
}

export function illegalArgument(reason: string, causedBy?: EngineError): EngineError {
  return badRequest('illegal_argument_exception', reason, causedBy);
}

export function numberFormat(text: string): EngineError {
  return badRequest('number_format_exception', text === '' ? 'empty String' : `For input string: "${text}"`);
}

export function parsingError(reason: string, position?: TextPosition, causedBy?: EngineError): EngineError {
  const details = position && { line: position.line, col: position.column };
  return new EngineError(400, 'parsing_exception', reason, { details, causedBy });
}

export function contentParseError(reason: string, position?: TextPosition, causedBy?: EngineError): EngineError {
  return badRequest('x_content_parse_exception', positionPrefix(position) + reason, causedBy);
}

export function positionPrefix(position: TextPosition | undefined): string {
  return position ? `[${position.line}:${position.column}] ` : '';
}

export function validationFailed(...problems: string[]): EngineError {
  const list = problems.map((problem, at) => `${at + 1}: ${problem};`).join('');
  return badRequest('action_request_validation_exception', `Validation Failed: ${list}`);
}

export function resourceNotFound(reason: string): EngineError {
  return new EngineError(404, 'resource_not_found_exception', reason);
}

export function indexNotFound(name: string, explanation?: string): EngineError {
  const details = { 'resource.type': 'index_or_alias', 'resource.id': name, index_uuid: '_na_', index: name };
  const reason = `no such index [${name}]${explanation ? ` and ${explanation}` : ''}`;
  return new EngineError(404, 'index_not_found_exception', reason, { details });
}

/** For a `catch` that handles users' mistakes: gives the mistake, and throws refusals and our own bugs onwards. */
export function asUserError(error: unknown): EngineError {
  if (error instanceof JsonSyntaxError) return contentParseError(error.message, error.position);
  if (error instanceof EngineError && !error.isRefusal) return error;
  throw error;
}

/** Runs `work`, and gives a user's mistake in it the outer error that Elasticsearch gives it. */
export function wrapErrors<Result>(work: () => Result, wrap: (cause: EngineError) => EngineError): Result {
  try {
    return work();
  } catch (error) {
    throw wrap(asUserError(error));
  }
}
