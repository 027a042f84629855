import type { RunOptions } from '../../running';
import { shorten } from '../../webview/wording';
import { ask } from '../shell/messages';
import type { Run } from './run';

const SEND = 'Send';
const SEND_ALL = 'Send All in This Run';

/** Asks before data on a remote cluster is deleted or changed in bulk. A yes to all holds for one connection. */
export function confirmation(run: Run): NonNullable<RunOptions['confirm']> {
  const allowed = new Set<string>();
  return async ({ step, request, connection }) => {
    if (allowed.has(connection)) return true;
    const isLast = step === run.steps.at(-1);
    const what = step.node ? `${request.method} ${shorten(request.path, 200)}` : step.title;
    const effect = request.method === 'DELETE' ? 'deletes from' : 'can change or delete much data on';
    const detail = `${what}\n\nLine ${step.line} ${effect} a real cluster.${isLast ? '' : ' Cancel ends the run.'}`;
    const choice = await ask(`Send this to "${connection}"?`, detail, ...(isLast ? [SEND] : [SEND, SEND_ALL]));
    if (choice === SEND_ALL) allowed.add(connection);
    return choice !== undefined;
  };
}
