// Turns the pieces of a query string into queries on the fields of one shard.
import type { Analyzer } from '../../analysis';
import type { Field, RangeRequest } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import type { Zone } from '../../time';
import { requireExpensiveQueries } from '../expensive';
import type { Query } from '../query';
import { bestOf } from '../scoring/best-of';
import { combine } from '../scoring/boolean';
import { MATCH_ALL, MatchNone, selectionQuery } from '../scoring/constant';
import { expandingQuery } from '../scoring/expansion';
import { boosted } from '../scoring/wrappers';
import { existsQuery } from '../term-level/exists';
import { type Fuzziness, fuzzyQuery, parseFuzziness } from '../term-level/fuzziness';
import { normalizeWildcard, prefixPattern, regexpPattern, wildcardPattern } from '../term-level/patterns';
import { type BoostedField, type FieldList, resolveFields } from '../text/field-list';
import { analyzerFor, FieldTermBuilder, leniently } from '../text/field-text';
import { multiFieldQuery, type MultiFieldOptions, PHRASE_TYPE } from '../text/multi-field';
import { slotsOf } from '../text/token-graph';
import { QuerySyntaxError } from './lexer';

export interface StringOptions extends MultiFieldOptions {
  /** Searched where the string names no field. */
  readonly fields: FieldList;
  readonly quoteAnalyzer?: Analyzer;
  readonly quoteSuffix?: string;
  readonly analyzesWildcards: boolean;
  readonly allowsLeadingWildcard?: boolean;
  /** For a `~` with no number. */
  readonly defaultFuzziness: Fuzziness;
  /** How prefixes, wildcards and regular expressions are scored. */
  readonly patternRewrite?: string;
  readonly zone?: Zone;
}

type FieldName = string | undefined;

export class StringQueryBuilder {
  constructor(
    private readonly options: StringOptions,
    private readonly context: ShardContext,
  ) {}

  text(name: FieldName, text: string): Query | undefined {
    if (name === '_exists_') return existsQuery(text);
    const range = name === undefined ? undefined : this.impliedRange(name, text);
    if (range) return this.range(name, range);
    return multiFieldQuery(this.fieldsOf(name), text, { ...this.options, slop: 0 }, this.context);
  }

  phrase(name: FieldName, text: string, slop = this.options.slop): Query | undefined {
    if (name === '_exists_') return existsQuery(text);
    const { quoteAnalyzer, analyzer, quoteSuffix } = this.options;
    const options = { ...this.options, type: PHRASE_TYPE, slop, analyzer: quoteAnalyzer ?? analyzer };
    return multiFieldQuery(this.fieldsOf(name, quoteSuffix), text, options, this.context);
  }

  range(name: FieldName, { lower, upper }: RangeRequest): Query {
    return this.inEachField(name, (field) => {
      const [low, high] = [lower, upper].map(
        (end) => end && { ...end, value: this.normalize(field, String(end.value)) },
      );
      return selectionQuery(field, field.within({ lower: low, upper: high, zone: this.options.zone }, this.context));
    });
  }

  /** `distance` is the text after the tilde. */
  fuzzy(name: FieldName, term: string, distance: string): Query {
    const edits = (distance === '' ? this.options.defaultFuzziness : parseFuzziness(distance))(term);
    return this.inEachField(name, (field) => {
      requireExpensiveQueries(this.context, 'fuzzy');
      return fuzzyQuery(field, this.normalize(field, term), edits, this.options);
    });
  }

  prefix(name: FieldName, prefix: string): Query {
    return this.inEachField(name, (field) =>
      this.options.analyzesWildcards
        ? this.analyzedPrefix(field, prefix)
        : this.prefixOf(field, this.normalize(field, prefix)),
    );
  }

  wildcard(name: FieldName, pattern: string): Query {
    if (pattern === '*' && name !== undefined) return name === '*' ? MATCH_ALL : existsQuery(name);
    if (pattern !== '*' && this.options.allowsLeadingWildcard === false && /^[*?]/.test(pattern)) {
      throw new QuerySyntaxError("'*' or '?' not allowed as first character in WildcardQuery");
    }
    return this.inEachField(name, (field) => {
      if (pattern === '*') return existsQuery(field.name);
      const normalized = normalizeWildcard(pattern, (literal) => this.normalize(field, literal));
      return expandingQuery(field, wildcardPattern(field, normalized, this.context), this.options.patternRewrite);
    });
  }

  regexp(name: FieldName, source: string): Query {
    return this.inEachField(name, (field) => {
      const pattern = regexpPattern(field, this.normalize(field, source), this.context, {});
      return expandingQuery(field, pattern, this.options.patternRewrite);
    });
  }

  /** `age:>10` is a range, and so is a date when there is a time zone to read it in. */
  private impliedRange(name: string, text: string): RangeRequest | undefined {
    const [, sign, value] = /^([<>]=?)(.+)$/s.exec(text) ?? [];
    if (sign) return { [sign[0] === '>' ? 'lower' : 'upper']: { value, inclusive: sign.length === 2 } };
    if (!this.options.zone || this.context.fields.get(name)?.valueKind !== 'date') return undefined;
    return { lower: { value: text, inclusive: true }, upper: { value: text, inclusive: true } };
  }

  private analyzedPrefix(field: Field, text: string): Query {
    const analyzer = this.analyzerOf(field);
    if (!analyzer) return this.prefixOf(field, text);
    const slots = slotsOf(analyzer.analyze(text).tokens);
    const builder = new FieldTermBuilder(field, this.options, this.context);
    const words = slots.map(({ terms }, at) => {
      if (at < slots.length - 1) return terms.length === 1 ? builder.term(terms[0]) : builder.synonyms(terms);
      const prefixes = terms.map((term) => this.prefixOf(field, term));
      return prefixes.length === 1 ? prefixes[0] : combine('should', prefixes);
    });
    if (words.length === 0) return new MatchNone(`analysis was empty for ${field.name}:${text}`);
    return words.length === 1 ? words[0] : combine(this.options.operator, words);
  }

  private prefixOf(field: Field, prefix: string): Query {
    return expandingQuery(field, prefixPattern(field, prefix, this.context), this.options.patternRewrite);
  }

  private normalize(field: Field, text: string): string {
    return this.analyzerOf(field)?.normalize(text) ?? text;
  }

  private analyzerOf(field: Field): Analyzer | undefined {
    return analyzerFor(field, { ...this.options, mode: 'boolean' });
  }

  private inEachField(name: FieldName, build: (field: Field) => Query): Query {
    const { options } = this;
    const queries = this.fieldsOf(name).map(({ field, boost }) =>
      boosted(
        leniently(field, options, () => build(field)),
        boost,
      ),
    );
    if (queries.length <= 1) return queries[0] ?? new MatchNone(`unmapped fields [${name ?? ''}]`);
    return bestOf(queries, options.tieBreaker ?? options.type.tieBreaker);
  }

  private fieldsOf(name: FieldName, suffix?: string): BoostedField[] {
    return resolveFields(name === undefined ? this.options.fields : new Map([[name, 1]]), this.context, suffix);
  }
}
