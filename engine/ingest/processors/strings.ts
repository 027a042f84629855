// Processors that change a string, or each string of a list.
import { htmlStripCharFilter } from '../../analysis/char-filters/html-strip';
import { illegalArgument, javaTrim, parseByteSize, Settings } from '../../common';
import { javaString, type JsonValue } from '../../json';
import { compileJavaPattern, type JavaPattern } from '../../regex';
import { cannotCast, javaType } from '../document';
import type { ProcessorOptions } from '../options';
import { inputOf, type Processor, type ProcessorFactory, rewriting, textInputOf } from '../processor';

function eachString(options: ProcessorOptions, change: (text: string) => JsonValue): Processor {
  const field = options.string('field');
  return rewriting(options, inputOf(options, 'cannot process it.'), (value) => {
    if (typeof value === 'string') return change(value);
    if (!Array.isArray(value)) throw cannotCast(field, value, 'java.lang.String');
    return value.map((item) => {
      if (typeof item === 'string') return change(item);
      throw illegalArgument(
        `value [${javaString(item)}] of type [${javaType(item)}] in list field [${field}] cannot be cast to [java.lang.String]`,
      );
    });
  });
}

export const lowercase: ProcessorFactory = (options) => eachString(options, (text) => text.toLowerCase());
export const uppercase: ProcessorFactory = (options) => eachString(options, (text) => text.toUpperCase());
export const trim: ProcessorFactory = (options) => eachString(options, javaTrim);
export const bytes: ProcessorFactory = (options) => eachString(options, (text) => parseByteSize(text, 'Ingest Field'));
export const urlDecode: ProcessorFactory = (options) =>
  eachString(options, (text) => percentDecode(text.replaceAll('+', ' ')));

export const htmlStrip: ProcessorFactory = (options) => {
  const filter = htmlStripCharFilter(new Settings([]));
  return eachString(options, (text) => (text.includes('<') && text.includes('>') ? filter.apply(text).text : text));
};

export const gsub: ProcessorFactory = (options) => {
  const pattern = patternOf(options, 'pattern');
  const replacement = options.string('replacement');
  return eachString(options, (text) => pattern.replace(text, replacement));
};

export const split: ProcessorFactory = (options) => {
  const separator = patternOf(options, 'separator');
  const keepsTrailing = options.flag('preserve_trailing');
  return rewriting(options, textInputOf(options, 'cannot split.'), (text) =>
    splitText(text, separator, keepsTrailing ? -1 : 0),
  );
};

export function patternOf(options: ProcessorOptions, key: string): JavaPattern {
  const source = options.string(key);
  return options.within(key, () => compileJavaPattern(source));
}

/** Java's `String.split`: a limit of 0 drops empty strings at the end, and a positive one caps the number of parts. */
export function splitText(text: string, separator: JavaPattern, limit: number): string[] {
  const cuts = separator
    .findAll(text)
    .map(([bounds]) => bounds)
    .filter(([, end]) => end > 0);
  if (limit > 0) cuts.splice(limit - 1);
  const parts = [0, ...cuts.map(([, end]) => end)].map((start, at) => text.slice(start, cuts[at]?.[0]));
  while (limit === 0 && cuts.length > 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

export function percentDecode(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) throw illegalArgument('URLDecoder: Illegal hex characters in escape (%) pattern');
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
