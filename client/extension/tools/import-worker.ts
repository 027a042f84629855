// Reads and parses a data file in a thread of its own. Its requests are sent by the extension, which has the target.
import { once } from 'node:events';
import { basename } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { Target, WireRequest, WireResponse } from '../../../syntax';
import { readTextFile } from '../../running/files';
import { messageOf } from '../../targets/errors';
import { type DecimalMark, type ImportOutcome, importRows } from '../../transfer';

export interface ImportJob {
  readonly path: string;
  readonly index: string;
  readonly encoding?: string;
  readonly decimalMark?: DecimalMark;
}

export type JobOutcome = Omit<ImportOutcome, 'needs'> & { readonly needs?: ImportOutcome['needs'] | 'encoding' };

export type FromImport =
  | { readonly kind: 'request'; readonly request: WireRequest }
  | { readonly kind: 'progress'; readonly done: number; readonly total: number }
  | { readonly kind: 'outcome'; readonly outcome: JobOutcome };

export type ToImport =
  { readonly kind: 'cancel' } | { readonly kind: 'answer'; readonly answer: WireResponse | string };

const controller = new AbortController();
const answers = new EventTarget();

function post(message: FromImport): void {
  parentPort?.postMessage(message);
}

/** An import sends one request at a time, so the next answer is always the one awaited. */
const target: Target = {
  async send(request) {
    post({ kind: 'request', request });
    const [{ detail }] = (await once(answers, 'answer')) as [CustomEvent<WireResponse | string>];
    if (typeof detail === 'string') throw new Error(detail);
    return detail;
  },
  close: async () => undefined,
};

async function perform({ path, index, encoding, decimalMark }: ImportJob): Promise<JobOutcome> {
  try {
    const text = await readTextFile(path, encoding);
    const onProgress = (done: number, total: number): void => post({ kind: 'progress', done, total });
    const { signal } = controller;
    return await importRows(target, { text, fileName: basename(path), index, decimalMark, signal, onProgress });
  } catch (error) {
    const isUndecodable = ((error as Error).cause as Error | undefined)?.name === 'TextDecodingError';
    const needs = isUndecodable && encoding === undefined ? 'encoding' : undefined;
    return { imported: 0, rejected: [], notes: [], stopped: messageOf(error), needs };
  }
}

parentPort?.on('message', (message: ToImport) => {
  if (message.kind === 'cancel') controller.abort();
  else answers.dispatchEvent(new CustomEvent('answer', { detail: message.answer }));
});
void perform(workerData as ImportJob).then((outcome) => post({ kind: 'outcome', outcome }));
