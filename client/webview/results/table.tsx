// A table that sorts by any column and exports what it shows.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ExactNumber } from '../../../syntax';
import { Button, Icon } from '../controls/basics';
import { useLimited } from '../controls/limited';
import { send } from '../host';
import { textOf } from '../models/json';
import { type Cell, type Order, sortTable, type Table, toCsv, toJson } from '../models/table';
import { plural, shorten } from '../wording';

const CELLS_AT_A_TIME = 3000;
const CELL_LIMIT = 500;

/** `name` is that of the exported file. */
export function TableView({ table, name }: { table: Table; name: string }): VNode {
  const [order, setOrder] = useState<Order>();
  const sorted = useMemo(() => sortTable(table, order), [table, order]);
  const numeric = useMemo(() => new Set(table.columns.filter((column) => isNumeric(table, column))), [table]);
  const [rows, more] = useLimited(sorted.rows, Math.min(200, Math.ceil(CELLS_AT_A_TIME / table.columns.length)));
  const cycle = (column: string): void => {
    if (order?.column !== column) setOrder({ column, descending: false });
    else setOrder(order.descending ? undefined : { column, descending: true });
  };
  return (
    <>
      <div class="scroll" tabIndex={0}>
        <table class="grid">
          <thead>
            <tr>
              {table.columns.map((column) => (
                <Heading column={column} order={order} numeric={numeric.has(column)} onClick={() => cycle(column)} />
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr>
                {table.columns.map((column) => (
                  <CellView cell={row.get(column)} numeric={numeric.has(column)} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {more}
      </div>
      <footer class="toolbar">
        <span class="muted">
          {plural(table.rows.length, 'row')}
          {order && `, sorted here by ${order.column}`}
        </span>
        <span class="push" />
        <Button
          look="quiet"
          label="Export CSV"
          onClick={() => send({ type: 'save', name: `${name}.csv`, text: toCsv(sorted) })}
        />
        <Button
          look="quiet"
          label="Export JSON"
          onClick={() => send({ type: 'save', name: `${name}.json`, text: toJson(sorted) })}
        />
      </footer>
    </>
  );
}

function isNumeric({ rows }: Table, column: string): boolean {
  return rows.every((row) => {
    const value = row.get(column)?.value ?? null;
    return value === null || value instanceof ExactNumber;
  });
}

interface HeadingProps {
  readonly column: string;
  readonly order: Order | undefined;
  readonly numeric: boolean;
  onClick(): void;
}

function Heading({ column, order, numeric, onClick }: HeadingProps): VNode {
  const direction = order?.descending ? 'descending' : 'ascending';
  const sorted = order?.column === column;
  return (
    <th scope="col" class={numeric ? 'number' : ''} aria-sort={sorted ? direction : undefined}>
      <button type="button" title={`Sort by ${column}`} onClick={onClick}>
        {column}
        {sorted && <Icon name={order.descending ? 'arrow-down' : 'arrow-up'} />}
      </button>
    </th>
  );
}

function CellView({ cell, numeric }: { cell: Cell | undefined; numeric: boolean }): VNode {
  if (!cell) return <td />;
  const text = textOf(cell.value);
  const classes = [numeric && 'number', text.length > 40 && 'long', cell.value === null && 'muted'];
  return (
    <td class={classes.filter(Boolean).join(' ')}>
      {cell.fragments?.map((fragment) => (
        <div>{fragment.map((part) => (part.marked ? <mark>{part.text}</mark> : part.text))}</div>
      )) ?? shorten(text, CELL_LIMIT)}
    </td>
  );
}
