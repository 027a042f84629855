// The facts in force at one place in a file: what the requests above have set up, laid over what the target has.
// It notes what each request reads and writes, so that after an edit only those that could be affected are checked.
import type { FactKind, Facts, Surroundings, TargetFacts } from './facts';

export interface Write {
  readonly table: string;
  readonly name: string;
  /** Undefined for a deletion. */
  readonly value: unknown;
}

export interface Trace {
  /** Tables that were listed, and the `keyOf` each name that was looked up. */
  readonly reads: string[];
  readonly writes: Write[];
}

/** Every other read depends on this table, without saying so. */
export const CONNECTION_TABLE = 'connection';
const VARIABLE_TABLE = 'variable';

export function keyOf(table: string, name: string): string {
  return `${table}\n${name}`;
}

export class Context {
  private readonly tables = new Map<string, Map<string, unknown>>();
  private trace: Trace | undefined;
  private connection = '';

  constructor(private readonly surroundings: Surroundings) {}

  get target(): TargetFacts | undefined {
    return this.surroundings.targets.get(this.connection);
  }

  get<Kind extends FactKind>(kind: Kind, name: string): Facts[Kind] | undefined {
    const table = this.lookUp(this.tableOf(kind), name);
    return (table?.has(name) ? table.get(name) : this.target?.tables[kind]?.get(name)) as Facts[Kind] | undefined;
  }

  /** Whether a request above has created, changed or deleted it. */
  isFromFile(kind: FactKind, name: string): boolean {
    return this.lookUp(this.tableOf(kind), name)?.has(name) ?? false;
  }

  names(kind: FactKind): string[] {
    this.noteRead(this.tableOf(kind));
    const own = this.tables.get(this.tableOf(kind)) ?? new Map<string, unknown>();
    const fromTarget = [...(this.target?.tables[kind]?.keys() ?? [])].filter((name) => !own.has(name));
    return [...[...own.keys()].filter((name) => own.get(name) !== undefined), ...fromTarget];
  }

  set<Kind extends FactKind>(kind: Kind, name: string, value: Facts[Kind] | undefined): void {
    this.write({ table: this.tableOf(kind), name, value });
  }

  /** Null for a variable whose value is not known before the file runs. */
  variable(name: string): string | null | undefined {
    const value = this.lookUp(VARIABLE_TABLE, name)?.get(name) as string | null | undefined;
    return value === undefined && this.surroundings.variables.has(name) ? null : value;
  }

  variableNames(): string[] {
    this.noteRead(VARIABLE_TABLE);
    return [...new Set([...(this.tables.get(VARIABLE_TABLE)?.keys() ?? []), ...this.surroundings.variables])];
  }

  setVariable(name: string, value: string | null): void {
    this.write({ table: VARIABLE_TABLE, name, value });
  }

  /** A reference whose value is not known stays as written. */
  substitute(text: string): string {
    if (!text.includes('${')) return text;
    return text.replace(/\$\{(\w+)\}/g, (written: string, name: string) => this.variable(name) ?? written);
  }

  useConnection(name: string): void {
    this.write({ table: CONNECTION_TABLE, name, value: true });
  }

  connectionNames(): string[] {
    return [...(this.tables.get(CONNECTION_TABLE)?.keys() ?? [])];
  }

  startTrace(): Trace {
    return (this.trace = { reads: [], writes: [] });
  }

  stopTrace(): void {
    this.trace = undefined;
  }

  /** Repeats a write of an earlier pass. */
  apply({ table, name, value }: Write): void {
    if (table === CONNECTION_TABLE) this.connection = name;
    const entries = this.tables.get(table);
    if (entries) entries.set(name, value);
    else this.tables.set(table, new Map([[name, value]]));
  }

  private write(write: Write): void {
    this.trace?.writes.push(write);
    this.apply(write);
  }

  private lookUp(table: string, name: string): Map<string, unknown> | undefined {
    this.noteRead(keyOf(table, name));
    return this.tables.get(table);
  }

  private noteRead(key: string): void {
    if (this.trace?.reads.at(-1) !== key) this.trace?.reads.push(key);
  }

  private tableOf(kind: FactKind): string {
    return this.connection === '' ? kind : `${kind} on ${this.connection}`;
  }
}
