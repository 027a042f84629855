// Puts a failed check's message together: what the grader tried, what it saw, and what else went wrong.

import { checkerOf } from '../checks/table';
import type { Check } from '../format/schema';
import { parseScript, type RequestStep, type Script, searchesOf } from '../replay/script';

const LONGEST_REQUEST = 240;

export function explain(fault: string, check: Check, script: Script, mishaps: readonly string[]): string {
  const searches = searchesOf(script);
  const gradesLastSearch = checkerOf(check).needsSearch && check.send === undefined && searches.length > 1;
  const sentences = [
    fault,
    describeProbe(check),
    check.advice,
    gradesLastSearch ? `The task's last search, on line ${searches.at(-1)?.line}, is the one graded.` : undefined,
    mishaps.find((mishap) => !fault.includes(mishap.replace(/^.*?: /, ''))),
  ];
  return sentences
    .flatMap((sentence) => (sentence ? [sentence.replace(/(?<![.?!])$/, '.')] : []))
    .join(' ')
    .replace(/\s*\n\s*/g, ' ');
}

/** So that the learner can repeat the test. A lone request without a body is named by the fault itself. */
function describeProbe(check: Check): string | undefined {
  const { steps } = parseScript(check.send ?? '');
  const isLone = steps.length === 1 && steps[0].kind === 'request' && steps[0].node.bodies.length === 0;
  if (steps.length === 0 || (isLone && checkerOf(check).readsLast)) return undefined;
  const actions = steps.map((step) =>
    step.kind === 'request' ? `\`${onOneLine(step)}\`` : `\`@${step.kind} ${step.argument}\``,
  );
  return `Tested with ${actions.join(', then ')}.`;
}

function onOneLine({ file, node }: RequestStep): string {
  const text = file.text.slice(node.start, node.end).replace(/\s+/g, ' ');
  return text.length > LONGEST_REQUEST ? `${text.slice(0, LONGEST_REQUEST)}…` : text;
}
