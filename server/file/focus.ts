// The request at the cursor, with the facts in force there.
import { countAtOrBefore, lineEnd } from '../../syntax';
import type { Context } from '../context/context';
import { applyDirectives } from '../context/directives';
import { type Reading, readRequest } from '../reading/reading';
import type { AnalysedFile } from './analysed-file';

export interface Focus {
  readonly text: string;
  readonly offset: number;
  /** Of the request on whose lines the cursor stands, or else the nearest above. Its offsets are into `text`. */
  readonly reading: Reading;
  readonly index: number;
  readonly context: Context;
}

export function focusAt(analysed: AnalysedFile, offset: number): Focus | undefined {
  const { text, requests } = analysed.file;
  const index = countAtOrBefore(requests, lineEnd(text, offset), ({ start }) => start) - 1;
  if (index < 0) return undefined;
  const context = analysed.contextBefore(index);
  applyDirectives(requests[index], context);
  const known = analysed.readingAt(index);
  const reading =
    known.shift === 0
      ? { ...known.reading, text }
      : readRequest(text, requests[index], (url) => context.substitute(url));
  return { text, offset, reading, index, context };
}
