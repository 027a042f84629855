import { readCsvRows } from './csv';
import { readJsonRows } from './json';
import { DataFileError, type DecimalMark, type Rows } from './types';

export interface ReadOptions {
  readonly text: string;
  /** Its extension tells CSV from JSON; without a known one, the first character does. */
  readonly fileName: string;
  /** For a CSV file whose numbers can be read both ways. */
  readonly decimalMark?: DecimalMark;
}

export function readRows({ text: written, fileName, decimalMark }: ReadOptions): Rows {
  const text = written.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  if (text.trim() === '') throw new DataFileError('The file is empty.');
  const isJson = /\.(nd)?jsonl?$/i.test(fileName) || (!/\.[ct]sv$/i.test(fileName) && /^\s*[{[]/.test(text));
  return isJson ? readJsonRows(text) : readCsvRows(text, decimalMark);
}
