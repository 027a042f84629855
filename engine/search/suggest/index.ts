// The `suggest` section of a search.
import { badRequest, compareText, contentParseError, illegalArgument, ObjectReader, unsupported } from '../../common';
import { isObject, type JsonObject, type Output } from '../../json';
import type { HitOptions } from '../fetch/fetch';
import type { ShardContext } from '../shard-context';
import { parseCompletionSuggester } from './completion';
import { parsePhraseSuggester } from './phrase';
import type { Suggester, SuggesterParser } from './suggester';
import { parseTermSuggester } from './term';

export const SUGGESTERS: ReadonlyMap<string, SuggesterParser> = new Map([
  ['completion', parseCompletionSuggester],
  ['phrase', parsePhraseSuggester],
  ['term', parseTermSuggester],
]);

export interface Suggestion {
  readonly name: string;
  readonly kind: string;
  readonly suggester: Suggester;
}

export function parseSuggestions(body: JsonObject): Suggestion[] {
  const sharedText = new ObjectReader('suggest', body).string('text');
  const suggestions = [...body]
    .filter(([name]) => name !== 'text')
    .map(([name, definition]) => {
      if (!isObject(definition)) throw illegalArgument(`[suggest] does not support [${name}]`);
      return parseSuggestion(name, definition, sharedText);
    });
  return suggestions.sort((left, right) => compareText(left.name, right.name));
}

export async function runSuggestions(
  suggestions: readonly Suggestion[],
  shards: readonly ShardContext[],
  { hits, typedKeys }: { hits: HitOptions; typedKeys: boolean },
): Promise<Output> {
  const answers = new Map<string, Output>();
  for (const { name, kind, suggester } of suggestions) {
    answers.set(typedKeys ? `${kind}#${name}` : name, await suggester(shards, hits));
  }
  return answers;
}

function parseSuggestion(name: string, definition: JsonObject, sharedText: string | undefined): Suggestion {
  const outer = new ObjectReader('suggestion', definition);
  if (definition.has('regex')) throw unsupported('[regex] in a completion suggester');
  const [prefix, ownText] = [outer.string('prefix'), outer.string('text')];
  const kind = [...definition.keys()].find((key) => !outer.knownKeys.has(key));
  if (kind === undefined) throw badRequest('parse_exception', 'missing suggestion object');
  const parse = SUGGESTERS.get(kind);
  const body = outer.object(kind);
  if (!parse || !body) throw contentParseError(`unknown field [${kind}]`);
  const reader = new ObjectReader(kind, body);
  const field = reader.string('field');
  const text = prefix ?? ownText ?? sharedText;
  if (field === undefined) throw badRequest('parse_exception', 'the required field option [field] is missing');
  if (text === undefined) throw illegalArgument('The required text option is missing');
  const size = reader.integer('size') ?? 5;
  if (size <= 0) throw illegalArgument('size must be positive');
  const shardSize = reader.integer('shard_size') ?? Math.max(size, 5);
  const suggester = parse(reader, { field, text, size, shardSize, analyzer: reader.string('analyzer') });
  reader.finish();
  return { name, kind, suggester };
}
