// The two ways to reach a cluster: through the editor, or directly.
import type { Connection } from 'vscode-languageserver/node';
import type { Target } from '../../syntax';
import { DESCRIBE_TARGET, READ_TARGET } from '../protocol';
import type { TargetSource } from '../target/target-cache';

const LONGEST_WAIT = 15_000;

export function sourceInEditor(connection: Connection): TargetSource {
  return {
    describe: (question) => connection.sendRequest(DESCRIBE_TARGET, question),
    read: (parameters) => connection.sendRequest(READ_TARGET, parameters),
  };
}

/** Only the editor knows the saved connections, so requests under a `# @connection` have no target here. */
export function directSource(target: Target | undefined, variables: readonly string[]): TargetSource {
  return {
    describe: ({ connection }) => Promise.resolve(connection === undefined ? { id: 'target', variables } : null),
    read: async ({ path }) =>
      (await target?.send({ method: 'GET', path }, AbortSignal.timeout(LONGEST_WAIT)).catch(() => null)) ?? null,
  };
}
