export type TargetErrorKind =
  | 'unreachable'
  | 'untrusted'
  | 'authentication'
  | 'timeout'
  /** The connection broke after the request had left, so it may have been carried out. */
  | 'interrupted'
  | 'cancelled'
  | 'read-only'
  | 'misconfigured'
  | 'crashed'
  /** The embedded engine's data is in use, damaged, or from a newer version. */
  | 'store';

/** Why no response came. The message says which case it is and what to do, and never holds a secret. */
export class TargetError extends Error {
  constructor(
    readonly kind: TargetErrorKind,
    message: string,
    /** For `untrusted`: the SHA-256 fingerprint that the user could choose to trust. */
    readonly fingerprint?: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
