// Runtime fields, in a mapping's `runtime` section or a search's `runtime_mappings`.
import { unsupported } from '../common';
import type { JsonObject } from '../json';
import type { Field, MappingEnvironment } from './field';

/** Checks the definitions and gives them as `GET _mapping` shows them. A null removes its field in an update. */
export function normalizeRuntimeSection(written: JsonObject): JsonObject {
  if (written.size > 0) throw unsupported('runtime fields');
  return written;
}

export function createRuntimeFields(section: JsonObject, _environment: MappingEnvironment): Field[] {
  if (section.size > 0) throw unsupported('runtime fields');
  return [];
}
