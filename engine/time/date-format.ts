// A mapping's or a request's `format`: named formats and Java patterns, joined by `||`.
import { asUserError, badRequest, type EngineError, illegalArgument, wrapErrors } from '../common/errors';
import { type Instant, ISO_WEEKS, type WeekRules } from './calendar';
import type { Element } from './elements';
import { formatEpoch, parseEpoch } from './epoch';
import { momentOf, type ParsedFields } from './fields';
import { parseUsualIso } from './iso';
import { weekRulesOf } from './locale';
import { namedFormat } from './named-formats';
import { compilePattern } from './pattern';
import { type ParseOptions, resolve } from './resolve';
import { UTC, type Zone } from './zone';

export const DEFAULT_DATE_PATTERN = 'strict_date_optional_time||epoch_millis';

export interface DateFormat {
  readonly pattern: string;
  parse(text: string, options?: ParseOptions): Instant;
  /** Gives nothing, and builds no error, where the text is not a date: for date detection. */
  tryParse(text: string, options?: ParseOptions): Instant | undefined;
  /** Prints with the first alternative. */
  format(instant: Instant, zone?: Zone): string;
}

interface Alternative {
  /** A failure is a function that builds the error, as most are never shown. */
  parse(text: string, options: ParseOptions): Instant | (() => EngineError);
  format(instant: Instant, zone: Zone): string;
}

const ISO_FORMATS = /^((strict_)?date_optional_time|strict_date_optional_time_nanos|iso8601)$/;
const CACHE_SIZE = 500;
const cache = new Map<string, DateFormat>();

export function dateFormat(pattern: string, locale = ''): DateFormat {
  const key = `${locale}|${pattern}`;
  const format = cache.get(key) ?? compile(pattern, locale);
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(key, format);
  return format;
}

function compile(written: string, locale: string): DateFormat {
  if (written === '') throw illegalArgument('No date pattern provided');
  // A leading 8 once chose java.time over Joda.
  const pattern = written.replace(/^8/, '');
  const alternatives = wrapErrors(
    () => pattern.split('||').map((part) => compileAlternative(part, locale)),
    (cause) => illegalArgument(`Invalid format: [${pattern}]: ${cause.reason}`, cause),
  );
  const attempt = (text: string, options: ParseOptions = {}): Instant | (() => EngineError) => {
    for (const alternative of alternatives) {
      const result = alternative.parse(text, options);
      if (typeof result !== 'function' || alternatives.length === 1) return result;
    }
    return () => parseError('Failed to parse with all enclosed parsers');
  };
  return {
    pattern,
    parse(text, options) {
      if (text === '') throw illegalArgument('cannot parse empty datetime');
      const result = attempt(text, options);
      if (typeof result !== 'function') return result;
      throw illegalArgument(`failed to parse date field [${text}] with format [${pattern}]`, result());
    },
    tryParse(text, options) {
      const result = attempt(text, options);
      return typeof result === 'function' ? undefined : result;
    },
    format: (instant, zone = UTC) => alternatives[0].format(instant, zone),
  };
}

function compileAlternative(pattern: string, locale: string): Alternative {
  if (pattern.trim() === '') throw illegalArgument('Cannot have empty element in multi date format pattern');
  if (pattern === 'epoch_millis') return epochAlternative(6);
  if (pattern === 'epoch_second') return epochAlternative(9);
  const named = namedFormat(pattern);
  if (!named) return elementAlternative(compilePattern(pattern, locale), () => weekRulesOf(locale));
  const general = elementAlternative(named, () => ISO_WEEKS);
  if (!ISO_FORMATS.test(pattern)) return general;
  return {
    parse: (text, options) => (!options.roundUp && parseUsualIso(text, options.zone)) || general.parse(text, options),
    format: general.format,
  };
}

function epochAlternative(decimals: 6 | 9): Alternative {
  return {
    parse: (text, { roundUp = false }) =>
      parseEpoch(text, decimals, roundUp) ?? (() => parseError('Failed to parse with all enclosed parsers')),
    format: (instant) => formatEpoch(instant, decimals),
  };
}

function elementAlternative(element: Element, weeks: () => WeekRules): Alternative {
  return {
    parse(text, options) {
      const fields: ParsedFields = {};
      const end = element.parse(text, 0, fields);
      if (end < 0) return () => textError(text, ` at index ${~end}`);
      if (end < text.length) return () => textError(text, `, unparsed text found at index ${end}`);
      try {
        return resolve(fields, weeks, options);
      } catch (error) {
        const cause = asUserError(error);
        return () => textError(text, `: ${cause.reason}`, cause);
      }
    },
    format: (instant, zone) => element.print(momentOf(instant, zone)),
  };
}

function textError(text: string, problem: string, cause?: EngineError): EngineError {
  const shown = text.length > 64 ? `${text.slice(0, 64)}...` : text;
  return parseError(`Text '${shown}' could not be parsed${problem}`, cause);
}

function parseError(reason: string, cause?: EngineError): EngineError {
  return badRequest('date_time_parse_exception', reason, cause);
}
