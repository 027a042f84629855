// Finds the table in a CSV file: its delimiter, its header, and its records.
import { CsvError, parse } from 'csv-parse/sync';
import { DataFileError } from './types';

export interface CsvRecord {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly delimiter: string;
  /** Lines above the header, such as a title. */
  readonly skipped: readonly CsvRecord[];
  readonly header: CsvRecord;
  readonly records: readonly CsvRecord[];
}

/** Where two fit equally well, the first wins: a comma also stands in numbers and in prose. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLED_RECORDS = 100;

export function readTable(written: string): Table {
  const [declaration = '', declared] = /^"?sep=(.)"?(?=\n)/i.exec(written) ?? [];
  const text = written.slice(declaration.length);
  const delimiter = declared ?? detectDelimiter(text);
  const records = parseRecords(text, delimiter);
  if (records.length === 0) throw new DataFileError('The file is empty.');
  const position = headerPosition(records.slice(0, SAMPLED_RECORDS));
  const header = records[position];
  if (header.cells.every((cell) => /^[-+]?[\d.,]*$/.test(cell))) {
    throw new DataFileError(
      `Line ${header.line} should name the columns, but holds numbers. Add a header line above it.`,
    );
  }
  return { delimiter, skipped: records.slice(0, position), header, records: records.slice(position + 1) };
}

/** The delimiter under which the most records have one and the same number of cells, more than one. */
function detectDelimiter(text: string): string {
  const fits = DELIMITERS.map((delimiter) => {
    const widths = sample(text, delimiter).map(({ cells }) => cells.length);
    const usual = mostCommon(widths);
    const agreeing = widths.filter((width) => width === usual).length;
    return usual > 1 ? agreeing : 0;
  });
  return fits.some(Boolean) ? DELIMITERS[fits.indexOf(Math.max(...fits))] : ',';
}

function sample(text: string, delimiter: string): CsvRecord[] {
  try {
    return parseRecords(text, delimiter, SAMPLED_RECORDS);
  } catch (error) {
    if (error instanceof DataFileError) return [];
    throw error;
  }
}

function parseRecords(text: string, delimiter: string, limit?: number): CsvRecord[] {
  const records: CsvRecord[] = [];
  let nextLine = 1;
  const keep = (cells: string[], { lines }: { lines: number }): null => {
    if (cells.some((cell) => cell.trim() !== ''))
      records.push({ line: nextLine, cells: cells.map((cell) => cell.trim()) });
    nextLine = lines + 1;
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      to_line: limit,
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      on_record: keep,
    });
    return records;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quote is opened and never closed' : error.message;
    throw new DataFileError(`The row on line ${nextLine} cannot be read: ${cause}.`);
  }
}

/** A title fills one cell, or far fewer than the table has. */
function headerPosition(records: readonly CsvRecord[]): number {
  const filled = records.map(({ cells }) => cells.filter(Boolean).length);
  const width = mostCommon(records.map(({ cells }) => cells.length));
  const widest = Math.min(width, Math.max(...filled));
  const position = records.findIndex(({ cells }, index) =>
    cells[0] === '' ? filled[index] >= widest - 1 : filled[index] > widest / 2,
  );
  return Math.max(0, position);
}

/** The larger wins a tie, since titles are narrower than tables. */
function mostCommon(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].sort((first, second) => count(second) - count(first) || second - first)[0] ?? 0;
}
