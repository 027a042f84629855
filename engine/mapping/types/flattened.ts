// A whole object as one field: every leaf is a keyword, found under the field's name or under its own key.
import type { Analyzer } from '../../analysis/types';
import { illegalArgument, parsingError } from '../../common';
import { isObject, JsonObject, type JsonScalar, type JsonValue, type Output, tokenName } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import { type IndexableDocument, intersect, type TermColumn } from '../../store';
import type { Field, FieldOptions, TextSearch } from '../field';
import * as parameters from '../parameters';
import type { RangeRequest, Selection } from '../selection';
import { KeywordField } from './keyword';

const SEPARATOR = '\0';

class FlattenedField extends KeywordField {
  override get takesObjects(): boolean {
    return true;
  }

  override index(value: JsonValue, document: IndexableDocument): void {
    if (!isObject(value)) {
      if (value === this.definition.get('null_value')) return;
      throw parsingError(
        `Failed to parse object: expecting token of type [START_OBJECT] but found [${tokenName(value)}]`,
      );
    }
    for (const [key, leaf] of this.leaves(value, '', 1)) {
      if (leaf.length > this.ignoreAbove) continue;
      super.index(leaf, document);
      if (this.isIndexed) document.addTerm(`${this.name}._keyed`, key + SEPARATOR + leaf);
      if (this.isSearchable) document.addKeyword(`${this.name}.${key}`, leaf);
    }
  }

  override fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return this.withoutIgnored(value);
  }

  override keyedField(key: string): Field {
    return new KeyedField(this.options, key);
  }

  private *leaves(object: JsonObject, prefix: string, depth: number): Generator<[string, string]> {
    const limit = this.numberParameter('depth_limit') ?? 20;
    if (depth > limit) {
      throw illegalArgument(
        `The provided [flattened] field [${this.name}] exceeds the maximum depth limit of [${limit}].`,
      );
    }
    for (const [key, member] of object) {
      for (const item of [member].flat(Infinity as 1)) {
        const value = item ?? this.textParameter('null_value');
        if (isObject(value)) yield* this.leaves(value, `${prefix}${key}.`, depth + 1);
        else if (value !== undefined) yield [prefix + key, String(value as JsonScalar)];
      }
    }
  }

  /** Only the outermost members are tidied: what is inside their objects is shown as it was written. */
  private withoutIgnored(value: JsonValue): JsonValue | undefined {
    const fits = (item: JsonValue): boolean => typeof item !== 'string' || item.length <= this.ignoreAbove;
    if (!isObject(value)) return fits(value) ? value : undefined;
    const members = [...value].flatMap(([key, member]): [string, JsonValue][] => {
      const kept = member === null ? [] : [member].flat().filter(fits);
      return kept.length === 0 ? [] : [[key, kept.length === 1 ? kept[0] : kept]];
    });
    return members.length > 0 ? new JsonObject(members) : undefined;
  }
}

/** All keys share one Lucene field, and so its statistics; each term starts with its key. */
class KeyedField extends KeywordField {
  override readonly text: TextSearch;
  private readonly path: string;

  constructor(
    root: FieldOptions,
    private readonly key: string,
  ) {
    super({ ...root, name: `${root.name}._keyed`, sourcePath: `${root.sourcePath ?? root.name}.${key}` });
    this.path = `${root.name}.${key}`;
    const { text } = new KeywordField(root);
    const [searchAnalyzer, whole] = [text.searchAnalyzer, text.quoteAnalyzer].map((each) => this.keying(each));
    this.text = { ...text, indexAnalyzer: whole, searchAnalyzer, quoteAnalyzer: whole };
  }

  override termOf(value: JsonScalar): string {
    const prefix = this.isIndexed ? this.key + SEPARATOR : '';
    return String(value).startsWith(prefix) ? String(value) : prefix + String(value);
  }

  override fetch(value: JsonValue): Output {
    return value;
  }

  override checkFetchFormat(): void {
    throw illegalArgument(`Field [${this.path}] of type [flattened] doesn't support formats.`);
  }

  override within(range: RangeRequest): Selection {
    if (range.lower && range.upper) return super.within(range);
    throw illegalArgument('[range] queries on keyed [flattened] fields must include both an upper and a lower bound.');
  }

  override termsMatching(query: string, accepts: (term: string) => boolean, description: string): Selection {
    if (query === 'prefix' || query === 'range') return super.termsMatching(query, accepts, description);
    throw illegalArgument(`[${query}] queries are not currently supported on keyed [flattened] fields.`);
  }

  override exists(): Selection {
    return {
      description: `${this.name}:${this.termOf('')}*`,
      select: ({ reader }, within) => intersect(reader.docsWithField(this.path), within),
    };
  }

  protected override keywordColumn({ reader }: ShardContext): TermColumn {
    return reader.keywords(this.path);
  }

  private keying(analyzer: Analyzer): Analyzer {
    return {
      name: analyzer.name,
      normalize: (text) => this.termOf(text),
      analyze: (text) => {
        const stream = analyzer.analyze(text);
        for (const token of stream.tokens) token.term = this.termOf(token.term);
        return stream;
      },
    };
  }
}

export const flattened: parameters.FieldType = {
  parameters: {
    index: parameters.INDEX,
    doc_values: parameters.DOC_VALUES,
    depth_limit: parameters.integer(20, true),
    null_value: parameters.text({ takesNull: true }),
    eager_global_ordinals: parameters.EAGER_GLOBAL_ORDINALS,
    ignore_above: parameters.IGNORE_ABOVE,
    index_options: parameters.oneOf(['docs', 'freqs'], 'docs'),
    similarity: parameters.SIMILARITY,
    split_queries_on_whitespace: parameters.flag(false, true),
    time_series_dimensions: parameters.ANY_VALUE,
  },
  create: (options) => new FlattenedField(options),
};
