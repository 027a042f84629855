// The term-level queries that stand for every term of some shape.
import { illegalArgument, type ObjectReader } from '../../common';
import type { JsonObject } from '../../json';
import type { Field } from '../../mapping';
import { parseRegexpFlags, regexpMatcher, type RegexpOptions, wildcardMatcher } from '../../regex';
import type { ShardContext } from '../../search/shard-context';
import { requireExpensiveQueries } from '../expensive';
import { commonOptions, fieldReader, onField } from '../options';
import type { Query } from '../query';
import { expandingQuery, type TermPattern } from '../scoring/expansion';
import { AUTO_FUZZINESS, fuzzyPattern, fuzzyQuery, readFuzziness } from './fuzziness';
import { foldCase, termFor } from './term';

/** A query that `span_multi` can take its terms from. */
export interface PatternQuery extends Query {
  readonly fieldName: string;
  readonly rewrite: string | undefined;
  patternFor(field: Field, context: ShardContext): TermPattern;
}

export function parsePrefix(body: JsonObject): PatternQuery {
  const [name, reader] = fieldReader('prefix', body, 'value');
  const value = reader.string('value');
  const ignoresCase = reader.boolean('case_insensitive');
  return patternQuery(name, reader, value, (field, text, context) =>
    prefixPattern(field, termFor(field, text), context, ignoresCase),
  );
}

export function parseWildcard(body: JsonObject): PatternQuery {
  const [name, reader] = fieldReader('wildcard', body, 'value');
  const value = [reader.string('wildcard'), reader.string('value')].findLast((text) => text !== undefined);
  const ignoresCase = reader.boolean('case_insensitive');
  return patternQuery(name, reader, value, (field, text, context) => {
    const pattern = normalizeWildcard(text, (literal) => termFor(field, literal));
    return wildcardPattern(field, pattern, context, ignoresCase);
  });
}

export function parseRegexp(body: JsonObject): PatternQuery {
  const [name, reader] = fieldReader('regexp', body, 'value');
  const value = reader.string('value');
  const named = reader.converted('flags', (flags) => parseRegexpFlags(String(flags)));
  const options = {
    flags: reader.integer('flags_value') ?? named,
    caseInsensitive: reader.boolean('case_insensitive'),
  };
  reader.integer('max_determinized_states');
  return patternQuery(name, reader, value, (field, text, context) => regexpPattern(field, text, context, options));
}

export function parseFuzzy(body: JsonObject): PatternQuery {
  const [fieldName, reader] = fieldReader('fuzzy', body, 'value');
  const value = reader.string('value') ?? reader.string('term');
  const fuzziness = readFuzziness(reader) ?? AUTO_FUZZINESS;
  const options = {
    prefixLength: reader.integer('prefix_length') ?? 0,
    maxExpansions: reader.integer('max_expansions') ?? 50,
    transpositions: reader.boolean('transpositions') ?? true,
    rewrite: reader.string('rewrite'),
  };
  const finish = commonOptions(reader);
  if (value === undefined) throw illegalArgument('query value cannot be null');
  const query = onField(fieldName, (field, context) => {
    requireExpensiveQueries(context, 'fuzzy');
    return fuzzyQuery(field, termFor(field, value), fuzziness(value), options);
  });
  return {
    bind: (context, boost) => finish(query).bind(context, boost),
    fieldName,
    rewrite: options.rewrite ?? `top_terms_${options.maxExpansions}`,
    patternFor: (field) => fuzzyPattern(field, termFor(field, value), fuzziness(value), options),
  };
}

export function prefixPattern(field: Field, prefix: string, context: ShardContext, ignoresCase = false): TermPattern {
  const hint = ' For optimised prefix queries on text fields please enable [index_prefixes].';
  if (!field.definition.has('index_prefixes')) requireExpensiveQueries(context, 'prefix', hint);
  checkLength(prefix, 'prefix', 'Prefix', context);
  const folded = foldCase(prefix);
  return {
    kind: 'prefix',
    description: `${field.name}:${prefix}*`,
    accepts: (term) => (ignoresCase ? foldCase(term.slice(0, prefix.length)) === folded : term.startsWith(prefix)),
  };
}

export function wildcardPattern(
  field: Field,
  pattern: string,
  context: ShardContext,
  ignoresCase = false,
): TermPattern {
  if (field.type !== 'wildcard') requireExpensiveQueries(context, 'wildcard');
  return { kind: 'wildcard', description: `${field.name}:${pattern}`, accepts: wildcardMatcher(pattern, ignoresCase) };
}

export function regexpPattern(
  field: Field,
  source: string,
  context: ShardContext,
  options: RegexpOptions,
): TermPattern {
  checkLength(source, 'regex', 'Regexp', context);
  requireExpensiveQueries(context, 'regexp');
  const accepts = regexpMatcher(termFor(field, source), options);
  return { kind: 'regexp', description: `${field.name}:/${source}/`, accepts };
}

/** Normalizes the text between the wildcards, and leaves them and escaped characters alone. */
export function normalizeWildcard(pattern: string, normalize: (literal: string) => string): string {
  return pattern.replace(/\\.|([^?*\\]+)/gs, (whole, literal?: string) => (literal ? normalize(literal) : whole));
}

function patternQuery(
  fieldName: string,
  reader: ObjectReader,
  value: string | undefined,
  create: (field: Field, value: string, context: ShardContext) => TermPattern,
): PatternQuery {
  const rewrite = reader.value('rewrite') === null ? undefined : reader.string('rewrite');
  const finish = commonOptions(reader);
  if (value === undefined) throw illegalArgument('value cannot be null');
  const patternFor = (field: Field, context: ShardContext): TermPattern => create(field, value, context);
  const query = finish(
    onField(fieldName, (field, context) => expandingQuery(field, patternFor(field, context), rewrite)),
  );
  return { bind: (context, boost) => query.bind(context, boost), fieldName, rewrite, patternFor };
}

function checkLength(pattern: string, kind: string, query: string, { index }: ShardContext): void {
  const limit = index.settings.integer('index.max_regex_length') ?? 1000;
  if (pattern.length <= limit) return;
  throw illegalArgument(
    `The length of ${kind} [${pattern.length}] used in the ${query} Query request has exceeded the allowed maximum of ` +
      `[${limit}]. This maximum can be set by changing the [index.max_regex_length] index level setting.`,
  );
}
