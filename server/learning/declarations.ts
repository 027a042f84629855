// The mapping and settings that a request itself declares.
import type { ExactJson } from '../../syntax';
import { objectIn } from '../common/json';
import { toJson } from '../common/nodes';
import type { Context } from '../context/context';
import type { IndexFacts } from '../context/facts';
import { mergeIndices, readIndex, readTemplate, UNKNOWN_INDEX } from '../context/index-facts';
import { composedContent, indexFromTemplates } from '../context/templates';
import type { Reading } from '../reading/reading';

export function bodyOf({ request }: Reading): ExactJson | undefined {
  return request.bodies[0] && toJson(request.bodies[0]);
}

export function pathText({ pathParameters }: Reading, name: string): string {
  return pathParameters.get(name)?.text ?? '';
}

/** What the body adds to an index, for the endpoints whose body does. */
export function declaredChange(reading: Reading): IndexFacts | undefined {
  const under = (key: string): IndexFacts => readIndex(new Map([[key, objectIn(bodyOf(reading))]]));
  switch (reading.route?.name) {
    case 'indices.put_mapping':
      return orUnknown(reading, under('mappings'), { hasUnknownFields: true });
    case 'indices.put_settings':
      return orUnknown(reading, under('settings'), { hasUnknownSettings: true });
    default:
      return undefined;
  }
}

/** The whole of the index or template that the request defines. */
export function declaredIndex(reading: Reading, context: Context): IndexFacts | undefined {
  switch (reading.route?.name) {
    case 'indices.create': {
      const inherited = { ...indexFromTemplates(context, pathText(reading, 'index')), isDataStream: undefined };
      return orUnknown(reading, mergeIndices(inherited, readIndex(bodyOf(reading))));
    }
    case 'indices.put_index_template':
      return orUnknown(reading, composedContent(context, readTemplate(bodyOf(reading))));
    case 'indices.put_template':
    case 'cluster.put_component_template':
      // Other templates may add to these.
      return mergeIndices(UNKNOWN_INDEX, readTemplate(bodyOf(reading)).content);
    default:
      return undefined;
  }
}

/** Marks what was read from a body that is broken, or in another file. */
export function orUnknown(
  { isSound, request }: Reading,
  index: IndexFacts,
  doubt: Partial<IndexFacts> = { hasUnknownFields: true, hasUnknownSettings: true },
): IndexFacts {
  return isSound && !request.bodyFile ? index : { ...index, ...doubt };
}
