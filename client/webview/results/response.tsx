// A response, with a tab for each way in which it can be shown.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { WireRequest } from '../../../syntax';
import { Button, Notice } from '../controls/basics';
import { Boundary } from '../controls/boundary';
import { Tabs } from '../controls/tabs';
import { prefer, preferences } from '../host';
import { readCauses } from '../models/error';
import type { HitCount } from '../models/hits';
import { readResponse, type ResponseModel } from '../models/response';
import type { EntryAction } from '../protocol';
import { plural, shorten, size } from '../wording';
import { AggregationsView } from './aggregations';
import { JsonView } from './json';
import { PipelineView } from './pipeline';
import { ScoresView } from './scores';
import { TableView } from './table';
import { TokensView } from './tokens';

interface ResponseProps {
  readonly request: WireRequest;
  readonly status: number;
  readonly body: string;
  readonly length: number;
  onAction(action: EntryAction): void;
}

const SHOWN_TEXT_LIMIT = 200_000;

export function ResponseView({ request, status, body, length, onAction }: ResponseProps): VNode {
  const whole = body.length === length;
  const model = useMemo(() => (whole ? readResponse(request, status, body) : { notices: [] }), [body]);
  const views = viewsOf(model, request, body);
  const [chosen, choose] = useState(preferences().prefersJson ? 'raw' : views[0].id);
  const onSelect = (id: string): void => {
    choose(id);
    if (id !== 'request' && views[0].id !== 'raw') prefer({ prefersJson: id === 'raw' });
  };
  return (
    <>
      <div class="remarks">
        {status >= 400 && <Causes model={model} />}
        {model.notices.map((notice) => (
          <Notice tone="warning">{notice}</Notice>
        ))}
        {!whole && <TooLarge length={length} onAction={onAction} />}
        {model.hits?.total === 0 && (
          <Notice tone="info">
            No document matched. <Button look="link" label="Why didn't this match?" onClick={() => onAction('why')} />
          </Notice>
        )}
      </div>
      <div class="toolbar view-bar">
        <Tabs label="Views of the response" tabs={views} selected={chosen} onSelect={onSelect} />
        <span class="muted push hit-count">{model.hits && describeHits(model.hits)}</span>
        <span class="icons">
          {model.hits && (
            <Button look="icon" icon="question" label="Why didn't a document match?" onClick={() => onAction('why')} />
          )}
          <Button look="icon" icon="copy" label="Copy response" onClick={() => onAction('copy')} />
          <Button look="icon" icon="go-to-file" label="Open in editor" onClick={() => onAction('open')} />
          <Button look="icon" icon="save" label="Save response" onClick={() => onAction('save')} />
        </span>
      </div>
      <div class="view" role="tabpanel" key={chosen}>
        <Boundary subject={chosen}>{views.find(({ id }) => id === chosen)?.content}</Boundary>
      </div>
    </>
  );
}

/** The most telling view comes first. */
function viewsOf(
  model: ResponseModel,
  request: WireRequest,
  body: string,
): { id: string; label: string; content: VNode }[] {
  const { json, scores, aggregations, table, analysis, simulation, bulk } = model;
  const sent = `${request.method} ${request.path}\n${request.body ?? ''}`;
  const views = [
    scores && { id: 'scores', label: 'Scores', content: <ScoresView hits={scores} /> },
    aggregations && { id: 'chart', label: 'Chart', content: <AggregationsView level={aggregations} /> },
    table && { id: 'table', label: 'Table', content: <TableView table={table} name={model.hits ? 'hits' : 'table'} /> },
    analysis && { id: 'tokens', label: 'Tokens', content: <TokensView analysis={analysis} /> },
    simulation && { id: 'pipeline', label: 'Before and after', content: <PipelineView documents={simulation} /> },
    bulk && {
      id: 'items',
      label: bulk.failed > 0 ? `Items (${bulk.failed} failed)` : 'Items',
      content: <TableView table={bulk.table} name="items" />,
    },
    json === undefined
      ? { id: 'raw', label: 'Text', content: <PlainText text={body} /> }
      : { id: 'raw', label: 'JSON', content: <JsonView root={json} /> },
    { id: 'request', label: 'Request', content: <PlainText text={sent} wrapped /> },
  ];
  return views.filter((view) => view !== undefined);
}

function PlainText({ text, wrapped }: { text: string; wrapped?: boolean }): VNode {
  if (text === '') return <p class="padded muted">The response has no body.</p>;
  return (
    <pre class={`plain scroll ${wrapped || !text.includes('\n') ? 'wrapped' : ''}`} tabIndex={0}>
      {shorten(text, SHOWN_TEXT_LIMIT)}
    </pre>
  );
}

function TooLarge({ length, onAction }: Pick<ResponseProps, 'length' | 'onAction'>): VNode {
  return (
    <Notice tone="info">
      This response is {size(length)}, so only its start is shown.{' '}
      <Button look="link" label="Open it in an editor" onClick={() => onAction('open')} /> or{' '}
      <Button look="link" label="save it to a file" onClick={() => onAction('save')} />.
    </Notice>
  );
}

function Causes({ model }: { model: ResponseModel }): VNode | null {
  const causes = readCauses(model.json);
  if (causes.length === 0) return null;
  return (
    <Notice tone="error">
      {causes.map(({ type, reason, scriptStack }, at) => (
        <div class="cause">
          <div class="muted">
            {at > 0 && 'caused by '}
            <span class="code">{type}</span>
          </div>
          <div class="reason">{reason}</div>
          {scriptStack && <pre>{scriptStack}</pre>}
        </div>
      ))}
    </Notice>
  );
}

function describeHits({ total, atLeast, returned }: HitCount): string {
  const all = `${atLeast ? 'at least ' : ''}${plural(total, 'hit')}`;
  return returned > 0 && returned < total ? `${returned.toLocaleString('en')} of ${all}` : all;
}
