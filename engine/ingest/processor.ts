import { illegalArgument } from '../common';
import type { JsonValue, OutputObject } from '../json';
import { cannotCast, type IngestDocument } from './document';
import type { ProcessorOptions } from './options';

/** What one run of a pipeline has beside its document. */
export interface Run {
  /** Given by a verbose simulation, which gets an entry for each processor. */
  readonly trace?: OutputObject[];
  /** Runs a stored pipeline. False if there is none of that name. */
  callPipeline(name: string, document: IngestDocument): boolean;
}

export type Processor = (document: IngestDocument, run: Run) => void;

/** `compileInner` makes a processor of `{"type": {...}}`, with its own `if` and `on_failure`. */
export type ProcessorFactory = (
  options: ProcessorOptions,
  compileInner: (definition: JsonValue) => Processor,
) => Processor;

/** Reads `field` and `ignore_missing`. The function gives undefined where the processor should do nothing. */
export function inputOf(
  options: ProcessorOptions,
  whenNull: string,
): (document: IngestDocument) => JsonValue | undefined {
  const field = options.string('field');
  const ignoresMissing = options.flag('ignore_missing');
  return (document) => {
    const value = ignoresMissing ? (document.find(field) ?? undefined) : document.get(field);
    if (value === null) throw illegalArgument(`field [${field}] is null, ${whenNull}`);
    return value;
  };
}

export function textInputOf(
  options: ProcessorOptions,
  whenNull: string,
): (document: IngestDocument) => string | undefined {
  const input = inputOf(options, whenNull);
  return (document) => {
    const value = input(document);
    if (value === undefined || typeof value === 'string') return value;
    throw cannotCast(options.string('field'), value, 'java.lang.String');
  };
}

/** For the processors that read one field and write the result to `target_field`, or back. */
export function rewriting<Input>(
  options: ProcessorOptions,
  input: (document: IngestDocument) => Input | undefined,
  change: (value: Input) => JsonValue,
): Processor {
  const target = options.string('target_field', options.string('field'));
  return (document) => {
    const value = input(document);
    if (value !== undefined) document.set(target, change(value));
  };
}
