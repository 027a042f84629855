// Which rows of a long list of equal rows are on screen.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** In pixels; json.css has the same. */
export const LINE_HEIGHT = 20;
const SPARE_ROWS = 40;

export interface Viewport {
  /** For the element that scrolls. */
  readonly element: RefObject<HTMLDivElement | null>;
  readonly first: number;
  readonly end: number;
  /** How many fit. */
  readonly rows: number;
  reveal(row: number): void;
}

export function useViewport(count: number): Viewport {
  const element = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [rows, setRows] = useState(0);
  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return undefined;
    const measure = (): void => {
      setTop(Math.floor(box.scrollTop / LINE_HEIGHT));
      setRows(Math.floor(box.clientHeight / LINE_HEIGHT));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    box.addEventListener('scroll', measure);
    return () => observer.disconnect();
  }, []);
  const reveal = (row: number): void => {
    const box = element.current;
    if (!box) return;
    const least = (row + 1) * LINE_HEIGHT - box.clientHeight;
    box.scrollTop = Math.min(row * LINE_HEIGHT, Math.max(least, box.scrollTop));
  };
  const first = Math.max(0, Math.min(top, count - rows) - SPARE_ROWS);
  return { element, first, end: first + rows + 2 * SPARE_ROWS, rows, reveal };
}
