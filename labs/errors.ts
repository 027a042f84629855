/** A lab that cannot be read, set up or graded. Never the fault of an answer, which only loses points. */
export class LabError extends Error {
  override readonly name = 'LabError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
