import type { Bitset } from './bitset';
import { type Column, type NumberColumn, StoredNumbers, StoredObjects, StoredTerms, type TermColumn } from './columns';
import { type DocIds, filterDocs, firstDocs, NO_DOCS, seek } from './doc-ids';
import { type FieldStatistics, Postings } from './inverted-field';
import type { NestedDocument, Segment, StoredDocument } from './segment';
import { TermDictionary } from './term-dictionary';

const NO_POSTINGS = new Postings(NO_DOCS, NO_DOCS, NO_DOCS);

/** A shard as it was at one moment. Later writes do not show in it, so a search may yield and a scroll may keep it. */
export class ShardReader {
  readonly maxDoc: number;
  private readonly docsByPath = new Map<string | undefined, DocIds>();
  private readonly uninverted = new Map<string, TermColumn>();

  constructor(
    private readonly segment: Segment,
    readonly live: Bitset,
    /** How many live documents are not nested. */
    readonly documentCount: number,
  ) {
    this.maxDoc = segment.documents.length;
  }

  /** The live documents that users indexed: what a search starts from. */
  rootDocs(): DocIds {
    return this.documentCount === this.maxDoc ? firstDocs(this.maxDoc) : this.docsAtPath(undefined);
  }

  /** The live documents of one nested field, or with no path the root documents. */
  docsAtPath(path: string | undefined): DocIds {
    let docs = this.docsByPath.get(path);
    if (!docs) {
      docs = filterDocs(firstDocs(this.maxDoc), (doc) => this.live.has(doc) && this.nesting(doc)?.path === path);
      this.docsByPath.set(path, docs);
    }
    return docs;
  }

  /** Undefined for a root document. */
  nesting(doc: number): NestedDocument | undefined {
    const entry = this.segment.documents[doc];
    return 'parent' in entry ? entry : undefined;
  }

  /** The document itself or the one around it that is at `path`; the root document if there is none. */
  ancestor(doc: number, path?: string): number {
    const nesting = this.nesting(doc);
    return !nesting || nesting.path === path ? doc : this.ancestor(nesting.parent, path);
  }

  /** The documents at `path` that lie inside `doc`, at any depth. */
  descendants(doc: number, path: string): DocIds {
    const docs = this.docsAtPath(path);
    const from = seek(docs, this.segment.blockStart(doc));
    return docs.subarray(from, seek(docs, doc, from));
  }

  /** For a nested document, that of its root. */
  stored(doc: number): StoredDocument {
    const entry = this.segment.documents[doc];
    return 'parent' in entry ? this.stored(entry.parent) : entry;
  }

  findById(id: string): number | undefined {
    const doc = this.segment.latest(id, this.maxDoc);
    return doc !== undefined && this.live.has(doc) ? doc : undefined;
  }

  /** May hold terms that came later than this snapshot; their postings are empty. */
  dictionary(field: string): TermDictionary {
    return this.segment.inverted.get(field)?.dictionary ?? new TermDictionary();
  }

  postings(field: string, term: string): Postings {
    const inverted = this.segment.inverted.get(field);
    const ordinal = inverted?.dictionary.find(term) ?? -1;
    return inverted && ordinal >= 0 ? inverted.postings(ordinal, this.maxDoc) : NO_POSTINGS;
  }

  statistics(field: string): FieldStatistics {
    return this.segment.inverted.get(field)?.statistics(this.maxDoc) ?? { docCount: 0, sumTotalTermFrequency: 0 };
  }

  norms(field: string): Uint8Array {
    return this.segment.inverted.get(field)?.norms ?? new Uint8Array(0);
  }

  /** Deleted and later documents included: intersect it with the documents in question. */
  docsWithField(field: string): DocIds {
    return this.segment.docsWithField(field);
  }

  numbers(field: string): NumberColumn {
    return this.segment.numbers.get(field) ?? new StoredNumbers();
  }

  keywords(field: string): TermColumn {
    return this.segment.keywords.get(field) ?? new StoredTerms();
  }

  objects<Value>(field: string): Column<Value> {
    return (this.segment.objects.get(field) ?? new StoredObjects()) as Column<Value>;
  }

  /** A column made from the postings, which is what `fielddata` is. */
  fieldData(field: string): TermColumn {
    const known = this.uninverted.get(field);
    if (known) return known;
    const termsByDoc = Array.from({ length: this.maxDoc }, (): string[] => []);
    for (const term of this.dictionary(field).terms) {
      for (const doc of this.postings(field, term).docs) termsByDoc[doc].push(term);
    }
    const column = new StoredTerms();
    termsByDoc.forEach((terms, doc) => column.add(doc, terms));
    this.uninverted.set(field, column);
    return column;
  }
}
