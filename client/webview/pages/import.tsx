// What became of an imported file, with the rows that were rejected.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { ExactNumber } from '../../../syntax';
import { Notice } from '../controls/basics';
import { type Cell, tableOf } from '../models/table';
import type { ImportPage } from '../protocol';
import { TableView } from '../results/table';
import { plural } from '../wording';

export function ImportView({ page }: { page: ImportPage }): VNode {
  const table = useMemo(() => tableOf(page.rejected.map(rowOf)), [page]);
  return (
    <>
      <header class="heading">
        <h1>{plural(page.imported, 'document')} imported</h1>
        <p class="muted">
          From {page.file} into {page.index} on {page.connection}
        </p>
      </header>
      <div class="remarks">
        {page.stopped && <Notice tone="error">{page.stopped}</Notice>}
        {page.notes.map((note) => (
          <Notice tone="info">{note}</Notice>
        ))}
        {page.rejected.length > 0 && (
          <Notice tone="warning">{plural(page.rejected.length, 'row was', 'rows were')} rejected.</Notice>
        )}
        {page.rejected.length === 0 && !page.stopped && <Notice tone="success">No row was rejected.</Notice>}
      </div>
      {page.rejected.length > 0 && (
        <div class="view">
          <TableView table={table} name="rejected" />
        </div>
      )}
    </>
  );
}

function rowOf({ line, reason }: ImportPage['rejected'][number]): Map<string, Cell> {
  return new Map<string, Cell>([
    ['line', { value: new ExactNumber(String(line)) }],
    ['reason', { value: reason }],
  ]);
}
