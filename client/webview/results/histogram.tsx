// A histogram as columns: of one measure, or stacked by a sub-aggregation.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { percent } from '../controls/basics';
import { type BucketGroup, measureNames } from '../models/aggregations';
import { axisLabels, type Column, layOutHistogram, type Plotted } from '../models/histogram';

/** More than this would be thinner than a pixel. */
const COLUMN_LIMIT = 1500;
const amount = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

export function HistogramView({ group }: { group: BucketGroup }): VNode {
  const choices = useMemo(() => choicesOf(group), [group]);
  const [chosen, choose] = useState(0);
  const [pointed, point] = useState<number>();
  const histogram = useMemo(() => layOutHistogram(group, choices[chosen].plotted), [group, chosen]);
  const { columns, series, ticks } = histogram;
  if (columns.length > COLUMN_LIMIT)
    return <p class="muted">These are too many buckets to draw. Use a wider interval.</p>;
  const onKeyDown = (event: KeyboardEvent): void => {
    const wanted = { ArrowLeft: (pointed ?? 1) - 1, ArrowRight: (pointed ?? -1) + 1 }[event.key];
    if (wanted !== undefined && columns[wanted]) point(wanted);
  };
  return (
    <figure class="histogram">
      <figcaption>
        {choices.length > 1 && (
          <select
            aria-label="What to draw"
            value={chosen}
            onChange={(event) => choose(Number(event.currentTarget.value))}
          >
            {choices.map(({ label }, at) => (
              <option value={at}>{label}</option>
            ))}
          </select>
        )}
        {series.map((name, at) => (
          <span class={`legend series-${at}`}>{name}</span>
        ))}
      </figcaption>
      <div
        class="plot"
        role="group"
        aria-label={`${group.name}: the arrow keys read each bucket`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {ticks.map(({ value, height }) => (
          <div class="tick" style={{ bottom: percent(height) }}>
            <span>{amount.format(value)}</span>
          </div>
        ))}
        {columns.map((column, at) => (
          <ColumnView column={column} pointed={at === pointed} onPoint={() => point(at)} />
        ))}
        {axisLabels(columns).map(({ text, centre }) => (
          <span class="axis-label" style={{ left: percent(centre) }}>
            {text}
          </span>
        ))}
      </div>
      <p class="reading muted" role="status">
        {pointed !== undefined && describe(columns[pointed])}
      </p>
    </figure>
  );
}

/** A split comes first: it shows the most of what was asked for. */
function choicesOf(group: BucketGroup): { label: string; plotted: Plotted }[] {
  const inner = new Set(group.buckets.flatMap(({ groups }) => groups.map(({ name }) => name)));
  return [
    ...[...inner].map((name) => ({ label: `doc_count of ${name}`, plotted: { splitBy: name } })),
    ...measureNames(group).map((name) => ({ label: name, plotted: { measure: name } })),
  ];
}

function ColumnView({ column, pointed, onPoint }: { column: Column; pointed: boolean; onPoint(): void }): VNode {
  return (
    <div
      class={`column ${pointed ? 'pointed' : ''}`}
      style={{ left: percent(column.left), width: percent(column.width) }}
      onMouseEnter={onPoint}
    >
      {column.blocks.map(({ series, bottom, height }) => (
        <div class={`series-${series}`} style={{ bottom: percent(bottom), height: percent(height) }} />
      ))}
    </div>
  );
}

function describe({ bucket, blocks }: Column): string {
  return [bucket.label, ...blocks.map(({ text }) => text)].join(' · ');
}
