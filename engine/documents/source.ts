import { badRequest, positionPrefix } from '../common';
import { isObject, type JsonObject, JsonSyntaxError, parseJson } from '../json';

export function parseSource(text: string): JsonObject {
  try {
    const source = parseJson(text);
    if (isObject(source)) return source;
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    const position = positionPrefix(error.position);
    const cause = badRequest('x_content_parse_exception', position + error.message);
    throw badRequest('document_parsing_exception', `${position}failed to parse: ${error.message}`, cause);
  }
  throw badRequest('document_parsing_exception', '[1:1] Malformed content, must start with an object');
}
