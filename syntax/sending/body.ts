// Writes bodies as they are sent: one value a line, with number text and key order as typed.

import { printExactJson } from '../exact-json/print';
import { tryParseExactJson } from '../exact-json/parse';
import type { StringNode, ValueNode } from '../tree';
import { substituteVariables } from '../variables';

export interface BodyOptions {
  /** Without them, text that looks like a reference is just text. */
  readonly variables?: ReadonlyMap<string, string>;
  readonly onUnknownVariable?: (name: string) => void;
  /** Called for each token, with where it stands in the file and, if it is a string, its node. */
  readonly onToken?: (sent: string, fileOffset: number, node?: StringNode) => void;
}

export function writeBodies(bodies: readonly ValueNode[], options: BodyOptions = {}): string {
  let text = '';

  function emit(sent: string, fileOffset: number, node?: StringNode): void {
    options.onToken?.(sent, fileOffset, node);
    text += sent;
  }

  function write(node: ValueNode): void {
    if (node.kind === 'object') {
      emit('{', node.start);
      node.properties.forEach(({ key, colonOffset, value }, index) => {
        if (index > 0) emit(',', key.start);
        emit(JSON.stringify(substitute(key.value, options)), key.start, key);
        emit(':', colonOffset ?? key.end);
        if (value) write(value);
      });
      emit('}', node.end - 1);
    } else if (node.kind === 'array') {
      emit('[', node.start);
      node.items.forEach((item, index) => {
        if (index > 0) emit(',', item.start);
        write(item);
      });
      emit(']', node.end - 1);
    } else if (node.kind === 'string') emit(stringValue(node, options), node.start, node);
    else if (node.kind === 'number') emit(node.text, node.start);
    else emit(node.kind === 'null' ? 'null' : String(node.value), node.start);
  }

  for (const body of bodies) {
    write(body);
    emit('\n', body.end - 1);
  }
  return text;
}

/** An ordinary string that is nothing but one reference takes the type of the variable's value. */
function stringValue(node: StringNode, options: BodyOptions): string {
  const text = substitute(node.value, options);
  const isWholeReference = text !== node.value && node.quotes === 'double' && /^\$\{\w+\}$/.test(node.value);
  const json = isWholeReference ? tryParseExactJson(text) : undefined;
  return json === undefined ? JSON.stringify(text) : printExactJson(json);
}

function substitute(text: string, { variables, onUnknownVariable }: BodyOptions): string {
  return variables && text.includes('${') ? substituteVariables(text, variables, onUnknownVariable) : text;
}
