// A request's URL in parts, each with its place in the file.
import { encodeUrl, type RequestNode, type Span, splitUrl } from '../../syntax';

export interface UrlPart extends Span {
  /** With variables replaced and escapes decoded. */
  readonly text: string;
}

export interface QueryParameter {
  readonly name: UrlPart;
  /** Missing without an equals sign. */
  readonly value?: UrlPart;
}

export interface Url {
  /** A variable that holds slashes gives several segments with one span. */
  readonly segments: readonly UrlPart[];
  readonly path: Span;
  readonly encodedPath: string;
  readonly parameters: readonly QueryParameter[];
}

/** A slash inside a date-math name does not end the segment. */
const SEGMENT = /(?:<[^<>]*>|[^/])+/g;

export function readUrl({ url, urlSpan }: RequestNode, substitute: (text: string) => string): Url {
  const { path, query } = splitUrl(url);
  const partAt = (written: string, offset: number): UrlPart => ({
    start: urlSpan.start + offset,
    end: urlSpan.start + offset + written.length,
    text: decode(substitute(written)),
  });
  const segments = [...path.matchAll(SEGMENT)].flatMap((match) =>
    [...substitute(match[0]).matchAll(SEGMENT)].map(([text]) => ({
      ...partAt(match[0], match.index),
      text: decode(text),
    })),
  );
  const parameters = [...(query ?? '').split('#', 1)[0].matchAll(/([^&;=]+)(?:=([^&;]*))?/g)].map((match) => {
    const offset = path.length + 1 + match.index;
    const [, name, value] = match as (string | undefined)[];
    const written = name ?? '';
    return {
      name: partAt(written, offset),
      value: value === undefined ? undefined : partAt(value, offset + written.length + 1),
    };
  });
  const encodedPath = encodeUrl(substitute(path)).split('?', 1)[0];
  return { segments, path: { start: urlSpan.start, end: urlSpan.start + path.length }, encodedPath, parameters };
}

export function parameterOf(url: Url, name: string): UrlPart | undefined {
  return url.parameters.find((parameter) => parameter.name.text === name)?.value;
}

/** The items of a comma-separated part. They share its span when decoding has changed its length. */
export function splitPart(part: UrlPart): UrlPart[] {
  const isAsWritten = part.end - part.start === part.text.length;
  return [...part.text.matchAll(/[^,]+/g)].map(({ 0: text, index }) =>
    isAsWritten ? { text, start: part.start + index, end: part.start + index + text.length } : { ...part, text },
  );
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray percent sign is sent as one.
    return text;
  }
}
