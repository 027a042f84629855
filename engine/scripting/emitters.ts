// Scripts that `emit` the values of a field, at search time or when a document is indexed.
import { illegalArgument } from '../common';
import { double, JsonObject, type JsonValue } from '../json';
import { toJson } from '../painless/values/json';
import { JavaMap } from '../painless/values/maps';
import { textOf, type Value } from '../painless/values/value';
import { compileScript, instantiateOnDocuments } from './compile';
import type { DocumentHost } from './hosts';
import type { Script } from './script';

export const EMITTED_TYPES = ['boolean', 'composite', 'date', 'double', 'geo_point', 'ip', 'keyword', 'long'] as const;
export type EmittedType = (typeof EMITTED_TYPES)[number];

/** A point is `[lon, lat]`, a date epoch milliseconds, and a composite's value a `[name, value]` pair. */
export type Emitted = boolean | number | bigint | string | JsonValue[];

/** Gives a function that runs the script on the host's current document, and adds to a list what it emits. */
export type Emitter = (host: DocumentHost) => (emitted: Emitted[]) => void;

const MOST_VALUES = 100;

export function isEmittedType(type: string): type is EmittedType {
  return (EMITTED_TYPES as readonly string[]).includes(type);
}

export function compileEmitter(field: string, type: EmittedType, script: Script): Emitter {
  if (script.id !== undefined) throw illegalArgument(`stored scripts are not supported for runtime field [${field}]`);
  const compiled = compileScript(undefined, script, `${type}_field`);
  return (host) => {
    const instance = instantiateOnDocuments(compiled, script, host);
    let values: Emitted[] = [];
    const add = (value: Emitted): void => {
      if (values.push(value) <= MOST_VALUES || type === 'composite') return;
      throw illegalArgument(
        `Runtime field [${field}] is emitting [${values.length}] values ` +
          `while the maximum number of values allowed is [${MOST_VALUES}]`,
      );
    };
    host.emit = type === 'composite' ? emitMembers(add) : type === 'geo_point' ? emitPoint(add) : add;
    return (emitted) => {
      values = emitted;
      instance.run();
    };
  };
}

/** The values of a composite field by their names. */
export function membersOf(emitted: readonly Emitted[]): JsonObject {
  const members = new JsonObject();
  for (const [name, value] of emitted as [string, JsonValue][])
    members.set(name, [members.get(name) ?? [], value].flat());
  return members;
}

function emitPoint(add: (value: Emitted) => void): DocumentHost['emit'] {
  return (lat: number, lon: number) => add([double(lon), double(lat)]);
}

function emitMembers(add: (value: Emitted) => void): DocumentHost['emit'] {
  return (first: Value, value: Value) => {
    const entries = first instanceof JavaMap ? first.entries() : [{ name: first, value }];
    for (const entry of entries) add([textOf(entry.name), toJson(entry.value)]);
  };
}
