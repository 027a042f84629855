// Documents from JSON: one a line, an array, a bulk body, or a saved search response.
import { createScanner, parse as parseLeniently, type ParseError } from 'jsonc-parser';
import {
  type ExactJson,
  exactJsonAt,
  type ExactObject,
  LineIndex,
  printExactJson,
  tryParseExactJson,
} from '../../../syntax';
import { DataFileError, type Rejection, type Row, type Rows } from './types';

interface Piece {
  readonly line: number;
  readonly text: string;
}

interface Parsed extends Piece {
  readonly value: ExactJson | undefined;
}

const BULK_ACTIONS = ['index', 'create', 'update', 'delete'];

export function readJsonRows(text: string): Rows {
  const pieces = splitIntoValues(text).map(parse);
  const hits = pieces.length === 1 ? exactJsonAt(pieces[0].value, 'hits', 'hits') : undefined;
  if (Array.isArray(hits)) {
    const rows = hits.map((value) => documentRow({ line: pieces[0].line, text: printExactJson(value), value }));
    return collect(rows, ['The file is a search response, so its hits were read as the documents.']);
  }
  if (pieces.length < 2 || !actionOf(pieces[0].value)) return collect(pieces.map(documentRow), []);
  return collect(bulkRows(pieces), ['The file is a bulk body. Its ids were kept, and its index names were not.']);
}

/** One value a line is read line by line, so that a broken line costs only itself. */
function splitIntoValues(text: string): Piece[] {
  const lines = text
    .split('\n')
    .map((line, index) => ({ line: index + 1, text: line.trim() }))
    .filter((piece) => piece.text !== '');
  const isWhole = ({ text: line }: Piece): boolean => line.startsWith('{') && line.endsWith('}');
  if (lines.length < 2 || /^(\[|\{$)/.test(lines[0].text) || !lines.slice(0, 3).some(isWhole))
    return splitByBrackets(text);
  const isOneValue = !isWhole(lines[0]) && tryParseExactJson(text) !== undefined;
  return isOneValue
    ? splitByBrackets(text)
    : lines.map((piece) => ({ ...piece, text: piece.text.replace(/(?<=\}),$/, '') }));
}

/** The items of a top-level array, or objects that follow each other. */
function splitByBrackets(written: string): Piece[] {
  const text = withPlainSpaces(written);
  const [scanner, lines] = [createScanner(text, true), new LineIndex(text)];
  const pieces: Piece[] = [];
  let [depth, start, inArray] = [0, 0, false];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const first = text[scanner.getTokenOffset()];
    if (depth === 0 && (first === ',' || first === (inArray ? ']' : '['))) {
      if (first !== ',') inArray = !inArray;
      continue;
    }
    if (depth === 0) start = scanner.getTokenOffset();
    if ('{['.includes(first)) depth++;
    else if ('}]'.includes(first) && depth > 0) depth--;
    if (depth === 0)
      pieces.push({ line: lines.positionAt(start).line, text: text.slice(start, scanner.getPosition()) });
  }
  if (depth === 0 && !inArray) return pieces;
  throw new DataFileError(
    `The JSON from line ${lines.positionAt(start).line} on is not closed. Is the file cut short?`,
  );
}

/** Text copied from a web page is indented with non-breaking spaces. Those inside strings are data. */
function withPlainSpaces(text: string): string {
  if (!/[\u00a0\u202f\ufeff]/.test(text)) return text;
  return text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\u00a0\u202f\ufeff]/g, (match) =>
    match.length === 1 ? ' ' : match,
  );
}

/** The text is sent rather than the value, so that a repeated key is refused by the cluster and not dropped here. */
function parse({ line, text: written }: Piece): Parsed {
  const text = withPlainSpaces(written);
  return { line, value: tryParseExactJson(text), text: text.replace(/\n\s*/g, '') };
}

function documentRow({ line, text, value }: Parsed): Row | Rejection {
  if (value === undefined) return { line, reason: `It is not valid JSON: ${faultOf(text)}.` };
  if (!(value instanceof Map)) return { line, reason: 'A document must be a JSON object.' };
  const source = value.get('_source');
  if (source instanceof Map) return { line, source: printExactJson(source), ...addressOf(value) };
  if (!value.has('_id')) return { line, source: text };
  if (value.get('_id') instanceof Map || Array.isArray(value.get('_id')))
    return { line, reason: 'Its _id must be text or a number.' };
  return {
    line,
    source: printExactJson(new Map([...value].filter(([key]) => key !== '_id'))),
    id: addressOf(value).id,
  };
}

function faultOf(text: string): string {
  if (/[{,:[]\s*[“”„]/.test(text)) return 'it has curly quotes where JSON needs straight ones';
  const errors: ParseError[] = [];
  parseLeniently(text, errors, { disallowComments: true });
  const rest = text.slice(errors[0]?.offset ?? 0).trim();
  return rest === '' ? 'it ends too early' : `the fault is at ${rest.slice(0, 30)}`;
}

function bulkRows(pieces: readonly Parsed[]): (Row | Rejection)[] {
  const rows: (Row | Rejection)[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const { line, value } = pieces[index];
    const [action, metadata] = actionOf(value) ?? [];
    const document = action && action !== 'delete' ? pieces.at(++index) : undefined;
    if (!action || !metadata) rows.push({ line, reason: 'An action line such as {"index":{}} was expected.' });
    else if (action === 'update' || action === 'delete')
      rows.push({ line, reason: `An import does not ${action} documents.` });
    else if (!document) rows.push({ line, reason: 'No document follows this action line.' });
    else if (metadata.has('pipeline'))
      rows.push({ line, reason: 'An import does not run a pipeline. Send the file to _bulk.' });
    else rows.push({ ...documentRow(document), ...addressOf(metadata) });
  }
  return rows;
}

function actionOf(value: ExactJson | undefined): [string, ExactObject] | undefined {
  const [action, metadata] = value instanceof Map && value.size === 1 ? [...value][0] : [];
  if (!action || !BULK_ACTIONS.includes(action) || !(metadata instanceof Map)) return undefined;
  return [...metadata.keys()].every((key) => /^(_.*|routing|pipeline)$/.test(key)) ? [action, metadata] : undefined;
}

function addressOf(metadata: ExactObject): Pick<Row, 'id' | 'routing'> {
  const routing = metadata.get('routing') ?? metadata.get('_routing');
  return { id: metadata.get('_id')?.toString(), routing: routing?.toString() };
}

function collect(entries: readonly (Row | Rejection)[], notes: readonly string[]): Rows {
  return {
    rows: entries.filter((entry) => 'source' in entry),
    rejected: entries.filter((entry) => 'reason' in entry),
    notes,
  };
}
