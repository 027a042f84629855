// A lab: its tasks beside the answer file, and the latest grade.
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button, Icon, Notice } from '../controls/basics';
import { Prose } from '../controls/prose';
import { send } from '../host';
import type { LabAction, LabPage } from '../protocol';
import { Score, TaskCard } from './task';

export function LabView({ page }: { page: LabPage }): VNode {
  const { grade, next, focus } = page;
  const act = (action: LabAction, task?: number): void => send({ type: 'lab', action, lab: page.id, task });
  useEffect(() => {
    if (focus?.task === 0) document.querySelector('.lab .scroll')?.scrollTo(0, 0);
    else document.querySelector(`.lab #task-${focus?.task}`)?.scrollIntoView({ block: 'nearest' });
  }, [focus?.turn]);
  return (
    <>
      <header class="heading">
        <h1>{page.title}</h1>
        <p class="muted">{page.facts.join(' · ')}</p>
        <div class="actions">
          <Button
            look="primary"
            icon={page.grading ? 'loading' : 'checklist'}
            label="Grade"
            onClick={() => act('grade')}
          />
          <Button icon="discard" label="Reset" onClick={() => act('reset')} />
          {grade && (
            <Score score={grade.score} max={grade.max}>
              <span class={grade.passed ? 'success' : 'muted'}>
                {grade.passed ? 'Passed' : 'Not passed yet'}
                {grade.on && ` on ${grade.on}`}
              </span>
              {page.stale && <span class="muted">(edited since)</span>}
            </Score>
          )}
        </div>
      </header>
      <div class="scroll padded reading-pane" tabIndex={0}>
        {grade?.passed && next && (
          <Notice tone="success">
            Every check passed. Next:{' '}
            <Button look="link" label={next.title} onClick={() => send({ type: 'openLab', lab: next.id })} />
          </Notice>
        )}
        <Prose text={page.intro} />
        {page.tasks.map((task) => (
          <TaskCard task={task} onReveal={() => act('reveal', task.number)}>
            {task.hintsLeft > 0 && (
              <Button
                look="quiet"
                icon="lightbulb"
                label={`Hint (${task.hintsLeft})`}
                onClick={() => act('hint', task.number)}
              />
            )}
            {task.solution === undefined && (
              <Button look="quiet" icon="eye" label="Solution" onClick={() => act('solution', task.number)} />
            )}
          </TaskCard>
        ))}
        <Links addresses={page.links} />
      </div>
    </>
  );
}

function Links({ addresses }: { addresses: readonly string[] }): VNode | null {
  // A trainer's lab could name a `command:` address, so only web pages become links.
  const pages = addresses.filter((address) => /^https?:\/\//.test(address));
  if (pages.length === 0) return null;
  return (
    <section>
      <h3>Documentation</h3>
      <ul class="links">
        {pages.map((address) => (
          <li>
            <Icon name="link-external" /> <a href={address}>{address.replace(/^https?:\/\/(www\.)?/, '')}</a>
          </li>
        ))}
      </ul>
    </section>
  );
}
