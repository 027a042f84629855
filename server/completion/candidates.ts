// All that may stand at a key or a value: what the model allows, and the names that are known there.
import { alternativesOf, type Type } from '../../schemas';
import type { Field } from '../context/facts';
import type { Focus } from '../file/focus';
import type { KeyCursor, ValueCursor } from '../reading/cursor';
import { kindOfType, kindOfValue } from '../references/kinds';
import { scopeFinder } from '../references/request-scope';
import { documentKeys } from './fields';
import { chosenKeyTypes, type KeyCandidate, memberCandidates, otherProperties, possibleShapes } from './keys';
import { nameCandidates } from './names';
import { templateParameters } from './template-parameters';
import { modelValues, scalarAlternatives, type ValueCandidate } from './values';

const ANY_OBJECT: Type = { kind: 'map', key: 'string', value: 'any' };
const WRITTEN_AS_STRING = /text|keyword|^date(?:_nanos)?$|^(?:ip|wildcard|version|binary|completion)$/;
/** Their keys name new fields. */
const DEFINE_FIELDS = ['runtime', 'runtime_mappings', 'script_fields'];

export function keyCandidates(focus: Focus, cursor: KeyCursor): KeyCandidate[] {
  const written = new Set(otherProperties(cursor).map(({ key }) => key.value));
  return allKeys(focus, cursor).filter(({ label }) => !written.has(label));
}

export function valueCandidates(focus: Focus, cursor: ValueCursor): ValueCandidate[] {
  const { place, untypedPath } = cursor;
  const typeNames = scalarAlternatives(place.type).flatMap(({ names }) => names);
  const kind = untypedPath ? undefined : kindOfValue(place, typeNames);
  return [...(kind ? nameCandidates(focus, kind, place) : []), ...modelValues(cursor)];
}

function allKeys(focus: Focus, cursor: KeyCursor): KeyCandidate[] {
  const { place, untypedPath } = cursor;
  if (place.names.includes('Document')) {
    const scope = scopeFinder(focus.reading, focus.context)(place);
    return documentKeys(scope, untypedPath ?? []).map(({ field, ...key }) => ({ ...key, type: typeOfField(field) }));
  }
  if (untypedPath) return [];
  const fromModel = possibleShapes(cursor).flatMap((shape) => [
    ...memberCandidates(cursor, shape),
    ...chosenKeys(focus, cursor, chosenKeyTypes(cursor, shape)),
  ]);
  return [...fromModel, ...templateParameters(focus, place)];
}

function chosenKeys(focus: Focus, { place }: KeyCursor, types: { key: Type; value: Type } | undefined): KeyCandidate[] {
  const kind = types && kindOfType(alternativesOf(types.key).flatMap(({ names }) => names));
  if (!kind || DEFINE_FIELDS.includes(place.member?.name ?? '')) return [];
  return nameCandidates(focus, kind, place, true).map((candidate) => ({ ...candidate, type: types.value }));
}

function typeOfField({ type }: Field): Type {
  if (type === 'object' || type === 'nested' || type === 'flattened') return ANY_OBJECT;
  return type === 'boolean' ? 'boolean' : WRITTEN_AS_STRING.test(type) ? 'string' : 'any';
}
