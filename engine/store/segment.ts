import type { Mapping } from '../mapping/mapping';
import { type ExactNumber, StoredNumbers, StoredObjects, StoredTerms } from './columns';
import type { DocIds } from './doc-ids';
import type { IndexableDocument, Nesting } from './indexable-document';
import { IntLists } from './int-lists';
import { InvertedField } from './inverted-field';
import { TermDictionary } from './term-dictionary';

export interface StoredDocument {
  readonly id: string;
  readonly routing: string | undefined;
  readonly version: ExactNumber;
  readonly sequenceNumber: number;
  /** Exactly as it was sent. */
  readonly source: string;
  /** The mapping it was indexed under. A multi-field added later must not cover it, even after a restart. */
  readonly mapping: Mapping;
}

export interface NestedDocument extends Nesting {
  readonly parent: number;
}

/**
 * The append-only data of a shard. Documents are numbered in order of arrival, and as in Lucene the nested documents
 * of a block come just before their parent. Nothing here changes once written, so a snapshot is only a count.
 */
export class Segment {
  /** By document number. */
  readonly documents: (StoredDocument | NestedDocument)[] = [];
  readonly inverted = new Map<string, InvertedField>();
  readonly numbers = new Map<string, StoredNumbers>();
  readonly keywords = new Map<string, StoredTerms>();
  readonly objects = new Map<string, StoredObjects>();
  /** The numbers of every version of each id, oldest first; a lone number for most. */
  private readonly byId = new Map<string, number | number[]>();
  private readonly fieldNames = new TermDictionary();
  private readonly docsByField = new IntLists();

  /** Gives the number of the root document. */
  add(stored: StoredDocument, content: IndexableDocument): number {
    const doc = this.addBlock(content, stored);
    const earlier = this.byId.get(stored.id);
    if (Array.isArray(earlier)) earlier.push(doc);
    else this.byId.set(stored.id, earlier === undefined ? doc : [earlier, doc]);
    return doc;
  }

  /** The newest version of an id below `maxDoc`, live or not. */
  latest(id: string, maxDoc: number): number | undefined {
    const found = this.byId.get(id);
    if (Array.isArray(found)) return found.findLast((doc) => doc < maxDoc);
    return found !== undefined && found < maxDoc ? found : undefined;
  }

  /** The first document of the block that ends with `doc`. */
  blockStart(doc: number): number {
    let start = doc;
    for (; start > 0; start--) {
      const before = this.documents[start - 1];
      if (!('parent' in before) || before.parent > doc) break;
    }
    return start;
  }

  docsWithField(field: string): DocIds {
    const ordinal = this.fieldNames.find(field);
    return ordinal < 0 ? new Int32Array(0) : this.docsByField.view(ordinal);
  }

  private addBlock(content: IndexableDocument, entry: StoredDocument | NestedDocument): number {
    const doc = this.documents.length + descendantCount(content);
    for (const child of content.children) {
      if (child.nesting) this.addBlock(child, { ...child.nesting, parent: doc });
    }
    this.documents.push(entry);
    for (const [field, terms] of content.terms) open(this.inverted, field, InvertedField).add(doc, terms);
    for (const [field, values] of content.numbers) open(this.numbers, field, StoredNumbers).add(doc, values);
    for (const [field, values] of content.keywords) open(this.keywords, field, StoredTerms).add(doc, values);
    for (const [field, values] of content.objects) open(this.objects, field, StoredObjects).add(doc, values);
    for (const field of content.present) this.docsByField.push(this.fieldNames.add(field), doc);
    return doc;
  }
}

function descendantCount(content: IndexableDocument): number {
  return content.children.reduce((count, child) => count + 1 + descendantCount(child), 0);
}

function open<Part>(parts: Map<string, Part>, field: string, Create: new () => Part): Part {
  let part = parts.get(field);
  if (!part) parts.set(field, (part = new Create()));
  return part;
}
