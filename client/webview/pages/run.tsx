// A run: one response, or a list of requests with the response of the chosen one under it.
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Button, Icon, Verdict } from '../controls/basics';
import { send } from '../host';
import type { RunDetail, RunEntry, RunPage } from '../protocol';
import { EntryView } from '../results/entry';
import { duration, plural } from '../wording';

export function RunView({ page, detail }: { page: RunPage; detail: RunDetail | undefined }): VNode {
  const [chosen, choose] = useState(page.focus?.index);
  useEffect(() => choose(page.focus?.index), [page.focus?.turn]);
  const index = chosen ?? mostTelling(page);
  const entry = page.entries[index];
  useEffect(() => {
    if (isFinished(entry)) send({ type: 'entry', action: 'detail', run: page.id, index });
  }, [index, entry.state]);
  const own = detail?.run === page.id && detail.index === index ? detail : undefined;
  return (
    <>
      {page.entries.length > 1 && <Summary page={page} />}
      {page.entries.length > 1 && <EntryList entries={page.entries} index={index} onChoose={choose} />}
      <EntryView key={index} entry={entry} detail={own} run={page.id} index={index} />
    </>
  );
}

function isFinished({ state }: RunEntry): boolean {
  return state !== 'waiting' && state !== 'running';
}

/** The request in progress; afterwards the first that failed, or else the last that ran. */
function mostTelling({ entries, running }: RunPage): number {
  const first = (state: RunEntry['state']): number => entries.findIndex((entry) => entry.state === state);
  const last = entries.findLastIndex(({ state }) => state === 'passed' || state === 'failed');
  return [running ? first('running') : first('failed'), last].find((index) => index >= 0) ?? 0;
}

function Summary({ page: { entries, running } }: { page: RunPage }): VNode {
  const count = (state: RunEntry['state']): number => entries.filter((entry) => entry.state === state).length;
  const total = entries.reduce((sum, { milliseconds = 0 }) => sum + milliseconds, 0);
  return (
    <header class="toolbar run-summary" aria-live="polite">
      <strong>{plural(entries.length, 'request')}</strong>
      {count('passed') > 0 && <span class="success">{count('passed')} succeeded</span>}
      {count('failed') > 0 && <span class="error">{count('failed')} failed</span>}
      {count('skipped') > 0 && <span class="muted">{count('skipped')} not sent</span>}
      <span class="muted push">{running ? `${entries.filter(isFinished).length} done` : duration(total)}</span>
      {running && <Button look="quiet" icon="debug-stop" label="Cancel run" onClick={() => send({ type: 'cancel' })} />}
    </header>
  );
}

interface ListProps {
  readonly entries: readonly RunEntry[];
  readonly index: number;
  onChoose(index: number): void;
}

function EntryList({ entries, index, onChoose }: ListProps): VNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => void list.current?.children[index].scrollIntoView({ block: 'nearest' }), [index]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const wanted = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: entries.length - 1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    if (entries[wanted]) onChoose(wanted);
  };
  return (
    <ol
      class="entries"
      role="listbox"
      aria-label="Requests"
      aria-activedescendant={`entry-${index}`}
      tabIndex={0}
      ref={list}
      onKeyDown={onKeyDown}
    >
      {entries.map((entry, at) => (
        <li id={`entry-${at}`} role="option" aria-selected={at === index} onClick={() => onChoose(at)}>
          <StateIcon state={entry.state} />
          <span class="code entry-status">{entry.status ?? '–'}</span>
          <span class="code entry-title">{entry.title}</span>
          <span class="muted">line {entry.line}</span>
          <span class="muted entry-time">{entry.milliseconds === undefined ? '' : duration(entry.milliseconds)}</span>
        </li>
      ))}
    </ol>
  );
}

function StateIcon({ state }: { state: RunEntry['state'] }): VNode {
  if (state === 'passed' || state === 'failed') return <Verdict passed={state === 'passed'} />;
  return <Icon name={{ waiting: 'circle-large', running: 'loading', skipped: 'circle-slash' }[state]} label={state} />;
}
