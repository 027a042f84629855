import { isObject, javaString, JsonObject, type JsonValue } from '../json';
import { illegalArgument } from './errors';
import { splitCommas } from './patterns';
import { compareText, toBoolean } from './scalars';

/** Null asks for a setting to be reset. */
export type SettingValue = string | readonly string[] | null;

/** Immutable settings with dotted keys. As in Elasticsearch, every value is a string or a list of strings. */
export class Settings {
  static readonly EMPTY = new Settings([]);
  readonly values: ReadonlyMap<string, SettingValue>;

  constructor(entries: Iterable<readonly [string, SettingValue]>) {
    this.values = new Map([...new Map(entries)].sort(([left], [right]) => compareText(left, right)));
  }

  /** Takes nested and dotted keys alike. */
  static fromJson(object: JsonObject): Settings {
    return new Settings(flatten(object, ''));
  }

  has(key: string): boolean {
    return (this.values.get(key) ?? null) !== null;
  }

  string(key: string): string | undefined {
    const value = this.values.get(key) ?? undefined;
    return typeof value === 'object' ? `[${value.join(', ')}]` : value;
  }

  integer(key: string): number | undefined {
    const text = this.string(key);
    if (text === undefined) return undefined;
    if (!/^[-+]?\d+$/.test(text)) throw illegalArgument(`Failed to parse int setting [${key}] with value [${text}]`);
    return Number(text);
  }

  boolean(key: string): boolean | undefined {
    const text = this.string(key);
    return text === undefined ? undefined : toBoolean(text);
  }

  /** A single string is split at its commas. */
  list(key: string): readonly string[] | undefined {
    const value = this.values.get(key) ?? undefined;
    return typeof value === 'string' ? splitCommas(value) : value;
  }

  filter(keep: (key: string) => boolean): Settings {
    return new Settings([...this.values].filter(([key]) => keep(key)));
  }

  /** The settings below `prefix`, with the prefix and its dot removed. */
  under(prefix: string): Settings {
    const below = [...this.values].filter(([key]) => key.startsWith(`${prefix}.`));
    return new Settings(below.map(([key, value]) => [key.slice(prefix.length + 1), value]));
  }

  /** The named groups below `prefix`, such as each analyzer under `index.analysis.analyzer`. */
  groups(prefix: string): Map<string, Settings> {
    const below = this.under(prefix);
    return new Map([...below.values.keys()].map((key) => key.split('.')[0]).map((name) => [name, below.under(name)]));
  }

  /** The changes win, and a null among them removes its key. */
  merge(changes: Settings): Settings {
    return new Settings([...new Map([...this.values, ...changes.values])].filter(([, value]) => value !== null));
  }

  toFlatJson(): JsonObject {
    return new JsonObject([...this.values].map(([key, value]) => [key, toJson(value)]));
  }

  toNestedJson(): JsonObject {
    const root = new JsonObject();
    for (const [key, value] of this.values) insert(root, key.split('.'), toJson(value));
    return root;
  }
}

function* flatten(object: JsonObject, prefix: string): Generator<[string, SettingValue]> {
  for (const [key, value] of object) {
    if (isObject(value)) yield* flatten(value, `${prefix}${key}.`);
    else if (Array.isArray(value)) yield [prefix + key, value.map((item) => itemText(prefix + key, item))];
    else yield [prefix + key, value === null ? null : String(value)];
  }
}

function itemText(key: string, item: JsonValue): string {
  if (isObject(item) || Array.isArray(item)) {
    throw illegalArgument(
      `only value lists are allowed in serialized settings, but [${key}] holds ${javaString(item)}`,
    );
  }
  return String(item);
}

function toJson(value: SettingValue): JsonValue {
  return typeof value === 'object' && value !== null ? [...value] : value;
}

/** A key that is both a value and a prefix keeps the longer keys dotted beside it. */
function insert(parent: JsonObject, path: string[], value: JsonValue): void {
  const [head, ...rest] = path;
  const child = parent.get(head) ?? new JsonObject();
  if (rest.length === 0 || !isObject(child)) {
    parent.set(path.join('.'), value);
    return;
  }
  parent.set(head, child);
  insert(child, rest, value);
}
