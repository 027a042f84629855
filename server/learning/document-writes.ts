// The documents that a request writes, and where to.
import type { Span, ValueNode } from '../../syntax';
import { contentOf, textAt, valueAt } from '../common/nodes';
import type { Context } from '../context/context';
import { BULK_ACTION } from '../reading/bodies';
import type { Reading } from '../reading/reading';
import { parameterOf } from '../reading/url';
import type { Place } from '../typing/place';

export interface DocumentWrite {
  /** An index, an alias or a data stream. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly documents: readonly ValueNode[];
  /** A script, a pipeline or a file decides what is stored. */
  readonly isOpaque: boolean;
  /** An update without an upsert, which needs a document from before. */
  readonly needsIndex: boolean;
  /** The key on its bulk line. */
  readonly action?: Place;
}

const WRITES = ['bulk', 'index', 'create', 'update'];

export function documentWritesOf(reading: Reading, context: Context): DocumentWrite[] {
  const { route, pathParameters, request } = reading;
  if (!writesDocuments(reading)) return [];
  const index = pathParameters.get('index');
  const isOpaque = !reading.isSound || !!request.bodyFile || isPipeline(parameterOf(reading.url, 'pipeline')?.text);
  const inUrl = index && { name: index.text, nameSpan: index, documents: [], isOpaque, needsIndex: false };
  if (route?.name !== 'bulk' || request.bodyFile) {
    return inUrl ? [withBody(inUrl, route?.name ?? '', request.bodies[0])] : [];
  }
  return reading.roots.flatMap((line, position) => {
    const action = line.type === BULK_ACTION ? line.children[0] : undefined;
    const own = valueAt(action?.node, '_index');
    const aimed = own?.kind === 'string' ? { name: context.substitute(own.value), nameSpan: contentOf(own) } : inUrl;
    if (!action?.member || action.member.name === 'delete' || !aimed) return [];
    const isPiped = isPipeline(textAt(action.node, 'pipeline'));
    const write = { ...aimed, documents: [], isOpaque: isOpaque || isPiped, needsIndex: false, action };
    return [withBody(write, action.member.name, reading.roots[position + 1]?.node)];
  });
}

export function writesDocuments({ route }: Reading): boolean {
  return WRITES.includes(route?.name ?? '');
}

export function isPipeline(name: string | undefined): boolean {
  return name !== undefined && name !== '_none';
}

function withBody(write: DocumentWrite, operation: string, body: ValueNode | undefined): DocumentWrite {
  if (operation !== 'update') return { ...write, documents: body ? [body] : [] };
  return {
    ...write,
    documents: [valueAt(body, 'doc'), valueAt(body, 'upsert')].filter((document) => document !== undefined),
    isOpaque: write.isOpaque || valueAt(body, 'script') !== undefined,
    needsIndex: !valueAt(body, 'upsert') && textAt(body, 'doc_as_upsert') !== 'true',
  };
}
