// Rows and columns: their order, and their export.
import { type ExactJson, ExactNumber, printExactJson } from '../../../syntax';
import type { Fragment } from './highlights';
import { textOf } from './json';

export interface Cell {
  readonly value: ExactJson;
  /** Shown in place of the value. */
  readonly fragments?: readonly Fragment[];
}

/** By column name. A row lacks the columns that its document lacks. */
export type Row = ReadonlyMap<string, Cell>;

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** The `_cat` APIs give sizes and durations as text, such as `1.2kb`, which should sort by amount. */
  readonly hasUnits?: boolean;
}

export interface Order {
  readonly column: string;
  readonly descending: boolean;
}

const NUMBER = /^-?\d+(\.\d+)?([eE][-+]?\d+)?$/;
const UNITS = new Map([
  ...['b', 'kb', 'mb', 'gb', 'tb', 'pb'].map((unit, power): [string, number] => [unit, 1024 ** power]),
  ...Object.entries({ '': 1, '%': 1, nanos: 1e-6, micros: 1e-3, ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 }),
]);
const collator = new Intl.Collator('en');

export function tableOf(rows: readonly Row[]): Table {
  return { columns: [...new Set(rows.flatMap((row) => [...row.keys()]))], rows };
}

/** Numbers come before text, and rows without a value come last in either direction. */
export function sortTable(table: Table, order: Order | undefined): Table {
  if (!order) return table;
  const keyed = table.rows.map((row) => ({ row, key: sortKey(row.get(order.column)?.value, table.hasUnits) }));
  keyed.sort(({ key: left }, { key: right }) => {
    if (left === undefined || right === undefined) return Number(left === undefined) - Number(right === undefined);
    return order.descending ? compare(right, left) : compare(left, right);
  });
  return { ...table, rows: keyed.map(({ row }) => row) };
}

type SortKey = number | bigint | string;

function sortKey(value: ExactJson | undefined, hasUnits = false): SortKey | undefined {
  if (value === undefined || value === null) return undefined;
  if (value instanceof ExactNumber) return /^-?\d+$/.test(value.text) ? BigInt(value.text) : value.value;
  const text = textOf(value);
  const amount = hasUnits ? /^(-?\d+(?:\.\d+)?)([a-z%]*)$/.exec(text) : null;
  const unit = amount && UNITS.get(amount[2]);
  return amount && unit ? Number(amount[1]) * unit : text;
}

function compare(left: SortKey, right: SortKey): number {
  if (typeof left === 'string') return typeof right === 'string' ? collator.compare(left, right) : 1;
  if (typeof right === 'string') return -1;
  return Number(left > right) - Number(left < right);
}

/** RFC 4180, with a byte order mark so that Excel reads it as UTF-8. */
export function toCsv({ columns, rows }: Table): string {
  const records = [
    columns.map(csvField),
    ...rows.map((row) => columns.map((column) => csvField(row.get(column)?.value ?? ''))),
  ];
  return `\uFEFF${records.map((fields) => `${fields.join(',')}\r\n`).join('')}`;
}

function csvField(value: ExactJson): string {
  const text = textOf(value);
  // A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
  const inert = /^([\t\r]|\s*[=+\-@])/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function toJson({ rows }: Table): string {
  const objects = rows.map((row) => new Map([...row].map(([column, cell]) => [column, cell.value])));
  return `${printExactJson(objects, 2)}\n`;
}
