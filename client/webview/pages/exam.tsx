// A mock exam: the clock and the tasks while it runs, and the report once it is handed in.
import type { VNode } from 'preact';
import { Button, Icon, Meter } from '../controls/basics';
import { send } from '../host';
import type { ExamPage } from '../protocol';
import { countdown, plural, points } from '../wording';
import { Score, TaskCard } from './task';

export function ExamView({ page }: { page: ExamPage }): VNode {
  const { report } = page;
  return (
    <>
      <header class="heading">
        <h1>{report ? 'Mock exam report' : 'Mock exam'}</h1>
        <p class="muted">
          {plural(page.tasks.length, 'task')} · seed {page.seed}
          {!report && ' · no hints or grades until you hand in'}
        </p>
        <div class="actions">
          {!report && (
            <Button
              look="primary"
              icon="send"
              label="Hand in"
              onClick={() => send({ type: 'exam', action: 'handIn' })}
            />
          )}
          {report ? <Score score={report.score} max={report.max} /> : <Clock page={page} />}
        </div>
      </header>
      <div class="scroll padded reading-pane" tabIndex={0} key={Boolean(report)}>
        {report && <Objectives objectives={report.objectives} />}
        {page.tasks.map((task) => (
          <TaskCard
            task={task}
            intro={task.intro}
            onReveal={() => send({ type: 'exam', action: 'reveal', task: task.number })}
          />
        ))}
      </div>
    </>
  );
}

function Clock({ page }: { page: ExamPage }): VNode {
  return (
    <span class="clock" role="timer">
      <Icon name="watch" /> {countdown(page.millisecondsLeft)} left
    </span>
  );
}

function Objectives({ objectives }: Pick<NonNullable<ExamPage['report']>, 'objectives'>): VNode {
  return (
    <table class="grid objectives">
      <thead>
        <tr>
          <th scope="col">Objective</th>
          <th scope="col" colSpan={2}>
            Points
          </th>
          <th scope="col">Practise next</th>
        </tr>
      </thead>
      <tbody>
        {objectives.map(({ title, score, max, practise }) => (
          <tr>
            <td>{title}</td>
            <td class="number">
              {points(score)} / {max}
            </td>
            <td class="bar">
              <Meter fraction={score / max} tone={score === max ? 'success' : undefined} />
            </td>
            <td>
              {practise.map((lab) => (
                <div>
                  <Button look="link" label={lab.title} onClick={() => send({ type: 'openLab', lab: lab.id })} />
                </div>
              ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
