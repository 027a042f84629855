// Tells the user where a CSV file was read in a way that they may not have meant.
import { readNumber } from './csv-numbers';
import type { Table } from './csv-table';
import type { Column, DecimalMark } from './types';

/** Digits of any script, with at most a sign or a short unit around them. */
const AMOUNT = /^(?:[\p{Sc}(]\s?)?-?[\p{Nd}][\p{Nd}\s.,．]*(?:[\p{Sc}%)]|(?<=\s)\p{L}{1,3})?$/u;
const LOCAL_DATE = /^\d{1,2}([./-]\d{1,2}[./-]|[ -]\p{L}{3,}[ -])\d{2,4}\b/u;
const TOTALS = /^(grand )?(totals?|sum)\b/i;

export function notesOn({ skipped, records }: Table, columns: readonly Column[], mark: DecimalMark): string[] {
  const last = records.at(-1);
  const hasTotals = last && TOTALS.test(last.cells.find(Boolean) ?? '');
  return [
    ...skipped.map(({ line }) => `Line ${line} stands above the header and was left out.`),
    ...columns.flatMap((column) => noteOn(column, mark) ?? []),
    ...(hasTotals ? [`Line ${last.line} looks like a row of totals, and was treated like any other row.`] : []),
  ];
}

function noteOn({ name, cells, marks }: Column, mark: DecimalMark): string | undefined {
  if (marks.length > 0) return undefined;
  if (cells.every(({ text }) => LOCAL_DATE.test(text))) {
    const advice = 'They were sent as written; to get dates, first map the field with their format.';
    return `The column "${name}" has dates such as ${cells[0].text}. ${advice}`;
  }
  const words = cells.filter(({ text }) => !readNumber(text, mark));
  if (words.length > cells.length / 2 && !words.every(({ text }) => AMOUNT.test(text))) return undefined;
  const [{ text, line }] = words;
  return `The column "${name}" was read as text, because ${text} on line ${line} is not a plain number.`;
}
