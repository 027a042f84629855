// The items of a `_bulk` response, failed ones first.
import { type ExactJson, exactJsonAt, ExactNumber } from '../../../syntax';
import { describeError } from './failures';
import { listAt, objectAt } from './json';
import { type Cell, type Row, type Table, tableOf } from './table';

export interface BulkOutcome {
  readonly table: Table;
  readonly failed: number;
}

export function readBulk(response: ExactJson | undefined): BulkOutcome | undefined {
  const rows = listAt(response, 'items')?.map(itemRow) ?? [];
  if (rows.length === 0) return undefined;
  const failed = rows.filter((row) => row.has('error'));
  return { table: tableOf([...failed, ...rows.filter((row) => !row.has('error'))]), failed: failed.length };
}

function itemRow(item: ExactJson, at: number): Row {
  const [[action, result] = ['', null]] = objectAt(item) ?? [];
  const error = exactJsonAt(result, 'error');
  const values = {
    item: new ExactNumber(String(at + 1)),
    status: exactJsonAt(result, 'status'),
    error: error ? describeError(error) : undefined,
    action,
    _index: exactJsonAt(result, '_index'),
    _id: exactJsonAt(result, '_id'),
    result: exactJsonAt(result, 'result'),
  };
  return new Map<string, Cell>(
    Object.entries(values).flatMap(([column, value]) => (value === undefined ? [] : [[column, { value }]])),
  );
}
