// A simulated pipeline: the fields of each document before and after.
import type { VNode } from 'preact';
import { Icon, Notice, type Tone } from '../controls/basics';
import { useLimited } from '../controls/limited';
import type { FieldChange, Step } from '../models/pipeline';
import { shorten } from '../wording';

const MARKS: Partial<Record<FieldChange['change'], { name: string; tone: Tone }>> = {
  added: { name: 'diff-added', tone: 'success' },
  removed: { name: 'diff-removed', tone: 'error' },
  changed: { name: 'diff-modified', tone: 'info' },
};

export function PipelineView({ documents }: { documents: readonly Step[][] }): VNode {
  const [shown, more] = useLimited(documents, 20);
  return (
    <div class="scroll padded" tabIndex={0}>
      {shown.map((steps, at) => (
        <section class="group">
          <h3>Document {at + 1}</h3>
          {steps.map((step) => (
            <StepView step={step} titled={steps.length > 1 || step.outcome !== undefined} />
          ))}
        </section>
      ))}
      {more}
    </div>
  );
}

function StepView({ step, titled }: { step: Step; titled: boolean }): VNode {
  return (
    <>
      {titled && (
        <h4>
          {step.title} <span class="muted">{step.outcome}</span>
        </h4>
      )}
      {step.error && <Notice tone={step.outcome === 'error_ignored' ? 'warning' : 'error'}>{step.error}</Notice>}
      {step.fields.length > 0 && (
        <table class="grid changes">
          <thead>
            <tr>
              <td />
              <th scope="col">field</th>
              <th scope="col">before</th>
              <th scope="col">after</th>
            </tr>
          </thead>
          <tbody>
            {step.fields.map((field) => (
              <FieldRow {...field} />
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

function FieldRow({ field, before = '', after = '', change }: FieldChange): VNode {
  const mark = MARKS[change];
  return (
    <tr class={change}>
      <td>{mark && <Icon {...mark} label={change} />}</td>
      <td>{field}</td>
      <td class="code before">{change === 'unknown' ? '?' : shorten(before, 1000)}</td>
      <td class="code after">{shorten(after, 1000)}</td>
    </tr>
  );
}
