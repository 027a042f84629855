// What counts as the same answer.

export interface Answer {
  status: number;
  body: any;
}

const TOLERANCE = 1e-5;
/** They describe how the work was done, and not its result. */
const IGNORED_KEYS = new Set(['took', 'skipped', 'node', 'index_uuid', 'failures']);

/** Where the first difference is and what it is, or undefined. Of an error, the status and the type count. */
export function findDifference(ours: Answer, theirs: Answer): string | undefined {
  const difference = compare(essence(ours), essence(theirs), '');
  const reason = ({ body }: Answer) => (causeOf(body.error) ?? body.error?.root_cause?.[0] ?? body.error)?.reason;
  return difference && [difference, reason(ours), reason(theirs)].filter(Boolean).join(' | ');
}

function essence({ status, body }: Answer) {
  if (status < 400) return { status, ...body };
  return { status, error: (body.error.root_cause?.[0] ?? body.error).type, cause: causeOf(body.error)?.type };
}

/** Every rejected document has the same type of error, so there the cause counts too. */
function causeOf(error: any) {
  return error?.type === 'document_parsing_exception' ? error.caused_by : undefined;
}

function compare(ours: any, theirs: any, path: string): string | undefined {
  if (typeof ours === 'number' && typeof theirs === 'number' && isClose(ours, theirs)) return undefined;
  if (isContainer(ours) && isContainer(theirs) && Array.isArray(ours) === Array.isArray(theirs)) {
    for (const key of new Set([...Object.keys(theirs), ...Object.keys(ours)])) {
      const difference = IGNORED_KEYS.has(key) ? undefined : compare(ours[key], theirs[key], `${path}.${key}`);
      if (difference) return difference;
    }
    return undefined;
  }
  return ours === theirs ? undefined : `${path}: ours ${JSON.stringify(ours)}, theirs ${JSON.stringify(theirs)}`;
}

function isContainer(value: unknown) {
  return typeof value === 'object' && value !== null;
}

/** Whole numbers, such as counts and dates, must be equal. */
function isClose(ours: number, theirs: number) {
  if (Number.isInteger(ours) && Number.isInteger(theirs)) return ours === theirs;
  return Math.abs(ours - theirs) <= TOLERANCE * Math.max(1e-3, Math.abs(theirs));
}
