import { compareText } from '../../common';
import type { JsonScalar } from '../../json';
import { intersect, union } from '../../store';
import { Field } from '../field';
import { between, describeRange, type RangeRequest, selectByValue, type Selection } from '../selection';

/** A field whose values are terms: found in the postings, or in the column when the field is not indexed. */
export abstract class TermField extends Field {
  /** The term that a value in a term-level query stands for. */
  termOf(value: JsonScalar): string {
    return String(value);
  }

  override equalTo(value: JsonScalar): Selection {
    const term = this.termOf(value);
    const selection = this.selectTerms([term], `${this.name}:${term}`);
    return this.isIndexed ? { ...selection, scoredTerm: term } : selection;
  }

  override anyOf(values: readonly JsonScalar[]): Selection {
    const terms = values.map((value) => this.termOf(value));
    return this.selectTerms(terms, `${this.name}:(${terms.toSorted(compareText).join(' ')})`);
  }

  override within(range: RangeRequest): Selection {
    const accepts = between(range, (bound) => this.termOf(bound.value), compareText);
    return this.termsMatching('range', accepts, describeRange(this.name, range));
  }

  override termsMatching(query: string, accepts: (term: string) => boolean, description: string): Selection {
    this.requireSearchable();
    if (!this.isIndexed)
      return { ...this.scanColumn(accepts, description), acceptsTerm: query === 'range' ? undefined : accepts };
    return {
      description,
      acceptsTerm: accepts,
      select: async ({ reader, task }, within) => {
        const { terms } = reader.dictionary(this.name);
        const found: Int32Array[] = [];
        await task.inBatches(terms.length, (from, to) => {
          for (let at = from; at < to; at++)
            if (accepts(terms[at])) found.push(reader.postings(this.name, terms[at]).docs);
        });
        return intersect(union(found), within);
      },
    };
  }

  private selectTerms(terms: readonly string[], description: string): Selection {
    this.requireSearchable();
    const wanted = new Set(terms);
    const acceptsTerm = (term: string): boolean => wanted.has(term);
    if (!this.isIndexed) return this.scanColumn(acceptsTerm, description);
    return {
      description,
      acceptsTerm,
      select: ({ reader }, within) =>
        intersect(union(terms.map((term) => reader.postings(this.name, term).docs)), within),
    };
  }

  private scanColumn(accepts: (term: string) => boolean, description: string): Selection {
    return selectByValue(
      description,
      (context) => this.keywordColumn(context),
      (column, doc, index) => accepts(column.at(doc, index)),
    );
  }
}
