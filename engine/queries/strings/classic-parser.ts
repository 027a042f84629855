// Lucene's classic query syntax. Its AND and OR have no precedence: each only marks its two neighbours.
import type { Query } from '../query';
import { allowPureNegative, BooleanQuery, type Clause, type Occur } from '../scoring/boolean';
import { TermQuery } from '../scoring/term';
import { BoostedQuery } from '../scoring/wrappers';
import { MAX_DEPTH, QuerySyntaxError, type QueryToken, tokenize, unescapeTerm } from './lexer';
import type { StringQueryBuilder } from './string-builder';

/** After one of these, a word does not belong with the words before it. */
const BINDS_TIGHTER = [':', '*', 'tilde', '^', 'and', 'or'];
const WORDS = ['term', '*', 'prefix', 'wildcard', 'regexp', 'lone sign'];

/** Undefined stands for the default fields. */
type FieldName = string | undefined;

export class ClassicParser {
  private readonly tokens: QueryToken[];
  private at = 0;
  private depth = 0;

  constructor(
    query: string,
    private readonly builder: StringQueryBuilder,
    private readonly operator: 'must' | 'should',
  ) {
    this.tokens = tokenize(query);
  }

  /** Undefined when analysis leaves nothing to search for. */
  parse(field: FieldName): Query | undefined {
    const query = this.sequence(field);
    this.expect('end');
    return query;
  }

  private sequence(field: FieldName): Query | undefined {
    const clauses: Clause<Query>[] = [];
    const first = this.member(field, clauses);
    while (!this.sees('end') && !this.sees(')')) this.member(field, clauses, this.take('and', 'or')?.kind);
    if (clauses.length === 1 && first) return first;
    return clauses.length === 0 ? undefined : allowPureNegative(new BooleanQuery(clauses));
  }

  /** Adds to `clauses`, and gives the query if it has no sign before it. */
  private member(field: FieldName, clauses: Clause<Query>[], conjunction?: string): Query | undefined {
    if (!conjunction && this.sees('term') && this.joinsWords(1)) return this.words(field, clauses);
    const sign = this.take('+', '-', 'not')?.kind;
    const query = this.clause(field);
    const previous = clauses.at(-1);
    if (
      previous &&
      previous.occur !== 'must_not' &&
      (conjunction === 'and' || (conjunction && this.operator === 'must'))
    ) {
      clauses[clauses.length - 1] = { ...previous, occur: conjunction === 'and' ? 'must' : 'should' };
    }
    if (query) clauses.push({ occur: this.occurOf(conjunction, sign), query });
    return sign ? undefined : query;
  }

  private occurOf(conjunction: string | undefined, sign: string | undefined): Occur {
    if (sign === '-' || sign === 'not') return 'must_not';
    if (this.operator === 'must') return conjunction === 'or' ? 'should' : 'must';
    return sign === '+' || conjunction === 'and' ? 'must' : 'should';
  }

  private joinsWords(ahead: number): boolean {
    return this.sees('term', ahead) && !BINDS_TIGHTER.some((kind) => this.sees(kind, ahead + 1));
  }

  /** Plain words in a row go to the analyzer together, so a keyword field sees them as one value. */
  private words(field: FieldName, clauses: Clause<Query>[]): Query | undefined {
    const words = [this.expect('term').text];
    while (this.joinsWords(0)) words.push(this.expect('term').text);
    const query = this.builder.text(field, unescapeTerm(words.join(' ')));
    const inner = query instanceof BooleanQuery ? query.clauses : query ? [{ occur: this.operator, query }] : [];
    const allTerms = inner.every((clause) => clause.query instanceof TermQuery);
    clauses.push(...inner.map((clause) => (allTerms ? clause : { ...clause, occur: this.operator })));
    return query;
  }

  private clause(outer: FieldName): Query | undefined {
    let field = outer;
    if ((this.sees('term') || this.sees('*')) && this.sees(':', 1)) {
      field = unescapeTerm(this.tokens[this.at].text);
      this.at += 2;
    }
    if (this.sees('[') || this.sees('{')) return withBoost(this.range(field), this.boost());
    if (!this.take('(')) return this.leaf(field);
    if (++this.depth > MAX_DEPTH) throw new QuerySyntaxError('too deeply nested');
    const query = this.sequence(field);
    this.depth--;
    this.expect(')');
    return withBoost(query, this.boost());
  }

  private leaf(field: FieldName): Query | undefined {
    const token = this.expect('quoted', ...WORDS);
    const early = this.boost();
    const tilde = this.take('tilde')?.text.slice(1);
    const boost = early ?? this.boost();
    return withBoost(this.leafQuery(field, token, tilde), boost);
  }

  private leafQuery(field: FieldName, { kind, text }: QueryToken, tilde: string | undefined): Query | undefined {
    const { builder } = this;
    if (kind === '*' || kind === 'wildcard') return builder.wildcard(field, text);
    if (kind === 'prefix') return builder.prefix(field, unescapeTerm(text.slice(0, -1)));
    if (kind === 'regexp') return builder.regexp(field, text.slice(1, -1));
    if (kind === 'quoted') {
      const slop = tilde ? Math.trunc(Number(tilde)) : NaN;
      return builder.phrase(field, unescapeTerm(text.slice(1, -1)), Number.isNaN(slop) ? undefined : slop);
    }
    const term = kind === 'lone sign' ? text[0] : unescapeTerm(text);
    return tilde === undefined ? builder.text(field, term) : builder.fuzzy(field, term, tilde);
  }

  private range(field: FieldName): Query | undefined {
    const opening = this.expect('[', '{');
    const low = this.bound();
    this.expect('to');
    const high = this.bound();
    const closing = this.expect(']', '}');
    return this.builder.range(field, {
      lower: low === undefined ? undefined : { value: low, inclusive: opening.kind === '[' },
      upper: high === undefined ? undefined : { value: high, inclusive: closing.kind === ']' },
    });
  }

  private bound(): string | undefined {
    const { kind, text } = this.expect('bound', 'quoted', 'to');
    return text === '*' ? undefined : unescapeTerm(kind === 'quoted' ? text.slice(1, -1) : text);
  }

  private boost(): number | undefined {
    return this.take('^') && Math.fround(Number(this.expect('number').text));
  }

  private sees(kind: string, ahead = 0): boolean {
    return this.tokens.at(this.at + ahead)?.kind === kind;
  }

  private take(...kinds: string[]): QueryToken | undefined {
    return kinds.some((kind) => this.sees(kind)) ? this.tokens[this.at++] : undefined;
  }

  private expect(...kinds: string[]): QueryToken {
    const { text, offset } = this.tokens[this.at];
    const token = this.take(...kinds);
    if (!token) throw new QuerySyntaxError(`Encountered "${text}" at line 1, column ${offset + 1}.`);
    return token;
  }
}

function withBoost(query: Query | undefined, boost: number | undefined): Query | undefined {
  return query && boost !== undefined ? new BoostedQuery(query, boost) : query;
}
