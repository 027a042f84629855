// What all the `_cat` APIs share: choosing columns, sorting rows, and showing them as text or JSON.
import { compareText, formatByteSize, illegalArgument, isPattern, matchesPattern, unsupported } from '../common';
import type { Output } from '../json';
import { type Endpoint, Reply } from '../rest/endpoint';
import type { Parameters, RestRequest } from '../rest/request';

/** Undefined is a blank. */
type Cell = string | number | boolean | undefined;

export interface Column<Row> {
  /** Its name, then its short names. */
  readonly names: string;
  readonly help: string;
  /** Numbers and bytes stand to the right. */
  readonly kind?: 'number' | 'bytes';
  /** Shown only when asked for. */
  readonly optional?: boolean | ((parameters: Parameters) => boolean);
  value(row: Row): Cell;
}

export interface CatTable<Row> {
  /** The part of its path after `_cat/`. */
  readonly name: string;
  readonly parameters?: readonly string[];
  readonly columns: readonly Column<Row>[];
  rows(request: RestRequest): readonly Row[] | Promise<readonly Row[]>;
}

interface Shown<Row> {
  readonly heading: string;
  readonly column: Column<Row>;
}

const COMMON_PARAMETERS = ['format', 'h', 's', 'v', 'help', 'bytes', 'time'];
const BYTE_UNITS = 'bkmgtp';

export function catEndpoint<Row>(table: CatTable<Row>): Endpoint {
  return {
    name: `cat.${table.name}`,
    parameters: [...COMMON_PARAMETERS, ...(table.parameters ?? [])],
    handle: (request) => (request.parameters.boolean('help') ? help(table) : answer(table, request)),
  };
}

async function answer<Row>(table: CatTable<Row>, request: RestRequest): Promise<Output | Reply> {
  const { parameters } = request;
  const shown = chooseColumns(table, parameters);
  const rows = sortRows(table, await table.rows(request), parameters.list('s') ?? []);
  const cells = rows.map((row) => shown.map(({ column }) => cellText(column, row, parameters)));
  const format = parameters.string('format') ?? 'text';
  if (format === 'json') return cells.map((line) => new Map(line.map((text, at) => [shown[at].heading, text ?? null])));
  if (format !== 'text' && format !== 'txt') throw unsupported(`the format [${format}] of the _cat APIs`);
  const lines = parameters.boolean('v') ? [shown.map(({ heading }) => heading), ...cells] : cells;
  return new Reply(
    200,
    layOut(
      lines,
      shown.map(({ column }) => column.kind !== undefined),
    ),
    true,
  );
}

function help<Row>({ columns }: CatTable<Row>): Reply {
  const lines = columns.map((column) => {
    const [name, ...aliases] = namesOf(column);
    return [name, '|', aliases.join(','), '|', column.help];
  });
  return new Reply(200, layOut(lines, []), true);
}

function namesOf({ names }: { names: string }): string[] {
  return names.split(' ');
}

function findColumn<Row>({ columns }: CatTable<Row>, name: string): Column<Row> | undefined {
  return (
    columns.find((column) => namesOf(column)[0] === name) ?? columns.find((column) => namesOf(column).includes(name))
  );
}

function chooseColumns<Row>(table: CatTable<Row>, parameters: Parameters): Shown<Row>[] {
  const named = (column: Column<Row>): Shown<Row> => ({ heading: namesOf(column)[0], column });
  const wanted = parameters.list('h');
  if (!wanted) {
    return table.columns
      .filter(({ optional }) => !(typeof optional === 'function' ? optional(parameters) : optional))
      .map(named);
  }
  const chosen = wanted.flatMap((heading) => {
    if (isPattern(heading)) {
      return table.columns.filter((column) => namesOf(column).some((name) => matchesPattern(heading, name))).map(named);
    }
    const column = findColumn(table, heading);
    // Elasticsearch passes over a column that it lacks, but this one may be among those that it has.
    if (!column) throw unsupported(`the column [${heading}] of _cat/${table.name} (add ?help to list its columns)`);
    const ofPrimaries = parameters.boolean('pri') ? findColumn(table, `pri.${namesOf(column)[0]}`) : undefined;
    return [{ heading, column }, ...(ofPrimaries ? [{ heading: `pri.${heading}`, column: ofPrimaries }] : [])];
  });
  return [...new Map(chosen.map((shown) => [shown.heading, shown])).values()];
}

function sortRows<Row>(table: CatTable<Row>, rows: readonly Row[], keys: readonly string[]): readonly Row[] {
  const comparers = keys.map((key) => {
    const name = key.replace(/:(asc|desc)$/, '');
    const column = findColumn(table, name);
    if (!column) throw illegalArgument(`Unable to sort by unknown sort key \`${name}\``);
    const sign = key.endsWith(':desc') ? -1 : 1;
    return (left: Row, right: Row) => sign * compareCells(column.value(left), column.value(right));
  });
  return [...rows].sort((left, right) => comparers.reduce((order, compare) => order || compare(left, right), 0));
}

function compareCells(left: Cell, right: Cell): number {
  if (left === undefined || right === undefined) return Number(left !== undefined) - Number(right !== undefined);
  return typeof left === 'number' && typeof right === 'number'
    ? left - right
    : compareText(String(left), String(right));
}

function cellText<Row>(column: Column<Row>, row: Row, parameters: Parameters): string | undefined {
  const value = column.value(row);
  if (column.kind !== 'bytes' || typeof value !== 'number') return value?.toString();
  const unit = /^(?:b|([kmgtp])b?)$/.exec(parameters.string('bytes') ?? '');
  return unit ? String(Math.floor(value / 1024 ** BYTE_UNITS.indexOf(unit[1] ?? 'b'))) : formatByteSize(value);
}

function layOut(lines: readonly (string | undefined)[][], toTheRight: readonly boolean[]): string {
  const widths = (lines[0] ?? []).map((_, at) =>
    lines.reduce((most, line) => Math.max(most, line[at]?.length ?? 0), 0),
  );
  const pad = (text: string | undefined = '', at: number): string =>
    toTheRight[at] ? text.padStart(widths[at]) : at === widths.length - 1 ? text : text.padEnd(widths[at]);
  return lines.map((line) => `${line.map(pad).join(' ')}\n`).join('');
}
