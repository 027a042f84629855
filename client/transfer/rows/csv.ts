// Documents from CSV. A column holds numbers or booleans only if every cell in it does; an empty cell is left out.
import { notesOn } from './csv-notes';
import { DECIMAL_MARKS, readNumber } from './csv-numbers';
import { type CsvRecord, readTable, type Table } from './csv-table';
import { type Column, DataFileError, type DecimalMark, type Rejection, type Row, type Rows } from './types';

/** Turns a cell into JSON. */
type Writer = (cell: string) => string;

const ID_COLUMN = '_id';

export function readCsvRows(text: string, decimalMark?: DecimalMark): Rows {
  const table = readTable(text);
  const width = table.header.cells.findLastIndex(Boolean) + 1;
  const fits = ({ cells }: CsvRecord): boolean => cells.length >= width && !cells.slice(width).some(Boolean);
  const records = table.records.filter(fits);
  const columns = readColumns(table.header.cells.slice(0, width), records, table.header.line);
  const fields = columns.filter(({ name, cells }) => name !== ID_COLUMN && cells.length > 0);
  const mark = decimalMark ?? decideMark(table, fields);
  const writers = fields.map((column) => writerFor(column, mark));
  const idPosition = columns.find(({ name }) => name === ID_COLUMN)?.position ?? -1;
  const rows = records.map(({ line, cells }): Row => {
    const members = fields.flatMap(({ name, position }, index) =>
      cells[position] ? `${JSON.stringify(name)}:${writers[index](cells[position])}` : [],
    );
    return { line, source: `{${members.join(',')}}`, id: cells[idPosition] || undefined };
  });
  const rejected = table.records.filter((record) => !fits(record)).map((record) => misfit(record, width));
  return { rows, rejected, notes: notesOn(table, fields, mark) };
}

function readColumns(header: readonly string[], records: readonly CsvRecord[], headerLine: number): Column[] {
  const names = header.map((name, position) => name.replace(/[\u00a0\u202f]/g, ' ') || `column_${position + 1}`);
  const repeated = names.find((name, position) => names.indexOf(name) !== position);
  if (repeated)
    throw new DataFileError(`The header on line ${headerLine} has two columns named "${repeated}". Rename one.`);
  return names.map((name, position) => {
    const cells = records.map(({ line, cells: all }) => ({ line, text: all[position] })).filter(({ text }) => text);
    const marks = DECIMAL_MARKS.filter((mark) => cells.every(({ text }) => readNumber(text, mark)));
    return { name, position, cells, marks };
  });
}

/** `1.234` can be read both ways. Other numbers in the file settle it; failing that, only a plain file is trusted. */
function decideMark({ delimiter }: Table, columns: readonly Column[]): DecimalMark {
  const evidence = new Set(columns.flatMap(({ marks }) => (marks.length === 1 ? marks : [])));
  if (evidence.size === 1) return [...evidence][0];
  for (const { name, cells, marks } of columns) {
    const isDoubtful = (text: string): boolean =>
      readNumber(text, '.') !== readNumber(text, ',') && (delimiter === ';' || text.includes(','));
    const cell = marks.length === 2 && cells.find(({ text }) => isDoubtful(text));
    if (!cell) continue;
    const readings = `${readNumber(cell.text, '.')} or ${readNumber(cell.text, ',')}`;
    const place = `Line ${cell.line}, column "${name}"`;
    const message = `${place}: ${cell.text} could be ${readings}. Say which decimal mark the file uses.`;
    throw new DataFileError(message, 'decimalMark');
  }
  return '.';
}

function writerFor({ cells, marks }: Column, fileMark: DecimalMark): Writer {
  if (cells.every(({ text }) => /^(true|false)$/i.test(text))) return (cell) => cell.toLowerCase();
  if (marks.length === 0) return (cell) => JSON.stringify(cell);
  const mark = marks.length === 1 ? marks[0] : fileMark;
  const numberOf = (cell: string): string => readNumber(cell, mark) ?? cell;
  const isWhole = (cell: string): boolean => /^-?\d+$/.test(numberOf(cell));
  // Were the first value a bare 5, the field would be mapped as a long, and 5.5 would be searched as 5.
  const hasFractions = !cells.every(({ text }) => isWhole(text));
  return (cell) => numberOf(cell) + (hasFractions && isWhole(cell) ? '.0' : '');
}

function misfit({ line, cells }: CsvRecord, width: number): Rejection {
  return { line, reason: `The row has ${cells.length} cells, and the header has ${width}.` };
}
