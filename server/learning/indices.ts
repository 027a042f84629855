// Requests that make an index, change its mapping or settings, or write documents to it.
import type { ValueNode } from '../../syntax';
import { objectIn, textIn } from '../common/json';
import type { Context } from '../context/context';
import type { IndexFacts } from '../context/facts';
import { mergeIndices, readIndex, UNKNOWN_INDEX } from '../context/index-facts';
import { resolveNames } from '../context/scope';
import { aliasesFromTemplates, indexFromTemplates } from '../context/templates';
import type { Reading } from '../reading/reading';
import { addToAlias } from './aliases';
import { bodyOf, declaredChange, declaredIndex, pathText } from './declarations';
import { type DocumentWrite, documentWritesOf, isPipeline } from './document-writes';
import { withDocuments } from './dynamic-mapping';
import { conflictsOf } from './mapping-changes';

export function learnIndex(reading: Reading, context: Context): void {
  create(context, pathText(reading, 'index'), declaredIndex(reading, context) ?? UNKNOWN_INDEX, reading);
}

export function learnDataStream(reading: Reading, context: Context): void {
  const name = pathText(reading, 'name');
  const inherited = indexFromTemplates(context, name);
  create(context, name, inherited.isDataStream ? inherited : { ...UNKNOWN_INDEX, isDataStream: true });
}

/** A shrunken, split or cloned index. */
export function learnCopy(reading: Reading, context: Context): void {
  const source = context.get('index', pathText(reading, 'index')) ?? UNKNOWN_INDEX;
  create(context, pathText(reading, 'target'), mergeIndices(source, readIndex(bodyOf(reading))), reading);
}

/** The new index has a name, and perhaps a mapping, that only the cluster knows. */
export function learnRollover(reading: Reading, context: Context): void {
  const alias = pathText(reading, 'alias');
  const stream = context.get('index', alias);
  if (stream)
    context.set('index', alias, {
      ...stream,
      fields: indexFromTemplates(context, alias).fields,
      hasUnknownFields: true,
    });
  else addToAlias(context, alias, [pathText(reading, 'new_index') || `<${alias}>`]);
}

export function learnChange(reading: Reading, context: Context): void {
  const change = declaredChange(reading) ?? UNKNOWN_INDEX;
  for (const name of resolveNames(context, pathText(reading, 'index') || '*')) {
    const index = context.get('index', name) ?? UNKNOWN_INDEX;
    if (conflictsOf(index, change).length === 0) context.set('index', name, mergeIndices(index, change));
  }
}

export function learnDocuments(reading: Reading, context: Context): void {
  const byName = new Map<string, DocumentWrite[]>();
  for (const write of documentWritesOf(reading, context)) {
    if (!byName.get(write.name)?.push(write)) byName.set(write.name, [write]);
  }
  for (const [name, writes] of byName) {
    const documents = writes.flatMap((write) => write.documents);
    addDocuments(context, name, documents, { ...writes[0], isOpaque: writes.some(({ isOpaque }) => isOpaque) });
  }
  if (reading.route?.name === 'bulk' && reading.request.bodyFile) context.set('unseenSetUp', '', true);
}

/** Any script or pipeline that it runs, the index's own included, may add fields. */
export function learnUpdateByQuery(reading: Reading, context: Context): void {
  for (const name of resolveNames(context, pathText(reading, 'index'))) {
    addDocuments(context, name, [], { isOpaque: true, needsIndex: true });
  }
}

/** For a reindex or a transform. */
export function learnDestination(reading: Reading, context: Context): void {
  const name = context.substitute(textIn(bodyOf(reading), 'dest', 'index') ?? '');
  if (name) addDocuments(context, name, [], { isOpaque: true, needsIndex: false });
}

function addDocuments(
  context: Context,
  written: string,
  documents: readonly ValueNode[],
  { isOpaque, needsIndex }: Pick<DocumentWrite, 'isOpaque' | 'needsIndex'>,
): void {
  for (const name of context.get('alias', written) ?? [written]) {
    const known = context.get('index', name);
    const index = known ?? newIndex(context, name, needsIndex || name !== written);
    const isPiped = ['default_pipeline', 'final_pipeline'].some((key) => isPipeline(textIn(index.settings.get(key))));
    const isDoubtful = (isOpaque || isPiped) && !index.hasUnknownFields;
    const changed = withDocuments(isDoubtful ? { ...index, hasUnknownFields: true } : index, documents);
    if (!known) create(context, name, changed);
    else if (changed !== known) context.set('index', name, changed);
  }
}

function newIndex(context: Context, name: string, mustExist: boolean): IndexFacts {
  const inherited = indexFromTemplates(context, name);
  const mayExist = mustExist || /[<$]/.test(name) || context.get('unseenSetUp', '');
  return mayExist ? mergeIndices(inherited, UNKNOWN_INDEX) : inherited;
}

function create(context: Context, name: string, index: IndexFacts, reading?: Reading): void {
  context.set('index', name, index);
  const own = reading ? objectIn(bodyOf(reading), 'aliases').keys() : [];
  for (const alias of [...aliasesFromTemplates(context, name), ...own])
    addToAlias(context, context.substitute(alias), [name]);
}
