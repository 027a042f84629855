// Reads the rules of an intervals query.
import type { Analyzer } from '../../analysis';
import { compareText, illegalArgument, ObjectReader, parsingError, unsupported } from '../../common';
import { isObject, type JsonObject, type JsonValue, positionOf } from '../../json';
import { between, type Field } from '../../mapping';
import { regexpMatcher, wildcardMatcher } from '../../regex';
import type { ShardContext } from '../../search/shard-context';
import { requireKeys } from '../options';
import type { QueryLeaf } from '../query';
import { termsPassing } from '../scoring/expansion';
import type { Slot } from '../scoring/phrase';
import { TermPositions } from '../scoring/positions';
import { AUTO_FUZZINESS, fuzzyPattern, readFuzziness } from '../term-level/fuzziness';
import { tokensOf } from '../text/analyzed';
import { findAnalyzer } from '../text/field-text';
import { isGraph, segmentsOf, slotsOf } from '../text/token-graph';
import { filtered, RELATIONS } from './filters';
import { allOf, anyOf, extended, type IntervalSource } from './intervals';

export interface RuleContext {
  readonly shard: ShardContext;
  readonly field: Field;
  /** Collects what to highlight. */
  readonly leaves: QueryLeaf[];
}

export type Rule = (context: RuleContext) => IntervalSource;

/** A rule on the words of one field, which `use_field` may change. */
type WordRule = (context: RuleContext, analyzer: Analyzer) => IntervalSource;

const WORD_RULES = new Map<string, (reader: ObjectReader) => WordRule>([
  ['match', readMatch],
  ['prefix', patternRule('prefix', (prefix) => (term) => term.startsWith(prefix))],
  ['wildcard', patternRule('pattern', wildcardMatcher)],
  ['regexp', patternRule('pattern', regexpMatcher)],
  ['fuzzy', readFuzzy],
  ['range', readRange],
]);

export function parseRule(name: string, body: JsonValue | undefined): Rule {
  const readWords = WORD_RULES.get(name);
  if (!isObject(body) || (!readWords && name !== 'any_of' && name !== 'all_of')) {
    const reason = `Unknown interval type [${name}], expecting one of [match, any_of, all_of, prefix, wildcard, regexp, range]`;
    throw parsingError(reason, isObject(body) ? positionOf(body) : undefined);
  }
  const reader = new ObjectReader(name, body);
  const rule = readWords ? onWords(reader, readWords(reader)) : readCombination(reader);
  const filter = ['match', 'any_of', 'all_of'].includes(name) ? reader.object('filter') : undefined;
  reader.finish();
  return filter ? withFilter(rule, filter) : rule;
}

function parseOnlyRule(clause: JsonValue | undefined): Rule {
  const entries = isObject(clause) ? [...clause] : [];
  if (entries.length !== 1)
    throw parsingError('Expected exactly one interval rule', isObject(clause) ? positionOf(clause) : undefined);
  return parseRule(...entries[0]);
}

function readCombination(reader: ObjectReader): Rule {
  const rules = (reader.objects('intervals') ?? []).map((clause) =>
    reader.within('intervals', () => parseOnlyRule(clause)),
  );
  requireKeys(reader.source, 'intervals');
  if (reader.name === 'any_of') return (context) => anyOf(rules.map((rule) => rule(context)));
  const [ordered, maxGaps] = readSpacing(reader);
  return (context) =>
    allOf(
      rules.map((rule) => rule(context)),
      ordered,
      maxGaps,
    );
}

function readSpacing(reader: ObjectReader): [ordered: boolean, maxGaps: number] {
  return [reader.boolean('ordered') ?? false, reader.integer('max_gaps') ?? -1];
}

function withFilter(rule: Rule, body: JsonObject): Rule {
  const [name, second] = body.keys();
  if (name === 'script') throw unsupported('[script] in the filter of an [intervals] query');
  if (name === undefined || second !== undefined)
    throw parsingError('Expected exactly one interval filter', positionOf(body));
  const reference = parseOnlyRule(body.get(name));
  return (context) => {
    if (!RELATIONS.has(name)) throw illegalArgument(`Unknown filter type [${name}]`);
    return filtered(rule(context), name, reference({ ...context, leaves: [] }));
  };
}

