// A simulated pipeline: each document before and after it, or, when verbose, before and after each processor.
import { type ExactJson, exactJsonAt, printExactJson } from '../../../syntax';
import { describeError } from './failures';
import { flatten, listAt, objectAt, textAt } from './json';

export interface FieldChange {
  readonly field: string;
  /** As JSON, so that "5" and 5 look different. */
  readonly before?: string;
  readonly after?: string;
  readonly change: 'added' | 'removed' | 'changed' | 'same' | 'unknown';
}

export interface Step {
  readonly title: string;
  readonly fields: readonly FieldChange[];
  readonly error?: string;
  /** Such as "dropped" or "skipped". */
  readonly outcome?: string;
}

type Fields = ReadonlyMap<string, string>;

/** What `_simulate` calls the index and id of a document that has none. */
const PLACEHOLDERS = ['_index', '_id'];

export function readSimulation(response: ExactJson | undefined, request: ExactJson | undefined): Step[][] | undefined {
  const inputs = listAt(request, 'docs');
  const results = listAt(response, 'docs');
  // Inputs and results are paired by position, which is only safe when there are as many of each.
  const paired = inputs?.length === results?.length ? inputs : undefined;
  return results?.map((result, at) => stepsOf(result, fieldsOf(paired?.[at])));
}

function stepsOf(result: ExactJson, input: Fields | undefined): Step[] {
  const processors = listAt(result, 'processor_results');
  if (!processors) return [{ ...stepOf('Pipeline', result, input), outcome: result === null ? 'dropped' : undefined }];
  let current = input;
  return processors.map((processor) => {
    const title = [textAt(processor, 'processor_type'), textAt(processor, 'tag')].filter(Boolean).join(' · ');
    const step = stepOf(title, processor, current);
    current = fieldsOf(exactJsonAt(processor, 'doc')) ?? current;
    return {
      ...step,
      fields: step.fields.filter(({ change }) => change !== 'same'),
      outcome: textAt(processor, 'status'),
    };
  });
}

function stepOf(title: string, result: ExactJson, before: Fields | undefined): Step {
  const after = fieldsOf(exactJsonAt(result, 'doc'));
  const error = exactJsonAt(result, 'error') ?? exactJsonAt(result, 'ignored_error', 'error');
  return { title, fields: after ? compare(before, after) : [], error: error ? describeError(error) : undefined };
}

function fieldsOf(document: ExactJson | undefined): Fields | undefined {
  const source = objectAt(document, '_source');
  if (!source) return undefined;
  const metadata = [...PLACEHOLDERS, '_routing'].flatMap((key): [string, ExactJson][] => {
    const value = textAt(document, key);
    return value === undefined || value === key ? [] : [[key, value]];
  });
  return new Map([...metadata, ...flatten(source)].map(([field, value]) => [field, printExactJson(value)]));
}

function compare(before: Fields | undefined, after: Fields): FieldChange[] {
  return [...new Set([...(before?.keys() ?? []), ...after.keys()])].map((field) => {
    const values = { field, before: before?.get(field), after: after.get(field) };
    return { ...values, change: before ? changeOf(values.before, values.after) : 'unknown' };
  });
}

function changeOf(before: string | undefined, after: string | undefined): FieldChange['change'] {
  if (before === undefined) return 'added';
  if (after === undefined) return 'removed';
  return before === after ? 'same' : 'changed';
}
