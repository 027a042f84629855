// JSON with folding, search and copying. Only the lines on screen are drawn.
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type ExactJson, printExactJson } from '../../../syntax';
import { Button } from '../controls/basics';
import { send } from '../host';
import { ancestorsOf, findLines, jsonLines, pathOf, visibleLines } from '../models/json-lines';
import { JsonRow } from './json-row';
import { LINE_HEIGHT, useViewport } from './viewport';

export function JsonView({ root }: { root: ExactJson }): VNode {
  const lines = useMemo(() => jsonLines(root), [root]);
  const [folded, setFolded] = useState<ReadonlySet<number>>(new Set());
  const [current, setCurrent] = useState(0);
  const [query, setQuery] = useState('');
  const visible = useMemo(() => visibleLines(lines, folded), [lines, folded]);
  const found = useMemo(() => findLines(lines, query), [lines, query]);
  const viewport = useViewport(visible.length);
  const row = visible.indexOf(current);

  const goTo = (line: number | undefined): void => {
    if (line === undefined || line < 0) return;
    const hiding = ancestorsOf(lines, line).filter((ancestor) => folded.has(ancestor));
    if (hiding.length > 0) setFolded(new Set([...folded].filter((at) => !hiding.includes(at))));
    setCurrent(line);
  };
  const toggle = (line: number): void => {
    if (lines[line].role !== 'open') return;
    setFolded(new Set(folded.has(line) ? [...folded].filter((at) => at !== line) : [...folded, line]));
    setCurrent(line);
  };
  const foldAll = (): void => {
    setFolded(new Set(lines.flatMap(({ role }, at) => (role === 'open' && at > 0 ? [at] : []))));
    setCurrent(0);
  };
  const copyValue = (): void => {
    const { value } = lines[current];
    send({ type: 'copy', text: typeof value === 'string' ? value : printExactJson(value, 2) });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isOpen = lines[current].role === 'open' && !folded.has(current);
    const moves: Record<string, (() => void) | undefined> = {
      ArrowUp: () => goTo(visible[row - 1]),
      ArrowDown: () => goTo(visible[row + 1]),
      PageUp: () => goTo(visible[Math.max(0, row - viewport.rows)]),
      PageDown: () => goTo(visible[row + viewport.rows] ?? visible.at(-1)),
      Home: () => goTo(0),
      End: () => goTo(visible.at(-1)),
      ArrowLeft: () => (isOpen ? toggle(current) : goTo(lines[current].parent)),
      ArrowRight: () => (folded.has(current) ? toggle(current) : goTo(visible[row + 1])),
      Enter: () => toggle(current),
      c: (event.ctrlKey || event.metaKey) && getSelection()?.isCollapsed !== false ? copyValue : undefined,
    };
    if (moves[event.key]) event.preventDefault();
    moves[event.key]?.();
  };
  useEffect(() => viewport.reveal(row), [current]);
  useEffect(() => goTo(found[0]), [found]);

  const path = pathOf(lines, current);
  return (
    <>
      <div class="toolbar">
        <Finder query={query} found={found} current={current} onQuery={setQuery} onGo={goTo} />
        <span class="icons push">
          <Button look="icon" icon="collapse-all" label="Fold all" onClick={foldAll} />
          <Button look="icon" icon="expand-all" label="Unfold all" onClick={() => setFolded(new Set())} />
        </span>
      </div>
      <div
        class="json scroll code"
        role="tree"
        aria-label="JSON"
        aria-activedescendant={`line-${current}`}
        tabIndex={0}
        ref={viewport.element}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: `${visible.length * LINE_HEIGHT}px`, paddingTop: `${viewport.first * LINE_HEIGHT}px` }}>
          {visible.slice(viewport.first, viewport.end).map((at) => (
            <JsonRow
              key={at}
              id={`line-${at}`}
              line={lines[at]}
              folded={folded.has(at)}
              current={at === current}
              query={query}
              onSelect={() => setCurrent(at)}
              onToggle={() => toggle(at)}
            />
          ))}
        </div>
      </div>
      <footer class="toolbar json-path">
        <span class="code muted">{path || '(root)'}</span>
        <Button
          look="quiet"
          label="Copy path"
          disabled={path === ''}
          onClick={() => send({ type: 'copy', text: path })}
        />
        <Button look="quiet" label="Copy value" onClick={copyValue} />
      </footer>
    </>
  );
}

interface FinderProps {
  readonly query: string;
  readonly found: readonly number[];
  readonly current: number;
  onQuery(query: string): void;
  onGo(line: number | undefined): void;
}

function Finder({ query, found, current, onQuery, onGo }: FinderProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const next = (): void => onGo(found.find((line) => line > current) ?? found[0]);
  const previous = (): void => onGo(found.findLast((line) => line < current) ?? found.at(-1));
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'f' && (event.ctrlKey || event.metaKey)) input.current?.select();
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <input
        ref={input}
        type="text"
        placeholder="Find in response"
        aria-label="Find in response"
        value={query}
        onInput={(event) => onQuery(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && (event.shiftKey ? previous() : next())}
      />
      {query !== '' && (
        <>
          <span class="muted" role="status">
            {found.length === 0 ? 'No results' : `${found.indexOf(current) + 1 || '?'} of ${found.length}`}
          </span>
          <span class="icons">
            <Button look="icon" icon="arrow-up" label="Previous match" onClick={previous} />
            <Button look="icon" icon="arrow-down" label="Next match" onClick={next} />
          </span>
        </>
      )}
    </>
  );
}
