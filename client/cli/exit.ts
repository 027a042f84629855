/** An error that a command throws is printed, and ends the process with `usage`. */
export const EXIT = {
  ok: 0,
  /** A request, check or lab failed. */
  failed: 1,
  /** Bad usage or unreadable input. */
  usage: 2,
} as const;

/** Sets the exit status, unless something worse has already happened. */
export function raiseExitStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.ok), status);
}
