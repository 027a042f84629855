// The indices that a request is aimed at, and the fields that they have between them.
import { textIn } from '../common/json';
import { matchesPattern, parentsOf } from '../common/patterns';
import type { Context } from './context';
import type { Field, IndexFacts } from './facts';
import { UNKNOWN_INDEX } from './index-facts';
import { indexFromTemplates } from './templates';

export interface ScopedIndex extends IndexFacts {
  readonly name: string;
}

export interface Scope {
  /** One that is not known is here too, with `hasUnknownFields`. */
  readonly indices: readonly ScopedIndex[];
  /** The request's own runtime fields, which hide mapped ones. */
  readonly ownFields?: ReadonlyMap<string, Field>;
}

export interface FoundField {
  /** For an alias, the field that it stands for. */
  readonly field: Field;
  readonly path: string;
  readonly index?: ScopedIndex;
}

/** Types whose inner names the mapping does not list. */
const OPEN_TYPES = new Set(
  `flattened rank_features sparse_vector search_as_you_type aggregate_metric_double semantic_text passthrough lookup
   histogram pattern_text`.split(/\s+/),
);

/** The index names in a comma-separated list of names, aliases and patterns. */
export function resolveNames(context: Context, expression: string): readonly string[] {
  if (!/^[-_]|[,*]/.test(expression)) return context.get('alias', expression) ?? [expression];
  let names: string[] = [];
  for (const part of expression.split(',').map((each) => (each === '_all' ? '*' : each.trim()))) {
    if (part.startsWith('-')) names = names.filter((name) => !matchesPattern(part.slice(1), name));
    else names.push(...expand(context, part).flatMap((name) => context.get('alias', name) ?? name));
  }
  return [...new Set(names)];
}

export function resolveScope(context: Context, expression: string): Scope {
  const indices = resolveNames(context, expression).map((name) =>
    named(context.get('index', name) ?? likelyIndex(context, name), name),
  );
  const mayMatchMore = expression.includes('*') && !context.target?.tables.index && context.get('unseenSetUp', '');
  return { indices: mayMatchMore ? [...indices, { ...UNKNOWN_INDEX, name: expression }] : indices };
}

/** One for each index that has the field. */
export function findField({ indices, ownFields }: Scope, path: string): FoundField[] {
  const own = ownFields?.get(path);
  if (own) return [{ field: own, path }];
  const found: FoundField[] = [];
  for (const index of indices) {
    const field = index.fields.get(path);
    const real = field?.type === 'alias' ? (textIn(field.parameters, 'path') ?? '') : path;
    if (field) found.push({ field: index.fields.get(real) ?? field, path: real, index });
  }
  return found;
}

export function allFields({ indices, ownFields }: Scope): Map<string, Field> {
  return new Map([...indices.flatMap(({ fields }) => [...fields]), ...(ownFields ?? [])]);
}

/** Whether a name that is not listed could be a field all the same. */
export function mayHaveField(scope: Scope, path: string): boolean {
  const { indices } = scope;
  // An index with no fields at all is waiting for data from elsewhere.
  if (indices.length === 0 || indices.some(({ hasUnknownFields }) => hasUnknownFields)) return true;
  if (indices.every(({ fields }) => fields.size === 0)) return true;
  const isOpen = ({ field }: FoundField): boolean => field.type === '' || OPEN_TYPES.has(field.type);
  if (parentsOf(path).some((parent) => findField(scope, parent).some(isOpen))) return true;
  // The fields of a passthrough object are also known without its name.
  return indices.some(({ fields }) => [...fields.values()].some(({ type }) => type === 'passthrough'));
}

/** Spelt out, because a spread costs many times more, and this runs for every request. */
function named(index: IndexFacts, name: string): ScopedIndex {
  const { fields, root, settings, hasUnknownFields, hasUnknownSettings, isDataStream } = index;
  return { name, fields, root, settings, hasUnknownFields, hasUnknownSettings, isDataStream };
}

function expand(context: Context, part: string): string[] {
  if (!part.includes('*') || part.includes(':')) return [part];
  const isVisible = (name: string): boolean => part.startsWith('.') || !name.startsWith('.');
  return [...context.names('index'), ...context.names('alias')].filter(
    (name) => isVisible(name) && matchesPattern(part, name),
  );
}

function likelyIndex(context: Context, name: string): IndexFacts {
  if (/[:<$]/.test(name)) return UNKNOWN_INDEX;
  return { ...indexFromTemplates(context, name), hasUnknownFields: true, hasUnknownSettings: true };
}
