import type { TokenStream } from '../analysis/types';
import type { ExactNumber } from './columns';
import type { FieldTerms } from './inverted-field';

interface OpenTerms extends FieldTerms {
  nextPosition: number;
}

/** Where a nested document stands in its parent: the full path of its field, and its place in that array. */
export interface Nesting {
  readonly path: string;
  readonly offset: number;
}

/** All that one document adds to a shard. It is built in full first, so a failure half way changes nothing. */
export class IndexableDocument {
  readonly terms = new Map<string, OpenTerms>();
  readonly numbers = new Map<string, ExactNumber[]>();
  readonly keywords = new Map<string, string[]>();
  readonly objects = new Map<string, unknown[]>();
  /** The fields that an `exists` query finds. Adding a value marks its field. */
  readonly present = new Set<string>();
  readonly children: IndexableDocument[] = [];
  /** Set on a root document, for the fields that index it by its id. */
  address: { readonly id: string; readonly routing: string | undefined } | undefined = undefined;

  constructor(
    readonly nesting?: Nesting,
    readonly parent?: IndexableDocument,
  ) {}

  get root(): IndexableDocument {
    return this.parent?.root ?? this;
  }

  addChild(path: string): IndexableDocument {
    const previous = this.children.findLast((child) => child.nesting?.path === path);
    const child = new IndexableDocument({ path, offset: (previous?.nesting?.offset ?? -1) + 1 }, this);
    this.children.push(child);
    return child;
  }

  /** A term with no frequency or position. */
  addTerm(field: string, term: string): void {
    this.openTerms(field, false).terms.push(term);
  }

  /** One value of a text field; `gap` positions part it from the next, so that no phrase spans two. */
  addTokens(field: string, stream: TokenStream, gap: number): void {
    const open = this.openTerms(field, true);
    for (const token of stream.tokens) {
      open.terms.push(token.term);
      open.positions?.push(open.nextPosition + token.position);
    }
    open.nextPosition += stream.positionCount + gap;
  }

  addNumber(field: string, value: ExactNumber): void {
    this.append(this.numbers, field, value);
  }

  addKeyword(field: string, value: string): void {
    this.append(this.keywords, field, value);
  }

  addObject(field: string, value: unknown): void {
    this.append(this.objects, field, value);
  }

  /** Notes a field whose value was left out of the index, for `_ignored`. */
  markIgnored(field: string): void {
    this.root.addKeyword('_ignored', field);
  }

  private openTerms(field: string, positional: boolean): OpenTerms {
    let open = this.terms.get(field);
    if (!open) {
      open = { terms: [], positions: positional ? [] : undefined, nextPosition: 0 };
      this.terms.set(field, open);
      this.present.add(field);
    }
    return open;
  }

  private append<Value>(columns: Map<string, Value[]>, field: string, value: Value): void {
    const values = columns.get(field);
    if (values) {
      values.push(value);
      return;
    }
    columns.set(field, [value]);
    this.present.add(field);
  }
}
