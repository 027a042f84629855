// The steps that one index can build analyzers from: those in its settings, and the built-in ones.
import { illegalArgument, type Settings, unsupported } from '../common';
import { stringifyJson } from '../json';
import type { Chain, ComponentContext, Named, TokenFilter } from './components';
import { CHAR_FILTERS, type ComponentTable, TOKEN_FILTERS, TOKENIZERS } from './registry';
import { keywordTokenizer } from './tokenizers/keyword';

/** A step's name, or in `_analyze` its whole definition. */
export type StepReference = string | Settings;

export interface ChainDefinition {
  readonly charFilters: readonly StepReference[];
  readonly tokenizer: StepReference;
  readonly filters: readonly StepReference[];
}

/** Words the error for a step that does not exist. */
export type MissingStep = (kind: string, name: string, needsSettings: boolean) => string;

interface Found<Factory> {
  readonly create: Factory;
  readonly settings: Settings;
  readonly context: ComponentContext;
}

const BARE_CHAIN: Chain = { charFilters: [], tokenizer: { name: 'keyword', step: keywordTokenizer() }, filters: [] };

export class ComponentLibrary {
  private readonly building = new Set<string>();

  constructor(private readonly indexSettings: Settings) {}

  /** A definition is checked even if no analyzer uses it. */
  checkDefinitions(): void {
    const missing: MissingStep = (kind, name) => `failed to find ${kind} under [${name}]`;
    const names = (kind: string): string[] => [...this.indexSettings.groups(`index.analysis.${kind}`).keys()];
    for (const name of names('char_filter')) this.build(CHAR_FILTERS, name, missing);
    for (const name of names('tokenizer')) this.build(TOKENIZERS, name, missing);
    for (const name of names('filter')) {
      // What these make of their settings depends on the steps around them.
      const type = this.definitionOf('filter', name).string('type') ?? '';
      if (!type.startsWith('synonym') && type !== 'multiplexer') this.filter(name, BARE_CHAIN);
    }
  }

  chain(definition: ChainDefinition, missing: MissingStep): Chain {
    const tokenizer = this.build(TOKENIZERS, definition.tokenizer, missing);
    const charFilters = definition.charFilters.map((reference) => this.build(CHAR_FILTERS, reference, missing));
    let chain: Chain = { charFilters, tokenizer, filters: [] };
    for (const reference of definition.filters) {
      const filter = this.filter(reference, chain);
      if (!filter) throw notFound(TOKEN_FILTERS, reference, missing);
      chain = { ...chain, filters: [...chain.filters, filter] };
    }
    return chain;
  }

  private build<Step>(
    table: ComponentTable<(settings: Settings, context: ComponentContext) => Step>,
    reference: StepReference,
    missing: MissingStep,
  ): Named<Step> {
    const found = this.find(table, reference);
    if (!found) throw notFound(table, reference, missing);
    return { name: found.context.name, step: found.create(found.settings, found.context) };
  }

  private filter(reference: StepReference, preceding: Chain): Named<TokenFilter> | undefined {
    const found = this.find(TOKEN_FILTERS, reference);
    if (!found) return undefined;
    const { name } = found.context;
    if (this.building.has(name)) throw illegalArgument(`Token filter [${name}] refers to itself`);
    const filter = (inner: string, before: Chain): TokenFilter | undefined => this.filter(inner, before)?.step;
    this.building.add(name);
    try {
      return { name, step: found.create(found.settings, { ...found.context, preceding, filter }) };
    } finally {
      this.building.delete(name);
    }
  }

  private find<Factory>(table: ComponentTable<Factory>, reference: StepReference): Found<Factory> | undefined {
    const { kind } = table;
    const isNamed = typeof reference === 'string';
    const settings = isNamed ? this.definitionOf(kind, reference) : reference;
    const builtIn = isNamed && settings.values.size === 0;
    const type = builtIn ? reference : settings.string('type');
    if (type === undefined) throw missingType(kind, reference);
    if (table.unsupported.test(type)) throw unsupported(`the [${type}] ${kind}`);
    const create = table.factories.get(type);
    if (!create && isNamed && !builtIn) throw illegalArgument(`Unknown ${kind} type [${type}] for [${reference}]`);
    if (!create || (builtIn && table.needSettings.includes(type))) return undefined;
    const name = isNamed ? reference : `__anonymous__${type}`;
    return { create, settings, context: { name, builtIn, indexSettings: this.indexSettings } };
  }

  private definitionOf(kind: string, name: string): Settings {
    return this.indexSettings.under(`index.analysis.${kind}.${name}`);
  }
}

function notFound(table: ComponentTable<unknown>, reference: StepReference, missing: MissingStep): Error {
  const name = typeof reference === 'string' ? reference : (reference.string('type') ?? '');
  return illegalArgument(missing(table.kind, name, table.needSettings.includes(name)));
}

function missingType(kind: string, reference: StepReference): Error {
  if (typeof reference === 'string') {
    return illegalArgument(`${kind} [${reference}] must specify either an analyzer type, or a tokenizer`);
  }
  return illegalArgument(`Missing [type] setting for anonymous ${kind}: ${stringifyJson(reference.toFlatJson())}`);
}
