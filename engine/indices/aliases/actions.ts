// The actions of `POST _aliases`, as a request writes them.
import { illegalArgument, ObjectReader } from '../../common';
import type { JsonObject } from '../../json';
import { readAliasOptions } from './definition';

const TYPES = ['add', 'remove', 'remove_index'] as const;

export interface AliasAction {
  readonly type: (typeof TYPES)[number];
  readonly indices: readonly string[];
  readonly aliases: readonly string[];
  /** For `add`. */
  readonly options?: JsonObject;
  /** For `remove`. */
  readonly mustExist?: boolean;
}

export function readAliasActions(body: JsonObject): AliasAction[] {
  const reader = new ObjectReader('aliases', body);
  const written = reader.objects('actions') ?? [];
  const actions = reader.within('actions', () => written.map(readAction));
  reader.finish();
  if (actions.length === 0) throw illegalArgument('No action specified');
  return actions;
}

function readAction(written: JsonObject): AliasAction {
  const reader = new ObjectReader('alias_action', written);
  const actions = TYPES.flatMap((type) => {
    const body = reader.object(type);
    return body ? [reader.within(type, () => readActionBody(type, body))] : [];
  });
  reader.finish();
  if (actions.length > 1) throw illegalArgument('Too many operations declared on operation entry');
  if (actions.length === 0) throw illegalArgument('No operation declared on operation entry');
  const [{ type, indices, aliases }] = actions;
  if (indices.length === 0) throw illegalArgument('One of [index] or [indices] is required');
  if (type !== 'remove_index' && aliases.length === 0) throw illegalArgument('One of [alias] or [aliases] is required');
  return actions[0];
}

function readActionBody(type: AliasAction['type'], body: JsonObject): AliasAction {
  const reader = new ObjectReader(type, body);
  const action = {
    type,
    indices: readNames(reader, 'index', 'indices'),
    aliases: readNames(reader, 'alias', 'aliases'),
    options: type === 'add' ? readAliasOptions(reader) : undefined,
    mustExist: type === 'remove' ? reader.boolean('must_exist') : undefined,
  };
  if (type === 'remove_index' && action.aliases.length > 0) {
    reader.within(body.has('alias') ? 'alias' : 'aliases', () => {
      throw illegalArgument(`[${body.has('alias') ? 'alias' : 'aliases'}] is unsupported for [REMOVE_INDEX]`);
    });
  }
  reader.finish();
  return action;
}

function readNames(reader: ObjectReader, one: string, many: string): string[] {
  const [single, several] = [reader.string(one), reader.strings(many)];
  return reader.within(several ? many : one, () => {
    if (single !== undefined && several) throw illegalArgument(`Only one of [${one}] and [${many}] is supported`);
    if (single === '') throw illegalArgument(`[${one}] can't be empty string`);
    if (several?.length === 0) throw illegalArgument(`[${many}] can't be empty`);
    if (several?.includes('')) throw illegalArgument(`[${many}] can't contain empty string`);
    return several ?? (single === undefined ? [] : [single]);
  });
}
