// One task of a lab or an exam: its text, hints, checks and solution.
import type { ComponentChildren, VNode } from 'preact';
import { Button, Icon, Meter, Notice, Verdict } from '../controls/basics';
import { Inline, Prose } from '../controls/prose';
import type { TaskView } from '../protocol';
import { plural, points } from '../wording';

interface TaskProps {
  readonly task: TaskView;
  readonly intro?: string;
  /** Buttons. */
  readonly children?: ComponentChildren;
  onReveal(): void;
}

export function TaskCard({ task, intro, children, onReveal }: TaskProps): VNode {
  const { number, result } = task;
  return (
    <section
      class={`task ${result ? (result.passed ? 'passed' : 'failed') : ''}`}
      id={`task-${number}`}
      aria-label={`Task ${number}`}
    >
      <header>
        {result ? <Verdict passed={result.passed} /> : <Icon name="circle-large" />}
        <h2>Task {number}</h2>
        <span class="muted">
          {result ? `${points(result.score)} of ${plural(result.max, 'point')}` : plural(task.points, 'point')}
        </span>
        <span class="push" />
        {children}
        <Button look="icon" icon="go-to-file" label={`Go to task ${number} in the answer`} onClick={onReveal} />
      </header>
      {intro && (
        <div class="muted">
          <Prose text={intro} />
        </div>
      )}
      <Prose text={task.text} />
      {result && (
        <ul class="checks" aria-label="Checks">
          {result.checks.map(({ name, passed, message }) => (
            <li>
              <Verdict passed={passed} />
              <div>
                <Inline text={name} />
                {!passed && (
                  <p>
                    <Inline text={message} />
                  </p>
                )}
              </div>
            </li>
          ))}
        </ul>
      )}
      {task.hints.map((hint) => (
        <Notice tone="info" icon="lightbulb">
          <Prose text={hint} />
        </Notice>
      ))}
      {task.explanation && (
        <details class="explanation" open={task.solution !== undefined}>
          <summary>{task.solution === undefined ? 'Explanation' : 'Solution'}</summary>
          {task.solution && <pre tabIndex={0}>{task.solution.trim()}</pre>}
          <Prose text={task.explanation} />
        </details>
      )}
    </section>
  );
}

export function Score({ score, max, children }: { score: number; max: number; children?: ComponentChildren }): VNode {
  return (
    <div class="total" role="status">
      <strong>
        {points(score)} of {plural(max, 'point')}
      </strong>
      <Meter fraction={score / max} tone={score === max ? 'success' : undefined} />
      {children}
    </div>
  );
}
