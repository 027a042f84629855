// The column of a runtime field, which works out one document's values when they are asked for.
import { compareText, illegalArgument } from '../common';
import { compareNumbers, type ExactNumber, type NumberColumn, TermDictionary, type TermColumn } from '../store';

const LONGEST_CHAIN = 5;
/** The runtime fields whose scripts are running, each having asked for the next. */
const chain: string[] = [];

export class ComputedColumn<Item> {
  private doc = -1;
  private items: Item[] = [];

  constructor(
    private readonly field: string,
    private readonly compute: (doc: number) => Item[],
    private readonly order?: (left: Item, right: Item) => number,
  ) {}

  count(doc: number): number {
    return this.itemsOf(doc).length;
  }

  at(doc: number, index: number): Item {
    return this.itemsOf(doc)[index];
  }

  protected itemsOf(doc: number): Item[] {
    if (doc === this.doc) return this.items;
    if (chain.length > 0) checkChain(this.field);
    chain.push(this.field);
    try {
      this.items = this.compute(doc);
    } finally {
      chain.pop();
    }
    if (this.order && this.items.length > 1) this.items.sort(this.order);
    this.doc = doc;
    return this.items;
  }
}

export class ComputedNumbers extends ComputedColumn<ExactNumber> implements NumberColumn {
  constructor(field: string, compute: (doc: number) => ExactNumber[]) {
    super(field, compute, compareNumbers);
  }

  override at(doc: number, index: number): number {
    return Number(this.itemsOf(doc)[index]);
  }

  exactAt(doc: number, index: number): ExactNumber {
    return this.itemsOf(doc)[index];
  }
}

/** Unlike a stored column it keeps duplicates, as Elasticsearch does. */
export class ComputedTerms extends ComputedColumn<string> implements TermColumn {
  readonly dictionary = new TermDictionary();

  constructor(field: string, compute: (doc: number) => string[]) {
    super(field, compute, compareText);
  }

  ordinalAt(doc: number, index: number): number {
    return this.dictionary.add(this.at(doc, index));
  }
}

function checkChain(field: string): void {
  if (!chain.includes(field) && chain.length < LONGEST_CHAIN) return;
  const path = [...chain, field].join(' -> ');
  if (chain.includes(field))
    throw illegalArgument(`Cyclic dependency detected while resolving runtime fields: ${path}`);
  throw illegalArgument(`Field requires resolving too many dependent fields: ${path}`);
}
