// Long lists are drawn a portion at a time, so that no response can freeze the panel.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './basics';

/** The items to draw, and the button that draws more while some are left. */
export function useLimited<Item>(items: readonly Item[], portion: number): [readonly Item[], VNode | null] {
  const [portions, setPortions] = useState(1);
  const shown = items.slice(0, portions * portion);
  const left = items.length - shown.length;
  const label = `Show ${Math.min(left, portion)} more (${left.toLocaleString('en')} not shown)`;
  const more = (
    <p class="more">
      <Button look="link" label={label} onClick={() => setPortions(portions + 1)} />
    </p>
  );
  return [shown, left > 0 ? more : null];
}
