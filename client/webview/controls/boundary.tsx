// Keeps a view that cannot draw its data from blanking the whole panel.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { Notice } from './basics';

/** Tries again when `subject` changes. */
export function Boundary({ subject, children }: { subject: unknown; children: ComponentChildren }): VNode {
  const [error, retry] = useErrorBoundary();
  useEffect(retry, [subject]);
  return error ? <Notice tone="error">ES Lab could not draw this view: {String(error)}</Notice> : <>{children}</>;
}
