// How each score came about, as a tree.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useLimited } from '../controls/limited';
import type { ExplainedHit, ScoreNode } from '../models/scores';

export function ScoresView({ hits }: { hits: readonly ExplainedHit[] }): VNode {
  const [shown, more] = useLimited(hits, 20);
  return (
    <div class="scroll padded" tabIndex={0}>
      {shown.map(({ title, matched, root }, at) => (
        <section class="group">
          <h3>
            {title} {!matched && <span class="error">does not match</span>}
          </h3>
          <NodeView node={root} openLevels={at === 0 ? 4 : 1} />
        </section>
      ))}
      {more}
    </div>
  );
}

function NodeView({ node, openLevels }: { node: ScoreNode; openLevels: number }): VNode {
  const [open, setOpen] = useState(openLevels > 0);
  const label = (
    <>
      <span class="code json-number">{node.value}</span> {node.description}
    </>
  );
  if (node.details.length === 0) return <div class="score leaf">{label}</div>;
  return (
    <details class="score" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{label}</summary>
      <div>{open && node.details.map((detail) => <NodeView node={detail} openLevels={openLevels - 1} />)}</div>
    </details>
  );
}
