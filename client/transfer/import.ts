// Sends the documents of a data file to an index, a batch at a time.
import type { Target } from '../../syntax';
import { AUTHENTICATION_ADVICE, messageOf } from '../targets';
import { type ReadOptions, readRows } from './rows/read';
import { DataFileError, type Rejection, type Row } from './rows/types';

export interface ImportOptions extends ReadOptions {
  readonly index: string;
  /** Takes effect between batches, so that the count of imported documents is exact. */
  readonly signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

export interface ImportOutcome {
  imported: number;
  /** In the order of the file. */
  rejected: Rejection[];
  notes: string[];
  /** Why the import ended before the end of the file. */
  stopped?: string;
  /** The fault is the file's, and nothing was sent. */
  unreadable?: boolean;
  /** The option to ask the user for, before trying again. */
  needs?: DataFileError['needs'];
}

interface Cause {
  readonly type?: string;
  readonly reason?: string;
  readonly caused_by?: Cause;
}

interface BulkResponse {
  readonly items?: readonly Record<string, { readonly result?: string; readonly error?: Cause }>[];
  readonly error?: Cause;
}

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 2_000_000;

/** Never rejects: what went wrong is in the outcome, beside what had been imported by then. */
export async function importRows(target: Target, options: ImportOptions): Promise<ImportOutcome> {
  const outcome: ImportOutcome = { imported: 0, rejected: [], notes: [] };
  try {
    if (options.index.trim() === '') throw new DataFileError('The index needs a name.');
    const { rows, rejected, notes } = readRows(options);
    Object.assign(outcome, { rejected: [...rejected], notes: [...notes] });
    if (rows.length + rejected.length === 0) throw new DataFileError('The file holds no documents.');
    await sendRows(target, rows, options, outcome);
  } catch (error) {
    outcome.stopped = messageOf(error);
    if (error instanceof DataFileError) Object.assign(outcome, { unreadable: true, needs: error.needs });
  }
  if (outcome.imported > 0) await refresh(target, options.index, outcome);
  outcome.rejected.sort((first, second) => first.line - second.line);
  return outcome;
}

async function sendRows(
  target: Target,
  rows: readonly Row[],
  options: ImportOptions,
  outcome: ImportOutcome,
): Promise<void> {
  const index = encodeURIComponent(options.index);
  const replaces = rows.some(({ id }) => id !== undefined) && !(await isDataStream(target, index));
  let [done, replaced] = [0, 0];
  try {
    for (const batch of batches(rows)) {
      if (options.signal?.aborted) throw new Error('Cancelled.');
      const items = await sendBatch(target, index, batch, replaces);
      items.forEach(({ error, result }, position) => {
        if (error) outcome.rejected.push({ line: batch[position].line, reason: describe(error) });
        else if (result !== 'noop') outcome.imported++;
        if (result === 'updated') replaced++;
      });
      options.onProgress?.((done += batch.length), rows.length);
    }
  } catch (error) {
    outcome.stopped = `${messageOf(error)} The import stopped at line ${rows[done]?.line}.`;
  }
  if (replaced > 0) outcome.notes.push(`${replaced} of the documents replaced an earlier one with the same id.`);
}

async function isDataStream(target: Target, index: string): Promise<boolean> {
  const { status, body } = await target.send({ method: 'GET', path: `/_data_stream/${index}` });
  return status === 200 && body.includes('"timestamp_field"');
}

function* batches(rows: readonly Row[]): Generator<Row[]> {
  let [batch, characters]: [Row[], number] = [[], 0];
  for (const row of rows) {
    batch.push(row);
    characters += row.source.length;
    if (batch.length < BATCH_ROWS && characters < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

type Item = NonNullable<BulkResponse['items']>[number][string];

/** `create` is all that a data stream accepts, and `index` lets a file with ids be imported again. */
async function sendBatch(target: Target, index: string, batch: readonly Row[], replaces: boolean): Promise<Item[]> {
  const action = replaces ? 'index' : 'create';
  const lines = batch.map(
    ({ id, routing, source }) => `${JSON.stringify({ [action]: { _id: id, routing } })}\n${source}\n`,
  );
  const response = await target.send({ method: 'POST', path: `/${index}/_bulk`, body: lines.join('') });
  if (response.status === 401) throw new Error(AUTHENTICATION_ADVICE);
  const { items, error } = (response.body.startsWith('{') ? JSON.parse(response.body) : {}) as BulkResponse;
  if (items?.length === batch.length) return items.map((item) => Object.values(item)[0]);
  throw new Error(`The cluster answered with status ${response.status}${error ? `: ${describe(error)}` : ''}.`);
}

function describe({ type, reason, caused_by: cause }: Cause): string {
  return [reason ?? type, cause && describe(cause)].filter(Boolean).join(': ');
}

async function refresh(target: Target, index: string, outcome: ImportOutcome): Promise<void> {
  const path = `/${encodeURIComponent(index)}/_refresh`;
  const response = await target.send({ method: 'POST', path }).catch(() => undefined);
  if (response?.status !== 200)
    outcome.notes.push('The index could not be refreshed, so searches may not see the documents yet.');
}
