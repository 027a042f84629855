import { illegalArgument } from '../common';
import { parseSource } from '../documents/source';
import type { ScriptedDocument } from '../scripting';
import type { FoundDocument } from '../search/find-all';
import { visibleSource } from '../search/source-filter';

export function sourceOf({ index, stored }: FoundDocument): string {
  const source = visibleSource(stored);
  if (source === undefined) throw illegalArgument(`[${index.name}][${stored.id}] didn't store _source`);
  return source;
}

export function scriptInput({ stored }: FoundDocument, index: string, source: string): ScriptedDocument {
  return {
    op: 'index',
    index,
    id: stored.id,
    routing: stored.routing,
    version: stored.version,
    source: parseSource(source),
  };
}
