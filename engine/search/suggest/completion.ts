import { compareText, illegalArgument, ObjectReader } from '../../common';
import { JsonObject, type OutputObject } from '../../json';
import { CompletionField } from '../../mapping';
import { editDistanceOf, MATCH_ALL } from '../../queries';
import { valuesOf } from '../../store';
import type { HitOptions } from '../fetch/fetch';
import { Hit } from '../fetch/hit';
import type { ShardContext } from '../shard-context';
import { suggestedField, type SuggesterParser, type SuggestionRequest } from './suggester';

interface Option {
  readonly context: ShardContext;
  readonly doc: number;
  readonly text: string;
  readonly score: number;
}

/** Gives what a completion's weight is multiplied by, or undefined if it does not fit. */
type Matcher = (form: string, prefix: string) => number | undefined;

export const parseCompletionSuggester: SuggesterParser = (reader, request) => {
  const skipsDuplicates = reader.boolean('skip_duplicates') ?? false;
  const fuzzy = reader.value('fuzzy') ?? false;
  const matcher: Matcher =
    fuzzy === false
      ? (form, prefix) => (form.startsWith(prefix) ? 1 : undefined)
      : fuzzyMatcher(fuzzy === true ? undefined : reader.object('fuzzy'));
  reader.refuse('contexts', 'regex');
  return async (shards, hits) => {
    const ranked = shards.flatMap((context) => optionsOn(context, request, matcher)).sort(compareOptions);
    const seen = new Set<string>();
    const kept = skipsDuplicates ? ranked.filter(({ text }) => seen.size < seen.add(text).size) : ranked;
    const options: OutputObject[] = [];
    for (const option of kept.slice(0, request.size))
      options.push({ text: option.text, ...(await describe(option, hits)) });
    return [{ text: request.text, offset: 0, length: request.text.length, options }];
  };
};

/** The best completion of each document. */
function optionsOn(context: ShardContext, request: SuggestionRequest, matcher: Matcher): Option[] {
  const field = suggestedField(request.field, context);
  if (!(field instanceof CompletionField))
    throw illegalArgument(`Field [${request.field}] is not a completion suggest field`);
  const prefixes = field.formsOfPrefix(request.text);
  const column = field.completions(context);
  return [...context.reader.docsAtPath(field.nestedPath)].flatMap((doc) => {
    const options = valuesOf(column, doc).flatMap(({ input, forms, weight }) =>
      forms
        .flatMap((form) => prefixes.flatMap((prefix) => matcher(form, prefix) ?? []))
        .map((boost) => ({ context, doc, text: input, score: weight * boost })),
    );
    return options.sort(compareOptions).slice(0, 1);
  });
}

function compareOptions(left: Option, right: Option): number {
  return right.score - left.score || compareText(left.text, right.text);
}

/** The shortest beginning that is near enough decides, and counts by how much of it was typed right. */
function fuzzyMatcher(body = new JsonObject()): Matcher {
  const reader = new ObjectReader('fuzzy', body);
  const written = reader.string('fuzziness') ?? 'AUTO';
  const edits = /^auto/i.test(written) ? 1 : Number(written);
  const swaps = reader.boolean('transpositions') ?? true;
  const minLength = reader.integer('min_length') ?? 3;
  const fixed = reader.integer('prefix_length') ?? 1;
  reader.accept('unicode_aware', 'max_determinized_states');
  reader.finish();
  return (form, prefix) => {
    const limit = prefix.length <= fixed || prefix.length < minLength ? 0 : edits;
    if (!form.startsWith(prefix.slice(0, fixed))) return undefined;
    for (let length = prefix.length - limit; length <= Math.min(form.length, prefix.length + limit); length++) {
      if (editDistanceOf(prefix.slice(fixed), form.slice(fixed, length), limit, swaps) > limit) continue;
      let shared = 0;
      while (shared < length && form[shared] === prefix[shared]) shared++;
      return shared || 1;
    }
    return undefined;
  };
}

async function describe({ context, doc, score }: Option, { steps }: HitOptions): Promise<OutputObject> {
  const hit = new Hit(context, doc, score);
  const query = await MATCH_ALL.bind(context, 1);
  const docs = Int32Array.of(doc);
  for (const step of steps)
    await (
      await step.bind({ context, query, visible: docs, matches: { docs, scores: score } })
    )?.(hit);
  return hit.describe();
}
