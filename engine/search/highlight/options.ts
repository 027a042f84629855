// The `highlight` of a request. Each field's options fall back on the shared ones.
import { contentParseError, illegalArgument, ObjectReader, parsingError, unsupported } from '../../common';
import { asList, isObject, type JsonObject } from '../../json';
import type { ParseContext, Query } from '../../queries';

export interface HighlightOptions {
  readonly type: string;
  readonly preTag: string;
  readonly postTag: string;
  readonly fragmentSize: number;
  /** With 0, each value that has a match is shown whole. */
  readonly fragmentCount: number;
  readonly noMatchSize: number;
  readonly byScore: boolean;
  readonly requireFieldMatch: boolean;
  readonly encodesHtml: boolean;
  readonly fragmenter: string;
  readonly boundaryScanner: string;
  readonly maxAnalyzedOffset: number | undefined;
  readonly query: Query | undefined;
}

const DEFAULTS: HighlightOptions = {
  type: 'unified',
  preTag: '<em>',
  postTag: '</em>',
  fragmentSize: 100,
  fragmentCount: 5,
  noMatchSize: 0,
  byScore: false,
  requireFieldMatch: true,
  encodesHtml: false,
  fragmenter: 'span',
  boundaryScanner: 'sentence',
  maxAnalyzedOffset: undefined,
  query: undefined,
};

/** Each field pattern with its options. */
export function parseHighlight(body: JsonObject, context: ParseContext): [string, HighlightOptions][] {
  const reader = new ObjectReader('highlight', body);
  const shared = readOptions(reader, DEFAULTS, context);
  const entries = asList(reader.value('fields')).flatMap((entry) => {
    if (!isObject(entry)) throw parsingError('[highlight] failed to parse field [fields]');
    return [...entry];
  });
  reader.finish();
  return reader.within('fields', () =>
    entries.map(([name, own]) => {
      if (!isObject(own)) throw contentParseError(`[fields] failed to parse field [${name}]: it must be an object`);
      const fieldReader = new ObjectReader('highlight_field', own);
      const options = readOptions(fieldReader, shared, context);
      fieldReader.refuse('matched_fields');
      fieldReader.accept('fragment_offset');
      fieldReader.finish();
      return [name, options];
    }),
  );
}

function readOptions(reader: ObjectReader, inherited: HighlightOptions, context: ParseContext): HighlightOptions {
  const query = reader.object('highlight_query');
  const locale = reader.string('boundary_scanner_locale');
  if (locale !== undefined && /^th\b/i.test(locale)) throw unsupported('highlighting by Thai word boundaries');
  // Only the `fvh` highlighter reads these.
  reader.accept('boundary_chars', 'boundary_max_scan', 'phrase_limit', 'force_source', 'highlight_filter', 'options');
  return {
    ...readTags(reader, inherited),
    type: reader.string('type') ?? inherited.type,
    fragmentSize: reader.integer('fragment_size') ?? inherited.fragmentSize,
    fragmentCount: reader.integer('number_of_fragments') ?? inherited.fragmentCount,
    noMatchSize: reader.integer('no_match_size') ?? inherited.noMatchSize,
    byScore: reader.converted('order', (order) => String(order).toLowerCase() === 'score') ?? inherited.byScore,
    requireFieldMatch: reader.boolean('require_field_match') ?? inherited.requireFieldMatch,
    encodesHtml: reader.converted('encoder', (name) => name === 'html') ?? inherited.encodesHtml,
    fragmenter: reader.string('fragmenter') ?? inherited.fragmenter,
    boundaryScanner: reader.string('boundary_scanner')?.toLowerCase() ?? inherited.boundaryScanner,
    maxAnalyzedOffset: reader.converted('max_analyzed_offset', readOffset) ?? inherited.maxAnalyzedOffset,
    query: query ? reader.within('highlight_query', () => context.parseQuery(query)) : inherited.query,
  };
}

function readOffset(value: unknown): number {
  const offset = Number(value);
  if (offset > 0 || offset === -1) return offset;
  throw illegalArgument('[max_analyzed_offset] must be a positive integer, or -1');
}

function readTags(reader: ObjectReader, inherited: HighlightOptions): Pick<HighlightOptions, 'preTag' | 'postTag'> {
  const schema = reader.converted('tags_schema', (name) => {
    if (name === 'styled' || name === 'default')
      return { ...DEFAULTS, ...(name === 'styled' && { preTag: '<em class="hlt1">' }) };
    throw illegalArgument(`Unknown tag schema [${name}]`);
  });
  const [pre, post] = ['pre_tags', 'post_tags'].map((key) => reader.strings(key));
  if (pre && !post && !schema) throw parsingError('pre_tags are set but post_tags are not set');
  if (pre?.length === 0 || post?.length === 0) throw parsingError('pre_tags or post_tags must not be empty');
  return { preTag: pre?.[0] ?? (schema ?? inherited).preTag, postTag: post?.[0] ?? (schema ?? inherited).postTag };
}

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '&quot;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  "'": '&#x27;',
  '/': '&#x2F;',
};

/** The text from `start` to `end`, with tags around the marks, which are in order and do not overlap. */
export function markUp(
  text: string,
  { start, end }: { start: number; end: number },
  marks: readonly { start: number; end: number }[],
  { preTag, postTag, encodesHtml }: HighlightOptions,
): string {
  const piece = (from: number, to: number): string =>
    encodesHtml ? text.slice(from, to).replace(/["&<>'/]/g, (character) => ESCAPES[character]) : text.slice(from, to);
  let position = start;
  let result = '';
  for (const mark of marks) {
    result += piece(position, mark.start) + preTag + piece(mark.start, mark.end) + postTag;
    position = mark.end;
  }
  return result + piece(position, Math.max(position, end));
}
