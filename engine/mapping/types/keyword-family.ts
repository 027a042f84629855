// `constant_keyword` and `wildcard`: keywords that are kept differently, and so are never scored.
import { illegalArgument, matchesPattern } from '../../common';
import { JsonObject, type JsonScalar, type JsonValue, type Output } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import { type IndexableDocument, TermDictionary, type TermColumn } from '../../store';
import { requireScalar } from '../field';
import * as parameters from '../parameters';
import { SELECT_ALL, SELECT_NONE, type Selection } from '../selection';
import { KeywordField } from './keyword';

class WildcardField extends KeywordField {
  override readonly isIndexed = false;

  protected override checkLength(): void {
    // Its values are not Lucene terms, so they may be of any length.
  }
}

/** Every document of the index has its one value, whether the document says so or not. */
class ConstantKeywordField extends KeywordField {
  override readonly isIndexed = false;
  private readonly value = this.textParameter('value');

  override definitionLearntFrom(value: JsonValue): JsonObject | undefined {
    return this.value === undefined
      ? new JsonObject([...this.definition, ['value', String(requireScalar(value))]])
      : undefined;
  }

  override index(value: JsonValue, _document: IndexableDocument): void {
    if (String(requireScalar(value)) === this.value) return;
    throw illegalArgument(
      `[constant_keyword] field [${this.name}] only accepts values that are equal to the value defined in the ` +
        `mappings [${this.value}], but got [${requireScalar(value)}]`,
    );
  }

  override fetchComputed(): Output[] {
    return this.value === undefined ? [] : [this.value];
  }

  override equalTo(value: JsonScalar): Selection {
    return this.anyOf([value]);
  }

  override anyOf(values: readonly JsonScalar[]): Selection {
    return this.termsMatching('terms', (term) => values.some((value) => matchesPattern(String(value), term)));
  }

  override termsMatching(_query: string, accepts: (term: string) => boolean): Selection {
    return this.value !== undefined && accepts(this.value) ? SELECT_ALL : SELECT_NONE;
  }

  override exists(): Selection {
    return this.termsMatching('exists', () => true);
  }

  protected override keywordColumn(_context: ShardContext): TermColumn {
    const dictionary = new TermDictionary();
    if (this.value !== undefined) dictionary.add(this.value);
    return { dictionary, count: () => dictionary.terms.length, at: () => dictionary.terms[0], ordinalAt: () => 0 };
  }
}

export const wildcard: parameters.FieldType = {
  parameters: { ignore_above: parameters.IGNORE_ABOVE, null_value: parameters.text({ takesNull: true }) },
  create: (options) => new WildcardField(options),
};

export const constantKeyword: parameters.FieldType = {
  parameters: { value: parameters.text({ updatable: (from) => from === undefined }) },
  create: (options) => new ConstantKeywordField(options),
};
