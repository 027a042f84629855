// Finds the place in the file that an error response points to.
import {
  type ExactJson,
  exactJsonAt,
  ExactNumber,
  type ExactObject,
  offsetInString,
  offsetOfSentPosition,
  type Position,
  type RequestFile,
  type RequestNode,
  stringsIn,
  tryParseExactJson,
} from '../../syntax';

export function errorOffsetOf(
  file: RequestFile,
  node: RequestNode,
  responseBody: string,
  variables: ReadonlyMap<string, string>,
): number | undefined {
  const innermostFirst = chainOf(exactJsonAt(tryParseExactJson(responseBody), 'error')).reverse();
  const inScript = innermostFirst.map((error) => offsetInScript(file, node, error)).find((at) => at !== undefined);
  // With several bodies, a position counts from the start of one that the error does not name.
  if (inScript !== undefined || node.bodies.length !== 1) return inScript;
  const position = innermostFirst.map(positionOf).find(Boolean);
  return position && offsetOfSentPosition(file, node, position, variables);
}

function chainOf(error: ExactJson | undefined): ExactObject[] {
  if (!(error instanceof Map)) return [];
  return [error, ...chainOf(exactJsonAt(error, 'failed_shards', 0, 'reason') ?? error.get('caused_by'))];
}

function offsetInScript(file: RequestFile, node: RequestNode, error: ExactObject): number | undefined {
  const [script, offset] = [error.get('script'), exactJsonAt(error, 'position', 'offset')];
  if (typeof script !== 'string' || !(offset instanceof ExactNumber)) return undefined;
  // A long script is quoted only up to a final " ...".
  const start = script.replace(/ \.\.\.$/, '');
  const sources = node.bodies
    .flatMap(stringsIn)
    .filter(({ value }) => (start === script ? value === script : value.startsWith(start)));
  return sources.length === 1 ? offsetInString(file.text, sources[0], offset.value) : undefined;
}

function positionOf(error: ExactObject): Position | undefined {
  const [line, column] = [error.get('line'), error.get('col')];
  if (line instanceof ExactNumber && column instanceof ExactNumber) return { line: line.value, column: column.value };
  const written = /^\[(\d+):(\d+)\]/.exec(String(error.get('reason')));
  return written ? { line: Number(written[1]), column: Number(written[2]) } : undefined;
}