function onWords(reader: ObjectReader, rule: WordRule): Rule {
  const [analyzerName, other] = [reader.string('analyzer'), reader.string('use_field')];
  return (context) => {
    const field = other === undefined ? context.field : context.shard.fields.get(other);
    if (!field) return anyOf([]);
    if (field.valueKind !== 'text' || !field.text) {
      throw illegalArgument(
        `Can only use interval queries on text fields - not on [${field.name}] which is of type [${field.type}]`,
      );
    }
    if (!field.text.hasPositions)
      throw illegalArgument(`Cannot create intervals over field [${field.name}] with no positions indexed`);
    return rule(
      { ...context, field },
      findAnalyzer(context.shard, analyzerName, 'intervals') ?? field.text.searchAnalyzer,
    );
  };
}

function readMatch(reader: ObjectReader): WordRule {
  const text = reader.string('query') ?? '';
  const [ordered, maxGaps] = readSpacing(reader);
  requireKeys(reader.source, 'query');
  return (context, analyzer) => {
    const tokens = tokensOf(analyzer, text);
    const words = (slots: readonly Slot[], from: number): IntervalSource[] =>
      slots.map(({ offset, terms }, at) =>
        extended(termIntervals(context, terms), offset - (slots[at - 1]?.offset ?? from - 1) - 1),
      );
    if (tokens.length === 1) return termIntervals(context, [tokens[0].term]);
    if (!isGraph(tokens)) return allOf(words(slotsOf(tokens), 0), ordered, maxGaps);
    const segments = segmentsOf(tokens).map(({ paths }) => anyOf(paths.map((path) => allOf(words(path, 0), true, 0))));
    return allOf(segments, ordered, maxGaps);
  };
}

function patternRule(
  key: string,
  matcher: (text: string) => (term: string) => boolean,
): (reader: ObjectReader) => WordRule {
  return (reader) => {
    const text = reader.string(key) ?? '';
    requireKeys(reader.source, key);
    return (context, analyzer) => expansion(context, matcher(analyzer.normalize(text)));
  };
}

function readFuzzy(reader: ObjectReader): WordRule {
  const term = reader.string('term') ?? '';
  const edits = (readFuzziness(reader) ?? AUTO_FUZZINESS)(term);
  const options = {
    prefixLength: reader.integer('prefix_length') ?? 0,
    transpositions: reader.boolean('transpositions') ?? true,
    maxExpansions: Infinity,
  };
  requireKeys(reader.source, 'term');
  return (context, analyzer) =>
    expansion(context, fuzzyPattern(context.field, analyzer.normalize(term), edits, options).accepts);
}

function readRange(reader: ObjectReader): WordRule {
  const [lower, upper] = [
    ['gte', 'gt'],
    ['lte', 'lt'],
  ].map(([closed, open]) => {
    const [inclusive, exclusive] = [reader.string(closed), reader.string(open)];
    if ((inclusive === undefined) === (exclusive === undefined)) {
      throw illegalArgument(`Either [${closed}] or [${open}], one of them must be provided`);
    }
    return { value: inclusive ?? exclusive ?? '', inclusive: inclusive !== undefined };
  });
  return (context, analyzer) =>
    expansion(
      context,
      between({ lower, upper }, ({ value }) => analyzer.normalize(String(value)), compareText),
    );
}

function expansion(context: RuleContext, accepts: (term: string) => boolean): IntervalSource {
  return termIntervals(context, termsPassing(context.shard, context.field, accepts));
}

function termIntervals({ shard, field, leaves }: RuleContext, terms: readonly string[]): IntervalSource {
  const positions = new TermPositions(shard, field, terms);
  leaves.push({ kind: 'terms', field: field.name, boost: 1, accepts: (term) => terms.includes(term) });
  return {
    description: `${field.name}:${terms.join('|')}`,
    extent: 1,
    candidates: (within) => positions.docsWithin(within),
    intervalsIn: (doc) =>
      positions
        .map(doc, (start) => ({ start, end: start, gaps: 0 }))
        .filter(({ start }, at, all) => at === 0 || all[at - 1].start !== start),
  };
}
