// One request of a run: its status line, what went wrong, and its response.
import type { VNode } from 'preact';
import { Button, Icon, Notice, Verdict } from '../controls/basics';
import { send } from '../host';
import type { EntryAction, RunDetail, RunEntry } from '../protocol';
import { duration, outcomeText, size } from '../wording';
import { ResponseView } from './response';

interface EntryProps {
  readonly entry: RunEntry;
  readonly detail: RunDetail | undefined;
  readonly run: number;
  readonly index: number;
}

export function EntryView({ entry, detail, run, index }: EntryProps): VNode {
  const act = (action: EntryAction): void => send({ type: 'entry', action, run, index });
  const facts = [
    entry.milliseconds !== undefined && duration(entry.milliseconds),
    detail?.length && size(detail.length),
  ];
  return (
    <section class="entry" aria-label="Response" aria-busy={detail === undefined}>
      <header class="toolbar status-line">
        <Status entry={entry} />
        <button
          type="button"
          class="request-title code"
          title={`Go to line ${entry.line}`}
          onClick={() => act('reveal')}
        >
          {entry.title}
        </button>
        <span class="muted facts">{[...facts, entry.connection].filter(Boolean).join(' · ')}</span>
        {entry.state === 'running' && (
          <Button icon="debug-stop" label="Cancel" onClick={() => send({ type: 'cancel' })} />
        )}
      </header>
      {detail && <Remarks entry={entry} detail={detail} />}
      {detail?.request && entry.status !== undefined && (
        <ResponseView
          request={detail.request}
          status={entry.status}
          body={detail.body ?? ''}
          length={detail.length}
          onAction={act}
        />
      )}
    </section>
  );
}

function Status({ entry }: { entry: RunEntry }): VNode {
  const { state, status } = entry;
  const toneOfState = { passed: 'success', failed: 'error', waiting: '', running: '', skipped: '' }[state];
  return (
    <span class={`badge ${status === undefined ? toneOfState : status < 400 ? 'success' : 'error'}`} role="status">
      {state === 'running' && <Icon name="loading" />}
      {outcomeText(entry)}
    </span>
  );
}

function Remarks({ entry, detail }: { entry: RunEntry; detail: RunDetail }): VNode {
  return (
    <div class="remarks">
      {detail.problem && <Notice tone={entry.state === 'failed' ? 'error' : 'info'}>{detail.problem}</Notice>}
      {detail.warnings.map((warning) => (
        <Notice tone="warning">{warning}</Notice>
      ))}
      {detail.expectations.length > 0 && (
        <ul class="checks" aria-label="Expectations">
          {detail.expectations.map(({ text, passed, message }) => (
            <li>
              <Verdict passed={passed} />
              <div>
                <span class="code">@expect {text}</span>
                {!passed && <p>{message}</p>}
              </div>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
