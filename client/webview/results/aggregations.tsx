// Aggregations: metrics as figures, buckets as bars, and sub-aggregations under their bucket.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon, Meter } from '../controls/basics';
import { useLimited } from '../controls/limited';
import {
  type Bucket,
  type BucketGroup,
  COUNT,
  isHistogram,
  type Level,
  measureNames,
  measureOf,
} from '../models/aggregations';
import { fewerDecimals, plural } from '../wording';
import { HistogramView } from './histogram';

const BUCKETS_AT_A_TIME = 50;

export function AggregationsView({ level }: { level: Level }): VNode {
  return (
    <div class="scroll padded" tabIndex={0}>
      <dl class="figures">
        {[...level.measures].map(([name, { text }]) => (
          <div>
            <dt>{name}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {level.groups.map((group) => (
        <Group group={group} depth={0} />
      ))}
      <Undrawn names={level.undrawn} />
    </div>
  );
}

function Group({ group, depth }: { group: BucketGroup; depth: number }): VNode {
  const histogram = isHistogram(group);
  const bars = <Bars group={group} depth={depth} />;
  return (
    <section class="group">
      <h3>
        {group.name}{' '}
        <span class="muted">{[group.type, plural(group.buckets.length, 'bucket')].filter(Boolean).join(' · ')}</span>
      </h3>
      {histogram && <HistogramView group={group} />}
      {histogram ? (
        <details>
          <summary>Buckets</summary>
          {bars}
        </details>
      ) : (
        group.buckets.length > 0 && bars
      )}
      {group.otherCount > 0 && (
        <p class="muted">Buckets that were left out hold {plural(group.otherCount, 'document')}.</p>
      )}
      <Undrawn names={group.buckets[0]?.undrawn ?? []} />
    </section>
  );
}

function Undrawn({ names }: { names: readonly string[] }): VNode | null {
  return names.length === 0 ? null : <p class="muted">Shown in the JSON only: {names.join(', ')}.</p>;
}

function Bars({ group, depth }: { group: BucketGroup; depth: number }): VNode {
  const names = measureNames(group);
  const [drawn, draw] = useState(COUNT);
  const [buckets, more] = useLimited(group.buckets, BUCKETS_AT_A_TIME);
  const largest = group.buckets.reduce(
    (most, bucket) => Math.max(most, Math.abs(measureOf(bucket, drawn)?.value ?? 0)),
    0,
  );
  return (
    <>
      <table class="bars">
        <thead>
          <tr>
            <th scope="col">key</th>
            <td />
            {names.map((name) => (
              <th scope="col" class="number">
                <button type="button" aria-pressed={name === drawn} title={`Draw ${name}`} onClick={() => draw(name)}>
                  {name}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {buckets.map((bucket, at) => (
            <BucketRows
              bucket={bucket}
              names={names}
              fraction={(measureOf(bucket, drawn)?.value ?? 0) / largest}
              depth={depth}
              startsOpen={depth < 2 && at < (depth === 0 ? 3 : 1)}
            />
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}

interface BucketProps {
  readonly bucket: Bucket;
  readonly names: readonly string[];
  readonly fraction: number;
  readonly depth: number;
  readonly startsOpen: boolean;
}

function BucketRows({ bucket, names, fraction, depth, startsOpen }: BucketProps): VNode {
  const [open, setOpen] = useState(startsOpen);
  const hasGroups = bucket.groups.length > 0;
  return (
    <>
      <tr>
        <th scope="row">
          {hasGroups ? (
            <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
              <Icon name={open ? 'chevron-down' : 'chevron-right'} />
              {bucket.label}
            </button>
          ) : (
            bucket.label
          )}
        </th>
        <td class={`bar series-${depth % 6}`}>
          <Meter fraction={Math.abs(fraction)} tone={fraction < 0 ? 'error' : undefined} />
        </td>
        {names.map((name) => (
          <td class="number" title={measureOf(bucket, name)?.text}>
            {fewerDecimals(measureOf(bucket, name)?.text ?? '')}
          </td>
        ))}
      </tr>
      {hasGroups && open && (
        <tr>
          <td class="nested" colSpan={names.length + 2}>
            {bucket.groups.map((group) => (
              <Group group={group} depth={depth + 1} />
            ))}
          </td>
        </tr>
      )}
    </>
  );
}
