// Elasticsearch's errors point into the body as it was sent. This leads back to the file.

import { offsetInString } from '../parser/strings';
import type { Position } from '../text/lines';
import type { RequestFile, RequestNode, StringNode } from '../tree';
import { writeBodies } from './body';

const encoder = new TextEncoder();

/**
 * The file offset for a `[line:column]` in an error, given the variables that the request was sent with. The column
 * counts bytes of UTF-8, as Elasticsearch's does. Nothing for a position outside the body, or a body from a file.
 */
export function offsetOfSentPosition(
  file: RequestFile,
  request: RequestNode,
  { line, column }: Position,
  variables?: ReadonlyMap<string, string>,
): number | undefined {
  let remaining = column - 1;
  let found: number | undefined;
  const onToken = (sent: string, fileOffset: number, node?: StringNode): void => {
    const length = encoder.encode(sent).length;
    if (remaining >= 0 && remaining < length) found = node ? within(file.text, node, sent, remaining) : fileOffset;
    remaining -= length;
  };
  if (line >= 1) writeBodies(request.bodies.slice(line - 1, line), { variables, onToken });
  return found;
}

function within(text: string, node: StringNode, sent: string, bytes: number): number {
  if (bytes === 0 || sent !== JSON.stringify(node.value)) return node.start;
  let index = 0;
  let passed = 1;
  for (const character of node.value) {
    passed += encoder.encode(JSON.stringify(character)).length - 2;
    if (passed > bytes) break;
    index += character.length;
  }
  return offsetInString(text, node, index);
}
