// The stored form of a change: one line of JSON. Anything a user wrote is kept as a string inside it, so that
// `JSON.parse` can read the line without rounding numbers or reordering keys.
import type { Change, IndexMetadata } from '../cluster';
import { Settings } from '../common';
import { JsonObject, objectOf, parseJson, stringifyJson, wholeNumber } from '../json';
import type { ExactNumber } from '../store';

/** Raise it when a record changes shape, and keep reading the old shapes. */
export const FORMAT_VERSION = 1;
export const FORMAT_RECORD = JSON.stringify({ kind: 'format', version: FORMAT_VERSION });

export function checkFormat(record: string): void {
  const { kind, version } = JSON.parse(record) as { kind?: string; version?: number };
  if (kind !== 'format' || version === undefined) throw new Error('it does not start with a format version');
  if (version > FORMAT_VERSION) throw new Error(`a newer ES Lab wrote it (format ${version}); upgrade to open it`);
}

export function encodeChange(change: Change): string {
  switch (change.kind) {
    case 'entry':
      return JSON.stringify({ ...change, value: change.value && stringifyJson(change.value) });
    case 'index':
      return JSON.stringify({ ...change, metadata: encodeMetadata(change.metadata) });
    case 'put': {
      const { id, routing, version, sequenceNumber, source } = change.document;
      const document = { id, routing, version: String(version), sequenceNumber, source };
      return JSON.stringify({ kind: change.kind, uuid: change.uuid, shard: change.shard, document });
    }
    case 'delete':
      return JSON.stringify({
        ...change,
        tombstone: { ...change.tombstone, version: String(change.tombstone.version) },
      });
    default:
      return JSON.stringify(change);
  }
}

export function decodeChange(record: string): Change {
  const change = JSON.parse(record);
  if (change.kind === 'entry' && change.value !== undefined) change.value = parseJson(change.value);
  if (change.kind === 'index') change.metadata = decodeMetadata(change.metadata);
  if (change.kind === 'put') change.document.version = decodeVersion(change.document.version);
  if (change.kind === 'delete') change.tombstone.version = decodeVersion(change.tombstone.version);
  return change as Change;
}

function decodeVersion(digits: string): ExactNumber {
  return digits.length < 16 ? Number(digits) : wholeNumber(BigInt(digits));
}

function encodeMetadata({ settings, aliases, ...rest }: IndexMetadata): string {
  return stringifyJson(objectOf({ ...rest, settings: settings.toFlatJson(), aliases: new JsonObject(aliases) }));
}

function decodeMetadata(text: string): IndexMetadata {
  const members = parseJson(text) as JsonObject;
  const settings = Settings.fromJson(members.get('settings') as JsonObject);
  return { ...Object.fromEntries(members), settings } as unknown as IndexMetadata;
}
